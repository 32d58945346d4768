import type { Logger } from 'pino'
import type { Adapter, SendOutcome } from '../bots/dialog/contract/adapter.ts'
import type { NoticeRenderer } from '../bots/dialog/engine/dialog.ts'
import type { CoreDeps } from '../core/scope.ts'

/** What every job has to work with. */
export interface JobDeps {
  readonly core: CoreDeps
  readonly log: Logger
  readonly dialog: NoticeRenderer
  readonly adapters: readonly Adapter[]
  readonly ocrDataDir?: string
  /** Called after each attempt to send a notice. */
  readonly onSend?: (platform: Adapter['platform'], outcome: SendOutcome['kind']) => void
}
