import { transact } from '../../db/transact.ts'
import type { Throttle } from '../../lib/throttle.ts'
import { findAddressee } from '../delivery/addressee.ts'
import type { JobDeps } from '../deps.ts'
import { Postponed, type Scheduler } from '../reading/scheduler.ts'
import type { Task, TaskContext } from '../tasks/task.ts'
import { type Progress, startProgress } from './progress.ts'
import { transactWithRetry } from './retry.ts'
import { backOff, claim, type JobPayload, mark, type OutboxRow, postpone, referenceOf } from './rows.ts'

export const TASK_TRIES = 4

export interface TaskDeps extends JobDeps {
  readonly tasks: readonly Task[]
  readonly scheduler: Scheduler
  readonly throttle: Throttle
}

/** One try at one task. */
export async function runTask(deps: TaskDeps, payload: JobPayload): Promise<void> {
  const { core, tasks, throttle } = deps
  const row = await throttle(() =>
    transact(core, async (scope) => {
      const claimed = await claim(scope, payload)
      if (claimed) mark(scope, claimed, 'begun')
      return claimed
    }),
  )
  if (!row) return

  const log = deps.log.child({ reference: referenceOf(row.id), task: row.kind })
  const { context, progress } = await throttle(() => prepare({ ...deps, log }, row))
  const task = tasks.find(({ kind }) => kind.name === row.kind)
  const result = await attempt(task, context, row)
  await progress.end()
  await throttle(() =>
    transactWithRetry(core, async (scope) => {
      if (result === 'postponed') await postpone(scope, row, scope.now)
      else if (result === 'again') await backOff(scope, row, { unsure: false })
      else mark(scope, row, result)
    }),
  )
}

async function attempt(
  task: Task | undefined,
  context: TaskContext,
  row: OutboxRow,
): Promise<'done' | 'again' | 'postponed' | 'failed'> {
  // No tries are left on entry if the last one crashed its process.
  if (row.attempts < TASK_TRIES) {
    try {
      if (!task) throw new Error(`No task is called ${row.kind}`)
      await task.run(context, task.kind.schema.parse(row.data))
      return 'done'
    } catch (err) {
      if (err instanceof Postponed) return 'postponed'
      context.log.error({ err, attempt: row.attempts + 1 }, 'A task went wrong')
      if (row.attempts + 1 < TASK_TRIES) return 'again'
    }
  } else context.log.error('A task was given up, since its last try did not come to an end')
  try {
    const core = { ...context.core, reference: context.reference }
    await task?.failed?.({ ...context, core }, task.kind.schema.parse(row.data))
  } catch (err) {
    context.log.error({ err }, 'Nobody could be told that a task failed')
  }
  return 'failed'
}

async function prepare(deps: TaskDeps, row: OutboxRow): Promise<{ context: TaskContext; progress: Progress }> {
  const { core, log, dialog, adapters, ocrDataDir, scheduler, throttle } = deps
  const { learnerId, accountId } = row
  const [to, account] = await transactWithRetry(
    core,
    async (scope) =>
      [
        await findAddressee(scope, { accountId, chatId: null }),
        await scope.tx.selectFrom('accounts').select('platform').where('id', '=', accountId).executeTakeFirst(),
      ] as const,
  )
  const adapter = adapters.find(({ platform }) => platform === account?.platform)
  const progress = startProgress(deps, row, to, adapter)
  const asker =
    learnerId === null
      ? undefined
      : {
          learnerId,
          accountId: accountId ?? undefined,
          get message() {
            return progress.message
          },
        }
  const shared = { core, log, dialog, ocrDataDir, scheduler, throttle }
  return { context: { ...shared, reference: referenceOf(row.id), asker, adapter, progress: progress.show }, progress }
}
