import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPool } from 'kysely'
import pg from 'pg'
import { SECOND_MS } from '../lib/clock.ts'
import { openPipeline, type Pipeline } from './pipelining/pipeline.ts'
import type { Tables } from './tables.ts'

export interface PoolOptions {
  readonly poolSize?: number
  /** Called when a connection breaks. The pool replaces it, and a query that was using it rejects. */
  readonly onError?: (error: Error) => void
}

export interface Database extends Kysely<Tables> {
  /** A few connections are `reserved` for group commits, so that answers do not queue behind jobs. */
  acquire(from: 'common' | 'reserved'): Promise<Connection>
}

/** A pooled connection with an open transaction. */
export interface Connection extends Kysely<Tables> {
  readonly pipeline: Pipeline
  /** Returns it to the pool, or destroys it if it `isBroken`. */
  release(isBroken: boolean): void
}

export const CONNECT_TIMEOUT_MS = 10 * SECOND_MS
/** Enough to keep both this process and the server busy while one of them waits for the disk. */
export const RESERVED_CONNECTIONS = 3

const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)
types.setTypeParser(pg.types.builtins.DATE, String)

/** Opens no connection until the first query. `destroy()` closes them all. */
export function connect(url: string, { poolSize = 10, onError = () => {} }: PoolOptions = {}): Database {
  const pools = { common: openPool(url, poolSize, onError), reserved: openPool(url, RESERVED_CONNECTIONS, onError) }
  return Object.assign(kyselyOver(pools.common), {
    acquire: async (from: keyof typeof pools) => connectionOf(await pools[from].connect()),
    async destroy() {
      await Promise.all(Object.values(pools).map((pool) => pool.ending || pool.end()))
    },
  })
}

function openPool(url: string, size: number, onError: (error: Error) => void): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    types,
    keepAlive: true,
    pipeline: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'deckhand',
  })
  // An 'error' event with no listener ends the process, and the pool listens to a client only while it is idle.
  return pool.on('connect', (client) => client.on('error', onError)).on('error', () => {})
}

function connectionOf(client: pg.PoolClient): Connection {
  const pipeline = openPipeline(client)
  return Object.assign(kyselyOver(pipeline.asPool), {
    pipeline,
    release: (isBroken: boolean) => client.release(isBroken),
  })
}

const CAMEL_CASE = new CamelCasePlugin({ maintainNestedObjectKeys: true })

function kyselyOver(pool: PostgresPool): Kysely<Tables> {
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [CAMEL_CASE] })
}
