import pg from 'pg'
import { SECOND_MS } from '../lib/clock.ts'
import { CONNECT_TIMEOUT_MS } from './connect.ts'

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

export function createLock(url: string, name: string): Lock {
  let client: pg.Client | undefined
  let isHeld = false

  async function open(): Promise<pg.Client> {
    client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: CONNECT_TIMEOUT_MS,
      application_name: 'deckhand-lock',
    })
    // The error is ignored here, since the next `claim` fails with it.
    await client.on('error', () => {}).connect()
    await client.query(`set idle_session_timeout = ${SILENCE_MS}`)
    return client
  }

  async function release(): Promise<void> {
    const closing = client?.end()
    client = undefined
    isHeld = false
    await closing
  }

  return {
    async claim() {
      try {
        const session = client ?? (await open())
        const { rows } = await session.query<{ held: boolean }>(
          'select case when $1 then true else pg_try_advisory_lock(hashtextextended($2, 0)) end as held',
          [isHeld, name],
        )
        isHeld = rows[0]?.held === true
        return isHeld
      } catch (error) {
        await release()
        throw error
      }
    },
    release,
  }
}
