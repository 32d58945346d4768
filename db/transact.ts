import { sql } from 'kysely'
import type { Clock } from '../lib/clock.ts'
import type { Connection, Database } from './connect.ts'
import type { OutboxId } from './ids.ts'
import { isPlanOutdated } from './pipelining/plan-cache.ts'

export { isOutage } from './outage.ts'

/** One transaction, and the one instant at which everything in it happens. */
export interface TxScope {
  readonly tx: Connection
  readonly now: Date
  /** Outbox rows written in this transaction that are delayed until the reply has been shown; see `enqueue`. */
  readonly held: OutboxId[]
}

export interface DbDeps {
  readonly db: Database
  readonly clock: Clock
  /** Set while a failed job is being reported: every notice written then ends with this id from the log. */
  readonly reference?: string
}

const MAX_TRIES = 3
const DEADLOCK_DETECTED = '40P01'

/**
 * Runs `run` in one transaction. It is retried after a deadlock, so it must have no side effect outside the database.
 */
export async function transact<T>(deps: DbDeps, run: (scope: TxScope) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await transactOnce(deps, await deps.db.acquire('common'), run)
    } catch (error) {
      if (!(isDeadlock(error) || isPlanOutdated(error)) || tries === MAX_TRIES) throw error
    }
  }
}

/** One attempt of `transact`, on a connection that it releases. */
export async function transactOnce<T>(
  { clock, reference }: DbDeps,
  tx: Connection,
  run: (scope: TxScope) => Promise<T>,
): Promise<T> {
  let isBroken = false
  try {
    if (reference) await sql`select set_config('deckhand.reference', ${reference}, true)`.execute(tx)
    const result = await run({ tx, now: clock.now(), held: [] })
    await tx.pipeline.commit()
    return result
  } catch (error) {
    await tx.pipeline.rollback().catch(() => {
      isBroken = true
    })
    throw error
  } finally {
    tx.release(isBroken)
  }
}

export function isDeadlock(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === DEADLOCK_DETECTED
}
