import { transact } from '../db/transact.ts'
import { findAddressee } from './delivery/addressee.ts'
import { outlastOutage } from './outlast.ts'
import { type Progress, startProgress } from './progress.ts'
import { backOff, claim, mark, type Row, referenceOf, type Ticket } from './rows.ts'
import type { Task, TaskContext } from './task.ts'
import type { Workshop } from './workshop.ts'

export const TASK_TRIES = 4

/** One try at one task. */
export async function perform(workshop: Workshop, tasks: readonly Task[], ticket: Ticket): Promise<void> {
  const { core } = workshop
  const row = await transact(core, async (work) => {
    const claimed = await claim(work, ticket)
    if (claimed) mark(work, claimed, 'begun')
    return claimed
  })
  if (!row) return

  const log = workshop.log.child({ reference: referenceOf(row.id), task: row.kind })
  const { context, progress } = await prepare({ ...workshop, log }, row)
  const task = tasks.find(({ kind }) => kind.name === row.kind)
  const result = await attempt(task, context, row)
  await progress.end()
  await outlastOutage(core, async (work) =>
    result === 'again' ? backOff(work, row, { unsure: false }) : mark(work, row, result),
  )
}

async function attempt(task: Task | undefined, context: TaskContext, row: Row): Promise<'done' | 'again' | 'failed'> {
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

async function prepare(workshop: Workshop, row: Row): Promise<{ context: TaskContext; progress: Progress }> {
  const { core, log, dialog, adapters, ocrDataDir } = workshop
  const { learnerId, accountId } = row
  const [to, account] = await outlastOutage(
    core,
    async (work) =>
      [
        await findAddressee(work, { accountId, chatId: null }),
        await work.tx.selectFrom('accounts').select('platform').where('id', '=', accountId).executeTakeFirst(),
      ] as const,
  )
  const adapter = adapters.find(({ platform }) => platform === account?.platform)
  const progress = startProgress(workshop, row, to, adapter)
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
