import { type Selectable, sql } from 'kysely'
import { type OutboxId, outboxId } from '../../db/ids.ts'
import { deferredWrite } from '../../db/pipelining/prepared-query.ts'
import type { OutboxState, OutboxTables } from '../../db/tables/outbox.ts'
import type { TxScope } from '../../db/transact.ts'
import { later, MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'

export type OutboxRow = Selectable<OutboxTables['outbox']>

/**
 * All that a job carries. `turn` is a fencing token: it rises each time the row is requeued, so a stale job cannot
 * claim it.
 */
export type JobPayload = Pick<OutboxRow, 'id' | 'turn'>

const BACK_OFF = { firstMs: 5 * SECOND_MS, longestMs: 10 * MINUTE_MS }

/** The state of a row that is requeued. */
export const REQUEUED_STATE = sql<OutboxState>`case when bulk then 'unpaced' else 'waiting' end`

/** How a row is named to people, in the log and on the command line. */
export function referenceOf(id: OutboxId): string {
  return `job-${id}`
}

export function idInReference(reference: string): OutboxId | undefined {
  return outboxId.safeParse(Number(/^(?:job-)?(\d+)$/i.exec(reference)?.[1])).data
}

/** Locks the row, unless this job is a repeat or from an earlier turn. */
export function claim({ tx }: TxScope, { id, turn }: JobPayload): Promise<OutboxRow | undefined> {
  return tx
    .selectFrom('outbox')
    .selectAll()
    .where((row) => row.and({ id, turn, state: 'relayed' }))
    .forUpdate()
    .executeTakeFirst()
}

const setState = deferredWrite((tx, { id, turn, state, now }: JobPayload & { state: OutboxState; now: Date }) =>
  update({ tx }, { id, turn }).set({ state, nextAt: now }),
)

export function mark(scope: TxScope, { id, turn }: JobPayload, state: 'begun' | 'done' | 'dropped' | 'failed'): void {
  setState(scope, { id, turn, state, now: scope.now })
}

/** Puts the row back without counting a try. */
export async function postpone(scope: TxScope, payload: JobPayload, until: Date): Promise<void> {
  await update(scope, payload)
    .set({ state: REQUEUED_STATE, turn: payload.turn + 1, nextAt: until })
    .execute()
}

/** As `postpone`, for a row that should go sooner if a chance comes. */
export async function defer(scope: TxScope, payload: JobPayload, until: Date): Promise<void> {
  await update(scope, payload)
    .set({ state: REQUEUED_STATE, turn: payload.turn + 1, nextAt: until, isDeferred: true })
    .execute()
}

/** Puts the row back after a try that went wrong, for twice as long each time. */
export async function backOff(scope: TxScope, row: OutboxRow, { unsure }: { unsure: boolean }): Promise<void> {
  const waitMs = Math.min(BACK_OFF.firstMs * 2 ** row.attempts, BACK_OFF.longestMs)
  await update(scope, row)
    .set({ state: REQUEUED_STATE, turn: row.turn + 1, nextAt: later(scope.now, waitMs) })
    .set({ attempts: row.attempts + 1, doubts: row.doubts + Number(unsure) })
    .execute()
}

/** Brings the row's expiry forward, and never puts it off. */
export async function expireBy(scope: TxScope, payload: JobPayload, instant: Date): Promise<void> {
  await update(scope, payload)
    .set({ expiresAt: sql`least(expires_at, ${instant})` })
    .execute()
}

function update({ tx }: Pick<TxScope, 'tx'>, { id, turn }: JobPayload) {
  return tx
    .updateTable('outbox')
    .where((row) => row.and({ id, turn }))
    .where('state', 'in', ['relayed', 'begun'])
}
