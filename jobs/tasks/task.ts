import type { Logger } from 'pino'
import type { Adapter } from '../../bots/dialog/contract/adapter.ts'
import type { NoticeRenderer } from '../../bots/dialog/engine/dialog.ts'
import { type LearnerScope, lockLearner } from '../../core/learners/learner.ts'
import type { NoticeKind, Recipient, TaskKind } from '../../core/learners/outbox.ts'
import { type CoreDeps, inScope } from '../../core/scope.ts'
import type { Throttle } from '../../lib/throttle.ts'
import type { Scheduler } from '../reading/scheduler.ts'

export interface TaskContext {
  readonly core: CoreDeps
  readonly log: Logger
  /** Every line of `log` carries it. */
  readonly reference: string
  /** Decides when each file is read. */
  readonly scheduler: Scheduler
  /** `asAsker` goes through it. */
  readonly throttle: Throttle
  readonly dialog: NoticeRenderer
  readonly ocrDataDir: string | undefined
  /** Who waits for the result. A notice sent to them takes the place of the message that shows progress. */
  readonly asker: Recipient | undefined
  /** The asker's platform. */
  readonly adapter: Adapter | undefined
  /** Shows a notice in the asker's message. Call it as often as you like: most calls are skipped and return false. */
  progress<Data>(kind: NoticeKind<Data>, data: Data): boolean
}

export interface TaskHandler<Data> {
  /** Throw on a transient error to have it retried. It must be idempotent, since it may run again after succeeding. */
  run(context: TaskContext, data: Data): Promise<void>
  /** Called after the last try, to tell whoever is waiting. */
  failed?(context: TaskContext, data: Data): Promise<void>
}

export interface Task<Data = unknown> extends TaskHandler<Data> {
  readonly kind: TaskKind<Data>
}

export function defineTask<Data>(kind: TaskKind<Data>, handler: TaskHandler<Data>): Task<Data> {
  return { kind, ...handler }
}

/** One transaction as the learner who started the task. Does nothing if they have been deleted meanwhile. */
export function asAsker<T>(
  { core, asker, throttle }: TaskContext,
  act: (actor: LearnerScope, asker: Recipient) => Promise<T>,
): Promise<T | undefined> {
  return throttle(() =>
    inScope(core, async (scope) => {
      const actor = asker && (await lockLearner(scope, asker.learnerId))
      return actor && act(actor, asker)
    }),
  )
}
