import { sql } from 'kysely'
import type { Lane } from '../../db/tables/outbox.ts'
import type { DbDeps } from '../../db/transact.ts'
import { later, MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'
import type { AnyQueue } from '../bullmq/backend.ts'
import { type Queues, REMOVE_WHEN_DONE } from '../bullmq/queues.ts'
import type { Sweep } from '../sweeps.ts'
import { addJobs } from './relay.ts'
import { type JobPayload, REQUEUED_STATE } from './rows.ts'

export const WATCHDOG = {
  cron: '*/5 * * * * *',
  /** A `begun` row whose lease has not been renewed for this long has lost its worker. */
  leaseMs: 30 * SECOND_MS,
  /** How many of each lane's oldest `relayed` rows are added to the queue again, in case it lost their jobs. */
  batchRows: 1000,
  /** A scheduler this far behind has lost the job that would have scheduled its next one. */
  schedulerSlackMs: MINUTE_MS,
}

/** Renews the lease of the rows that this process is working on, however long they take. */
export async function renewLeases({ db, clock }: DbDeps, active: readonly JobPayload[]): Promise<void> {
  if (active.length === 0) return
  await db
    .updateTable('outbox')
    .set({ nextAt: clock.now() })
    .where('state', '=', 'begun')
    .where((row) => row.or(active.map(({ id, turn }) => row.and({ id, turn }))))
    .execute()
}

/** Puts back the rows whose worker died, and adds again the jobs that the queue may have lost. */
export async function requeueStalled({ db, clock }: DbDeps, queues: Queues, lanes: readonly Lane[]): Promise<void> {
  const now = clock.now()
  await db
    .updateTable('outbox')
    .set({
      state: REQUEUED_STATE,
      nextAt: now,
      turn: sql`turn + 1`,
      attempts: sql`attempts + 1`,
      doubts: sql`doubts + 1`,
    })
    .where('lane', 'in', lanes)
    .where('state', '=', 'begun')
    .where('nextAt', '<', later(now, -WATCHDOG.leaseMs))
    .execute()

  for (const lane of lanes) {
    const relayed = await db
      .selectFrom('outbox')
      .select(['id', 'turn', 'kind', 'bulk'])
      .where((row) => row.and({ lane, state: 'relayed' }))
      .orderBy('nextAt')
      .limit(WATCHDOG.batchRows)
      .execute()
    await addJobs(queues, lane, relayed)
  }
}

/** Makes BullMQ's job schedulers match the list of sweeps. They run on BullMQ's time, which is the system's. */
export async function restoreSchedulers(queue: AnyQueue, sweeps: readonly Sweep[]): Promise<void> {
  const schedulers = await queue.getJobSchedulers()
  for (const { name, everyMs } of sweeps) {
    const found = schedulers.find(({ key }) => key === name)
    const alive = (found?.next ?? 0) + everyMs + WATCHDOG.schedulerSlackMs > Date.now()
    if (!alive || found?.every !== everyMs)
      await queue.upsertJobScheduler(name, { every: everyMs }, { name, opts: REMOVE_WHEN_DONE })
  }
  for (const { key } of schedulers) {
    if (!sweeps.some(({ name }) => name === key)) await queue.removeJobScheduler(key)
  }
}
