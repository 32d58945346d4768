import type { Platform } from '../../db/tables/learners.ts'

export type { Platform }

/** Names a person on one platform. `workspace` is a Slack team's id, and empty where user ids are global. */
export interface AccountKey {
  readonly platform: Platform
  readonly workspace: string
  readonly userId: string
}

/** An account, with what its platform tells of the person. */
export interface Profile extends AccountKey {
  readonly name: string
  /** BCP 47. */
  readonly locale?: string
  /** IANA. */
  readonly timeZone?: string
}
