import type pg from 'pg'
import { SECOND_MS } from '../lib/clock.ts'
import { PoolerFullError } from './outage.ts'
import { TlsClient } from './tls-client.ts'

export const CONNECT_TIMEOUT_MS = 10 * SECOND_MS
const FIRST_STATEMENT_MS = 3 * SECOND_MS

/** What every connection is opened with. `name` shows in `pg_stat_activity`. */
export function clientConfig(url: string, name: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: name,
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  }
}

/** A connection outside any pool, which the server is known to be serving. Its errors reach the running query. */
export async function openClient(config: pg.ClientConfig): Promise<pg.Client> {
  const client = new TlsClient(config).on('error', () => {})
  try {
    await client.connect()
    await serverPid(client)
    return client
  } catch (error) {
    await client.end()
    throw error
  }
}

/** The id of the server process that serves this connection. A connection that is not served in time is destroyed. */
export async function serverPid(client: pg.ClientBase): Promise<number | undefined> {
  const { stream } = (client as pg.Client).connection
  let pending: NodeJS.Immediate | undefined
  // After a stall of this process, the answer may be waiting in the socket, which is read before an immediate runs.
  const timer = setTimeout(() => {
    pending = setImmediate(() => stream.destroy(new PoolerFullError()))
  }, FIRST_STATEMENT_MS)
  try {
    return (await client.query<{ pid: number }>('select pg_backend_pid() as pid')).rows[0]?.pid
  } finally {
    clearTimeout(timer)
    clearImmediate(pending)
  }
}
