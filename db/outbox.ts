import { later, SECOND_MS } from '../lib/clock.ts'
import type { AccountId, ChatId, GroupId, LearnerId, OutboxId } from './ids.ts'
import { json } from './json.ts'
import type { Lane } from './tables/outbox.ts'
import type { DbDeps, TxScope } from './transact.ts'

export interface OutboxEntry {
  lane: Lane
  kind: string
  data: unknown
  key?: string
  learnerId?: LearnerId
  accountId?: AccountId
  chatId?: ChatId
  groupId?: GroupId
  post?: string
  message?: string
  notBefore?: Date
  expiresAt?: Date
  /** A send that nobody is waiting for, which is rate-limited by its platform's pace. */
  bulk?: boolean
  /** Delay the job until the reply has been shown, so that it can edit that message with its result. */
  held?: boolean
}

/** A held row goes ahead by itself after this long, in case the process died before it could reply. */
const HOLD_MS = 15 * SECOND_MS

/** Writes an outbox row, so that the job runs if, and only if, this transaction commits. */
export async function enqueue(scope: TxScope, { data, notBefore, held, ...entry }: OutboxEntry): Promise<void> {
  const nextAt = held ? later(scope.now, HOLD_MS) : (notBefore ?? scope.now)
  const row = await scope.tx
    .insertInto('outbox')
    .values({
      ...entry,
      data: json(data ?? null),
      state: entry.bulk ? 'unpaced' : 'waiting',
      nextAt,
      createdAt: scope.now,
    })
    .onConflict((conflict) => conflict.column('key').doNothing())
    .returning('id')
    .executeTakeFirst()
  if (row && held) scope.held.push(row.id)
}

export async function releaseHeld({ db, clock }: DbDeps, held: OutboxId[], message: string | undefined): Promise<void> {
  if (held.length === 0) return
  await db
    .updateTable('outbox')
    .set({ message: message ?? null, nextAt: clock.now() })
    .where('id', 'in', held)
    .where('state', '=', 'waiting')
    .execute()
}
