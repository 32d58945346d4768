import type { AccountKey, Platform } from '../../db/tables/learners.ts'

export type { AccountKey, Platform }

/** An account, with what its platform tells of the person. */
export interface Profile extends AccountKey {
  readonly name: string
  /** BCP 47. */
  readonly locale?: string
  /** IANA. */
  readonly timeZone?: string
}
