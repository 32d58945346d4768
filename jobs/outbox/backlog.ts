import { sql } from 'kysely'
import type { OutboxId } from '../../db/ids.ts'
import type { Lane, OutboxState } from '../../db/tables/outbox.ts'
import type { DbDeps } from '../../db/transact.ts'
import { type OutboxRow, REQUEUED_STATE } from './rows.ts'

export interface LaneBacklog {
  readonly lane: Lane
  readonly rows: Partial<Record<OutboxState, number>>
  /** How long the row that has been due longest has waited for a worker. */
  readonly overdueMs: number
}

export type FailedJob = Pick<OutboxRow, 'id' | 'lane' | 'kind' | 'learnerId' | 'nextAt' | 'expiresAt'>

/** The lanes that have unfinished or failed rows. Each half of the union has an index to itself. */
export async function readBacklog({ db, clock }: DbDeps): Promise<LaneBacklog[]> {
  const { rows } = await sql<LaneBacklog>`
    select lane, jsonb_object_agg(state, count) as rows,
      greatest(0, 1000 * extract(epoch from ${clock.now()}::timestamptz - min(due_at)))::float8 as overdue_ms
    from (
      select lane, state, count(*), min(next_at) filter (where state <> 'begun') as due_at from outbox
      where state in ('unpaced', 'waiting', 'relayed', 'begun') group by lane, state
      union all
      select lane, state, count(*), null from outbox where state = 'failed' group by lane, state
    ) as tally
    group by lane`.execute(db)
  return rows
}

/** The latest first. */
export function listFailed({ db }: DbDeps, limit: number): Promise<FailedJob[]> {
  return db
    .selectFrom('outbox')
    .select(['id', 'lane', 'kind', 'learnerId', 'nextAt', 'expiresAt'])
    .where('state', '=', 'failed')
    .orderBy('nextAt', 'desc')
    .orderBy('id', 'desc')
    .limit(limit)
    .execute()
}

/** Gives failed rows all their tries again, and returns those it did that for. An expired notice stays as it is. */
export async function retryFailed({ db, clock }: DbDeps, which: readonly OutboxId[] | 'all'): Promise<OutboxId[]> {
  const now = clock.now()
  const retried = await db
    .updateTable('outbox')
    .set({ state: REQUEUED_STATE, turn: sql`turn + 1`, attempts: 0, doubts: 0, nextAt: now })
    .where('state', '=', 'failed')
    .where((row) => row.or([row('expiresAt', 'is', null), row('expiresAt', '>', now)]))
    .where(which === 'all' ? sql<boolean>`true` : sql<boolean>`id = any(${which})`)
    .returning('id')
    .execute()
  return retried.map(({ id }) => id)
}
