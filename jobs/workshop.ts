import type { Logger } from 'pino'
import type { Adapter } from '../bots/dialog/adapter.ts'
import type { Screen } from '../bots/dialog/screen.ts'
import type { NoticeKind } from '../core/learners/errands.ts'
import type { Core, Scope } from '../core/scope.ts'
import type { AccountId } from '../db/ids.ts'

/** The dialog, as jobs see it. */
export interface Wording {
  /** Called on every try of a send. Gives nothing when there is no longer anything to say. */
  word(scope: Scope, notice: { kind: string; data: unknown; accountId: AccountId }): Promise<Screen | undefined>
  noticeKind(name: string): NoticeKind | undefined
}

/** What every job has to work with. */
export interface Workshop {
  readonly core: Core
  readonly log: Logger
  readonly dialog: Wording
  readonly adapters: readonly Adapter[]
  readonly ocrDataDir?: string
}
