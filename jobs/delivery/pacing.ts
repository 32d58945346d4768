import { sql } from 'kysely'
import type { Adapter } from '../../bots/dialog/contract/adapter.ts'
import type { Lane } from '../../db/tables/outbox.ts'
import { type DbDeps, type TxScope, transact } from '../../db/transact.ts'
import { later, SECOND_MS } from '../../lib/clock.ts'
import type { OutboxRow } from '../outbox/rows.ts'
import { gatesOf } from './addressee.ts'
import { type Gates, takeSlot } from './slots.ts'

const PACING = {
  batchRows: 250,
  /**
   * A send that misses its slot by more than this gets a new one. Otherwise an outage's backlog would go out in a
   * burst.
   */
  slackMs: SECOND_MS,
}

/** Gives a batch of due bulk sends their slots, so that each row is touched once however long its wait. */
export function reserveSlots(deps: DbDeps, { platform, pace }: Pick<Adapter, 'platform' | 'pace'>): Promise<void> {
  return transact(deps, async (scope) => {
    await sql`select pg_advisory_xact_lock(hashtext(${`pace:${platform}`}))`.execute(scope.tx)
    const sends = await dueSends(scope, platform)
    if (sends.length === 0) return
    const freeAtMs = await readGates(
      scope,
      sends.flatMap(({ gates }) => [gates.workspace, gates.chat]),
    )
    const slots = sends.map((send) => takeSlot(freeAtMs, send, pace, scope.now.getTime()))
    await sql`
      update outbox set state = slot.state, next_at = slot.at
      from unnest(
        ${sends.map(({ id }) => id)}::bigint[],
        ${slots.map(({ state }) => state)}::text[],
        ${slots.map(({ atMs }) => new Date(atMs))}::timestamptz[]
      ) as slot (id, state, at)
      where outbox.id = slot.id`.execute(scope.tx)
    await sql`
      insert into pace_gates (key, free_at)
      select * from unnest(${[...freeAtMs.keys()]}::text[], ${[...freeAtMs.values()].map((ms) => new Date(ms))}::timestamptz[])
      on conflict (key) do update set free_at = greatest(pace_gates.free_at, excluded.free_at)`.execute(scope.tx)
  })
}

async function dueSends({ tx, now }: TxScope, lane: Lane) {
  const due = tx
    .selectFrom('outbox')
    .select(['id', 'accountId', 'chatId', 'nextAt', 'expiresAt'])
    .where((row) => row.and({ lane, state: 'unpaced' }))
    .where('nextAt', '<=', now)
    .orderBy('nextAt')
    .orderBy('id')
    .limit(PACING.batchRows)
    .forUpdate()
    .skipLocked()
  const rows = await tx
    .selectFrom(due.as('due'))
    .leftJoin('accounts', 'accounts.id', 'due.accountId')
    .leftJoin('chats', 'chats.id', 'due.chatId')
    .select(['due.id', 'due.expiresAt', 'due.accountId', 'due.chatId'])
    .select(sql<string>`coalesce(accounts.workspace, chats.workspace)`.as('workspace'))
    .orderBy('due.id')
    .execute()
  return rows.map((row) => ({
    id: row.id,
    gates: gatesOf(lane, row),
    expiresAtMs: row.expiresAt?.getTime() ?? Infinity,
  }))
}

async function readGates({ tx }: TxScope, keys: string[]): Promise<Map<string, number>> {
  const gates = await tx
    .selectFrom('paceGates')
    .select(['key', 'freeAt'])
    .where(sql<boolean>`key = any(${keys})`)
    .execute()
  return new Map(gates.map(({ key, freeAt }) => [key, freeAt.getTime()]))
}

export function missedItsSlot({ bulk, nextAt }: OutboxRow, now: Date): boolean {
  return bulk && later(nextAt, PACING.slackMs) < now
}

/** Returns sends that missed their slots to `unpaced`, without queueing jobs that would only do the same. */
export async function giveUpMissedSlots({ db, clock }: DbDeps, lane: Lane): Promise<void> {
  await db
    .updateTable('outbox')
    .set({ state: 'unpaced' })
    .where((row) => row.and({ lane, state: 'waiting', bulk: true }))
    .where('nextAt', '<', later(clock.now(), -PACING.slackMs))
    .execute()
}

/** After a 429: stops all sends through this gate in every process, replies included. */
export async function shutGate({ tx }: TxScope, key: string, until: Date): Promise<void> {
  await sql`
    insert into pace_gates (key, free_at, shut_until) values (${key}, ${until}, ${until})
    on conflict (key) do update set
      free_at = greatest(pace_gates.free_at, excluded.free_at),
      shut_until = greatest(pace_gates.shut_until, excluded.shut_until)`.execute(tx)
}

export async function shutUntil({ tx, now }: TxScope, { workspace, chat }: Gates): Promise<Date | undefined> {
  const gate = await tx
    .selectFrom('paceGates')
    .select('shutUntil')
    .where('key', 'in', [workspace, chat])
    .where('shutUntil', '>', now)
    .orderBy('shutUntil', 'desc')
    .executeTakeFirst()
  return gate?.shutUntil ?? undefined
}
