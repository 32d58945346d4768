import { type Selectable, sql } from 'kysely'
import { later, MINUTE_MS, SECOND_MS } from '../db/clock.ts'
import { type OutboxId, outboxId } from '../db/ids.ts'
import { write } from '../db/statement.ts'
import type { OutboxState, OutboxTables } from '../db/tables/outbox.ts'
import type { Work } from '../db/transact.ts'

export type Row = Selectable<OutboxTables['outbox']>

/** All that a job carries. Everything else is read from the row. */
export type Ticket = Pick<Row, 'id' | 'turn'>

const BACK_OFF = { firstMs: 5 * SECOND_MS, longestMs: 10 * MINUTE_MS }

/** The state in which a row waits for its next turn. */
export const BACK_IN_LINE = sql<OutboxState>`case when bulk then 'unpaced' else 'waiting' end`

/** How a row is named to people, in the log and on the command line. */
export function referenceOf(id: OutboxId): string {
  return `job-${id}`
}

export function idInReference(reference: string): OutboxId | undefined {
  return outboxId.safeParse(Number(/^(?:job-)?(\d+)$/i.exec(reference)?.[1])).data
}

/** Locks the row, unless this job is a repeat or from an earlier turn. */
export function claim({ tx }: Work, { id, turn }: Ticket): Promise<Row | undefined> {
  return tx
    .selectFrom('outbox')
    .selectAll()
    .where((row) => row.and({ id, turn, state: 'relayed' }))
    .forUpdate()
    .executeTakeFirst()
}

const setState = write((tx, { id, turn, state, now }: Ticket & { state: OutboxState; now: Date }) =>
  update({ tx }, { id, turn }).set({ state, nextAt: now }),
)

export function mark(work: Work, { id, turn }: Ticket, state: 'begun' | 'done' | 'dropped' | 'failed'): void {
  setState(work, { id, turn, state, now: work.now })
}

/** Puts the row back without counting a try. */
export async function postpone(work: Work, ticket: Ticket, until: Date): Promise<void> {
  await update(work, ticket)
    .set({ state: BACK_IN_LINE, turn: ticket.turn + 1, nextAt: until })
    .execute()
}

/** Puts the row back after a try that went wrong, for twice as long each time. */
export async function backOff(work: Work, row: Row, { unsure }: { unsure: boolean }): Promise<void> {
  const waitMs = Math.min(BACK_OFF.firstMs * 2 ** row.attempts, BACK_OFF.longestMs)
  await update(work, row)
    .set({ state: BACK_IN_LINE, turn: row.turn + 1, nextAt: later(work.now, waitMs) })
    .set({ attempts: row.attempts + 1, doubts: row.doubts + Number(unsure) })
    .execute()
}

/** Brings the row's expiry forward, and never puts it off. */
export async function expireBy(work: Work, ticket: Ticket, instant: Date): Promise<void> {
  await update(work, ticket)
    .set({ expiresAt: sql`least(expires_at, ${instant})` })
    .execute()
}

function update({ tx }: Pick<Work, 'tx'>, { id, turn }: Ticket) {
  return tx
    .updateTable('outbox')
    .where((row) => row.and({ id, turn }))
    .where('state', 'in', ['relayed', 'begun'])
}
