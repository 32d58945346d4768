import { sql } from 'kysely'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'

const TRIES = 5

/** A full disk, too many connections and a busy pool stop every update, while a simple query may still be answered. */
const OVERLOAD = { code: /^53[13]00$/, message: /^timeout exceeded when trying to connect/ }

/** Tells an update that can never be handled from an outage, during which every update must be kept. */
export interface FailureCount {
  /** Logs a failure. True if it is the last of several in a row, after each of which the database was in order. */
  setsAside(updateId: number, error: unknown): Promise<boolean>
  forget(updateId: number): void
}

export function failureCount({ db, log, onSetAside }: AdapterDeps): FailureCount {
  const counts = new Map<number, number>()

  async function databaseAnswers(): Promise<boolean> {
    try {
      await sql`select`.execute(db)
      return true
    } catch {
      return false
    }
  }

  return {
    async setsAside(updateId, err) {
      const count = !isOverload(err) && (await databaseAnswers()) ? (counts.get(updateId) ?? 0) + 1 : 0
      if (count < TRIES) {
        counts.set(updateId, count)
        log.error({ err, updateId }, 'A Telegram update could not be stored, and stays unconfirmed')
        return false
      }
      counts.delete(updateId)
      log.error({ err, updateId, tries: TRIES }, 'A Telegram update failed at every try, and was set aside')
      onSetAside?.('telegram')
      return true
    },
    forget: (updateId) => void counts.delete(updateId),
  }
}

function isOverload(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return ('code' in error && OVERLOAD.code.test(String(error.code))) || OVERLOAD.message.test(error.message)
}
