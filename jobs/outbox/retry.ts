import { setTimeout as sleep } from 'node:timers/promises'
import { type DbDeps, isOutage, type TxScope, transact } from '../../db/transact.ts'
import { SECOND_MS } from '../../lib/clock.ts'

const OUTAGE = { tries: 20, retryMs: SECOND_MS / 2 }

/**
 * Retries a transaction through a database restart, for a job that is marked as begun. Giving up would leave the row to
 * the watchdog, which acts 30 s later and cannot tell whether its message was delivered.
 */
export async function transactWithRetry<T>(deps: DbDeps, work: (scope: TxScope) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await transact(deps, work)
    } catch (error) {
      if (!isOutage(error) || tries === OUTAGE.tries) throw error
      await sleep(OUTAGE.retryMs)
    }
  }
}
