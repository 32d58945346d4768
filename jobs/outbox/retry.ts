import { setTimeout as sleep } from 'node:timers/promises'
import { type DbDeps, isOutage, type TxScope, transact } from '../../db/transact.ts'
import { SECOND_MS } from '../../lib/clock.ts'

const OUTAGE = { tries: 20, retryMs: SECOND_MS / 2 }

/**
 * A transaction that waits out a restart of the database, for a job that is marked as begun. Giving up would leave
 * the row to the watchdog, which comes late and must assume that a message which did arrive may not have.
 */
export async function transactWithRetry<T>(store: DbDeps, work: (work: TxScope) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await transact(store, work)
    } catch (error) {
      if (!isOutage(error) || tries === OUTAGE.tries) throw error
      await sleep(OUTAGE.retryMs)
    }
  }
}
