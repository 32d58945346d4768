import { setTimeout as sleep } from 'node:timers/promises'
import {
  createPostgresBackend,
  DEFAULT_SCHEMA,
  type Job,
  type PgPool,
  Queue,
  runMigrations,
  Worker,
  type WorkerOptions,
} from 'bullmq'
import pg from 'pg'
import { CONNECT_TIMEOUT_MS } from '../../db/connect.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { causeOf, SettingError } from '../../lib/errors.ts'

export type AnyQueue = Pick<
  Queue,
  'add' | 'addBulk' | 'getJobCountByTypes' | 'getJobSchedulers' | 'upsertJobScheduler' | 'removeJobScheduler'
> &
  Connected
export type AnyWorker = Connected

interface Connected {
  on(event: 'error', listener: OnError): unknown
  waitUntilReady(): Promise<unknown>
  close(): Promise<void>
}

/** Where BullMQ keeps its queues. This is the only file that knows whether that is PostgreSQL or Redis. */
export interface Backend {
  queue(name: string): AnyQueue
  worker(name: string, process: (job: Job<unknown>) => Promise<void>, options: Tuning): AnyWorker
  ping(): Promise<unknown>
  /** Close the queues and workers first. */
  close(): Promise<void>
}

export interface BackendAddress {
  readonly databaseUrl: string
  readonly redisUrl?: string
}

type Tuning = Omit<WorkerOptions, 'connection'>
type OnError = (error: Error) => void

/** Each worker holds one connection for LISTEN, and the rest are shared. */
const POSTGRES_CONNECTIONS = 13
const REDIS_PREFIX = 'deckhand'
const RECONNECT_MS = SECOND_MS / 2

export function openBackend({ databaseUrl, redisUrl }: BackendAddress, onError: OnError): Promise<Backend> {
  return redisUrl ? openRedis(redisUrl, onError) : openPostgres(databaseUrl, onError)
}

async function openPostgres(url: string, onError: OnError): Promise<Backend> {
  const pool = new pg.Pool({
    connectionString: url,
    max: POSTGRES_CONNECTIONS,
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'deckhand-queues',
    // A job lost in a crash is relayed again from the outbox, so commits here need not wait for fsync.
    onConnect: (client) => client.query(`set search_path = ${DEFAULT_SCHEMA}; set synchronous_commit = off`),
  })
  pool.setMaxListeners(0)
  pool.on('connect', (client) => client.on('error', onError)).on('error', onError)
  try {
    const client = await pool.connect()
    await runMigrations(client).finally(() => client.release())
  } catch (error) {
    await pool.end()
    throw error
  }
  const connection = withDelayedErrors(pool)
  return {
    queue: (name) => new Queue(name, { connection }, createPostgresBackend),
    worker: (name, process, options) => new Worker(name, process, { ...options, connection }, createPostgresBackend),
    ping: () => pool.query('select'),
    close: () => pool.end(),
  }
}

/**
 * Delays query errors. After any error but a refused connection a BullMQ worker retries at once, which would busy-loop.
 */
function withDelayedErrors(pool: PgPool): PgPool {
  return {
    connect: pool.connect.bind(pool),
    end: pool.end.bind(pool),
    on: pool.on.bind(pool),
    removeAllListeners: pool.removeAllListeners.bind(pool),
    query: (text, values) =>
      pool.query(text, values).catch((error) => sleep(RECONNECT_MS).then(() => Promise.reject(error))),
  }
}

export async function openRedis(url: string, onError: OnError): Promise<Backend> {
  const { Redis } = await import('ioredis')
  const shared = { lazyConnect: true, connectTimeout: CONNECT_TIMEOUT_MS, retryStrategy: () => RECONNECT_MS }
  // While Redis is down, workers block until it is back. Everything else fails fast and leaves its work in the outbox.
  const failFast = new Redis(url, { ...shared, enableOfflineQueue: false, commandTimeout: CONNECT_TIMEOUT_MS })
  const blocking = new Redis(url, { ...shared, maxRetriesPerRequest: null }).on('error', onError)
  const close = async () => {
    failFast.disconnect()
    blocking.disconnect()
  }

  // `connect` says only that the connection closed; the reason comes as an event.
  let firstError: Error | undefined
  failFast.once('error', (error) => {
    firstError = error
  })
  try {
    await failFast.on('error', () => {}).connect()
    await failFast.ping()
  } catch (error) {
    await close()
    const cause = firstError ?? error
    const advice = 'Check that it runs, and the address and password; or unset this to keep the queues in PostgreSQL.'
    throw new SettingError('REDIS_URL', `cannot use Redis (${causeOf(cause)}). ${advice}`, { cause })
  }
  return {
    queue: (name) => new Queue(name, { connection: failFast, prefix: REDIS_PREFIX }),
    worker: (name, process, options) =>
      new Worker(name, process, { ...options, connection: blocking, prefix: REDIS_PREFIX }),
    ping: () => failFast.ping(),
    close,
  }
}
