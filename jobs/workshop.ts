import type { Logger } from 'pino'
import type { Adapter, SendOutcome } from '../bots/dialog/adapter.ts'
import type { Narrator } from '../bots/dialog/dialog.ts'
import type { Core } from '../core/scope.ts'

/** What every job has to work with. */
export interface Workshop {
  readonly core: Core
  readonly log: Logger
  readonly dialog: Narrator
  readonly adapters: readonly Adapter[]
  readonly ocrDataDir?: string
  /** Hears of each try at sending a notice. */
  readonly onSend?: (platform: Adapter['platform'], outcome: SendOutcome['kind']) => void
}
