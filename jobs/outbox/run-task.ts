import { transact } from '../../db/transact.ts'
import { findAddressee } from '../delivery/addressee.ts'
import type { JobDeps } from '../deps.ts'
import type { Task, TaskContext } from '../tasks/task.ts'
import { type Progress, startProgress } from './progress.ts'
import { transactWithRetry } from './retry.ts'
import { backOff, claim, type JobPayload, mark, type OutboxRow, referenceOf } from './rows.ts'

export const TASK_TRIES = 4

/** One try at one task. */
export async function runTask(deps: JobDeps, tasks: readonly Task[], payload: JobPayload): Promise<void> {
  const { core } = deps
  const row = await transact(core, async (work) => {
    const claimed = await claim(work, payload)
    if (claimed) mark(work, claimed, 'begun')
    return claimed
  })
  if (!row) return

  const log = deps.log.child({ reference: referenceOf(row.id), task: row.kind })
  const { context, progress } = await prepare({ ...deps, log }, row)
  const task = tasks.find(({ kind }) => kind.name === row.kind)
  const result = await attempt(task, context, row)
  await progress.end()
  await transactWithRetry(core, async (work) =>
    result === 'again' ? backOff(work, row, { unsure: false }) : mark(work, row, result),
  )
}

async function attempt(
  task: Task | undefined,
  context: TaskContext,
  row: OutboxRow,
): Promise<'done' | 'again' | 'failed'> {
  // The tries are used up already where the last one took its process down with it.
  if (row.attempts < TASK_TRIES) {
    try {
      if (!task) throw new Error(`No task is called ${row.kind}`)
      await task.run(context, task.kind.schema.parse(row.data))
      return 'done'
    } catch (err) {
      context.log.error({ err, attempt: row.attempts + 1 }, 'A task went wrong')
      if (row.attempts + 1 < TASK_TRIES) return 'again'
    }
  } else context.log.error('A task was given up, since its last try did not come to an end')
  try {
    const core = { ...context.core, reference: referenceOf(row.id) }
    await task?.failed?.({ ...context, core }, task.kind.schema.parse(row.data))
  } catch (err) {
    context.log.error({ err }, 'Nobody could be told that a task failed')
  }
  return 'failed'
}

async function prepare(deps: JobDeps, row: OutboxRow): Promise<{ context: TaskContext; progress: Progress }> {
  const { core, log, dialog, adapters, ocrDataDir } = deps
  const { learnerId, accountId } = row
  const [to, account] = await transactWithRetry(
    core,
    async (work) =>
      [
        await findAddressee(work, { accountId, chatId: null }),
        await work.tx.selectFrom('accounts').select('platform').where('id', '=', accountId).executeTakeFirst(),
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
  return { context: { core, log, dialog, ocrDataDir, asker, adapter, progress: progress.show }, progress }
}
