import type pg from 'pg'
import { SECOND_MS } from '../lib/clock.ts'
import { createKeyedMutex } from '../lib/concurrency.ts'
import { CONNECT_TIMEOUT_MS, clientConfig, openClient } from './client.ts'

/**
 * A named advisory lock that one process holds at a time. PostgreSQL releases it if that process dies or stops renewing
 * it.
 */
export interface Lock {
  /** Acquires or renews it, and returns whether this process holds it. Rejects while the database is down. */
  claim(): Promise<boolean>
  release(): Promise<void>
}

/**
 * The idle timeout: a holder must renew more often. It covers a machine that vanishes without closing its connection.
 */
const SILENCE_MS = 30 * SECOND_MS

/** Gives the lock of a name. */
export type Locks = (name: string) => Lock

/** A process's locks share one connection, which is open while any of them is claimed. */
export function createLocks(url: string): Locks {
  const inTurn = createKeyedMutex()
  const claimed = new Set<string>()
  const held = new Set<string>()
  let client: pg.Client | undefined

  async function open(): Promise<pg.Client> {
    client = await openClient({ ...clientConfig(url, 'deckhand-lock'), query_timeout: CONNECT_TIMEOUT_MS })
    await client.query(`set idle_session_timeout = ${SILENCE_MS}`)
    return client
  }

  async function close(): Promise<void> {
    const closing = client?.end()
    client = undefined
    held.clear()
    await closing
  }

  async function claim(name: string): Promise<boolean> {
    claimed.add(name)
    try {
      const session = client ?? (await open())
      const { rows } = await session.query<{ held: boolean }>(
        'select case when $1 then true else pg_try_advisory_lock(hashtextextended($2, 0)) end as held',
        [held.has(name), name],
      )
      if (rows[0]?.held) held.add(name)
      return held.has(name)
    } catch (error) {
      await close()
      throw error
    }
  }

  async function release(name: string): Promise<void> {
    claimed.delete(name)
    if (claimed.size === 0) return close()
    if (held.delete(name))
      await client?.query('select pg_advisory_unlock(hashtextextended($1, 0))', [name]).catch(close)
  }

  return (name) => ({ claim: () => inTurn(url, () => claim(name)), release: () => inTurn(url, () => release(name)) })
}
