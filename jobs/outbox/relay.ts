import { sql } from 'kysely'
import { z } from 'zod'
import { drawDraft, listWords, readDraft } from '../../core/importing/drafts/job-kinds.ts'
import { outboxId } from '../../db/ids.ts'
import type { Lane } from '../../db/tables/outbox.ts'
import type { DbDeps } from '../../db/transact.ts'
import { type Queues, REMOVE_WHEN_DONE } from '../bullmq/queues.ts'
import { giveUpMissedSlots, reserveSlots } from '../delivery/pacing.ts'
import type { JobDeps } from '../deps.ts'
import type { OutboxRow } from './rows.ts'

const BATCH_ROWS = 500
const FEW_JOBS = 3

/**
 * Tasks that read an upload wait for the in-process scheduler, so they get their own queue and do not block their lane.
 */
export const READING_QUEUE = 'readings'
const READING_KINDS = [readDraft, drawDraft, listWords].map(({ name }) => name)

type Relayed = Pick<OutboxRow, 'id' | 'turn' | 'kind' | 'bulk'>

export const jobPayloadSchema = z.object({ id: outboxId, turn: z.int() })

/** The earliest row of one lane and state. */
export interface Head {
  readonly lane: Lane
  readonly state: 'unpaced' | 'waiting'
  readonly nextAt: Date
}

/**
 * For each head that is due, advances one batch: `unpaced` rows get slots, and `waiting` rows are queued. False if none
 * was due.
 */
export async function relayDue({ core, adapters }: JobDeps, queues: Queues, heads: readonly Head[]): Promise<boolean> {
  const due = heads.filter(({ nextAt }) => nextAt <= core.clock.now())
  for (const { lane, state } of due) {
    const adapter = adapters.find(({ platform }) => platform === lane)
    if (adapter) await (state === 'unpaced' ? reserveSlots(core, adapter) : giveUpMissedSlots(core, lane))
    if (state === 'waiting') await addJobs(queues, lane, await markRelayed(core, lane))
  }
  return due.length > 0
}

export async function addJobs(queues: Queues, lane: Lane, rows: Relayed[]): Promise<void> {
  const isReading = ({ kind }: Relayed): boolean => READING_KINDS.includes(kind)
  await addTo(queues, READING_QUEUE, rows.filter(isReading))
  await addTo(
    queues,
    lane,
    rows.filter((row) => !isReading(row)),
  )
}

/** The job id is made of the row's id and `turn`, so adding the same job twice changes nothing. */
async function addTo(queues: Queues, name: string, rows: Relayed[]): Promise<void> {
  if (rows.length === 0) return
  const queue = await queues.open(name)
  const jobs = rows
    .toSorted((a, b) => a.id - b.id)
    .map(({ id, turn, kind, bulk }) => ({
      name: kind,
      data: { id, turn },
      // BullMQ runs jobs that have no priority before all that have one.
      opts: { ...REMOVE_WHEN_DONE, jobId: `outbox-${id}-${turn}`, priority: bulk ? 1 : undefined },
    }))
  // On PostgreSQL, `addBulk` has a fixed cost of some milliseconds, and paced sends come one at a time.
  if (jobs.length > FEW_JOBS) await queue.addBulk(jobs)
  else for (const { name, data, opts } of jobs) await queue.add(name, data, opts)
}

/** The earliest first. */
export async function headsOf({ db }: DbDeps, lanes: readonly Lane[]): Promise<Head[]> {
  const { rows } = await sql<Head>`
    select head.*
    from unnest(${lanes}::text[]) as lanes (name), unnest(array['unpaced', 'waiting']) as states (name), lateral (
      select lane, state, next_at from outbox
      where lane = lanes.name and state = states.name and state in ('unpaced', 'waiting')
      order by next_at limit 1
    ) as head
    order by next_at`.execute(db)
  return rows
}

function markRelayed({ db, clock }: DbDeps, lane: Lane) {
  return db
    .with(
      (cte) => cte('due').materialized(),
      (query) =>
        query
          .selectFrom('outbox')
          .select('id as dueId')
          .where((row) => row.and({ lane, state: 'waiting' }))
          .where('nextAt', '<=', clock.now())
          .orderBy('nextAt')
          .orderBy('id')
          .limit(BATCH_ROWS)
          .forUpdate()
          .skipLocked(),
    )
    .updateTable('outbox')
    .from('due')
    .set({ state: 'relayed' })
    .whereRef('id', '=', 'dueId')
    .returning(['id', 'turn', 'kind', 'bulk'])
    .execute()
}
