import type { Transaction } from 'kysely'
import type { Clock } from './clock.ts'
import type { OutboxId } from './ids.ts'
import type { Database, Tables } from './tables.ts'

/** One transaction, and the one instant at which everything in it happens. */
export interface Work {
  readonly tx: Transaction<Tables>
  readonly now: Date
  /** Outbox rows written here that wait for the reply's message; see `enqueue`. */
  readonly held: OutboxId[]
}

export interface Store {
  readonly db: Database
  readonly clock: Clock
}

const MAX_TRIES = 3
const DEADLOCK_DETECTED = '40P01'

/** Runs `work` in one transaction. It is run again after a deadlock, so it must touch nothing but the database. */
export async function transact<T>({ db, clock }: Store, work: (work: Work) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction().execute((tx) => work({ tx, now: clock.now(), held: [] }))
    } catch (error) {
      const deadlocked = error instanceof Error && 'code' in error && error.code === DEADLOCK_DETECTED
      if (!deadlocked || tries === MAX_TRIES) throw error
    }
  }
}
