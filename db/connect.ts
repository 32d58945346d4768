import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { SECOND_MS } from './clock.ts'
import { pipelined } from './pipeline.ts'
import type { Database, Tables } from './tables.ts'

export interface PoolOptions {
  readonly poolSize?: number
  /** Hears of a connection that broke. The pool replaces it, and a query that was using it fails by itself. */
  readonly onError?: (error: Error) => void
}

export const CONNECT_TIMEOUT_MS = 10 * SECOND_MS

const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)
types.setTypeParser(pg.types.builtins.DATE, String)

/** Opens no connection until the first query. `destroy()` closes the pool. */
export function connect(url: string, { poolSize = 10, onError = () => {} }: PoolOptions = {}): Database {
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    types,
    keepAlive: true,
    pipeline: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'deckhand',
  })
  // An 'error' event with no listener ends the process, and the pool listens to a client only while it is idle.
  pool.on('connect', (client) => client.on('error', onError))
  pool.on('error', () => {})
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool: pipelined(pool) }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  })
}
