import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPool } from 'kysely'
import pg from 'pg'
import { type Budget, MOST_RESERVED } from './budget.ts'
import { clientConfig } from './client.ts'
import { openPipeline, type Pipeline } from './pipelining/pipeline.ts'
import { openPool, type PoolEvents } from './pool.ts'
import type { Tables } from './tables.ts'

export type PoolOptions = PoolEvents & Partial<Pick<Budget, 'common' | 'reserved'>>

export interface Database extends Kysely<Tables> {
  /** A few connections are `reserved` for group commits, so that answers do not queue behind jobs. */
  acquire(from: 'common' | 'reserved'): Promise<Connection>
  readonly reservedConnections: number
  /** Whether a connection has turned out to go through a pooler or a proxy. */
  isProxied(): boolean
}

/** A pooled connection with an open transaction. */
export interface Connection extends Kysely<Tables> {
  readonly pipeline: Pipeline
  /** Returns it to the pool, or destroys it if it `isBroken`. */
  release(isBroken: boolean): void
}

const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)
types.setTypeParser(pg.types.builtins.DATE, String)

/** Opens no connection until the first query. `destroy()` closes them all. */
export function connect(url: string, options: PoolOptions = {}): Database {
  const { common: max = 10, reserved: reservedConnections = MOST_RESERVED } = options
  const config = { ...clientConfig(url, 'deckhand'), types }
  const common = openPool({ ...config, max }, options)
  const reserved =
    reservedConnections > 0 ? openPool({ ...config, max: reservedConnections, lender: common }, options) : common
  const pools = { common, reserved }
  return Object.assign(kyselyOver(common), {
    acquire: async (from: keyof typeof pools) => connectionOf(await pools[from].connect()),
    reservedConnections,
    isProxied: () => common.isProxied,
    async destroy() {
      await Promise.all([common.end(), reserved.end()])
    },
  })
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
