import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type createPostgresBackend,
  DEFAULT_SCHEMA,
  type Job,
  type PgPool,
  PostgresConnection,
  PostgresQueueBackend,
  Queue,
  runMigrations,
  Worker,
  type WorkerOptions,
} from 'bullmq'
import { clientConfig } from '../../db/client.ts'
import { openPool, type Pool, type PoolEvents } from '../../db/pool.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { connectRedis, REDIS_PREFIX } from './redis.ts'

export type AnyQueue = Pick<
  Queue,
  | 'add'
  | 'addBulk'
  | 'getJobCountByTypes'
  | 'getJobSchedulers'
  | 'upsertJobScheduler'
  | 'removeJobScheduler'
  | 'obliterate'
> &
  Connected
export type AnyWorker = Connected

interface Connected {
  on(event: 'error', listener: OnError): unknown
  waitUntilReady(): Promise<unknown>
  close(): Promise<void>
}

/** Where BullMQ keeps its queues. Its users do not know whether that is PostgreSQL or Redis. */
export interface Backend {
  queue(name: string): AnyQueue
  worker(name: string, process: (job: Job<unknown>) => Promise<void>, options: Tuning): AnyWorker
  ping(): Promise<unknown>
  /** Close the queues and workers first. */
  close(): Promise<void>
}

export interface BackendAddress extends Pick<PoolEvents, 'onFull'> {
  readonly databaseUrl: string
  /** For queues in PostgreSQL: at least 2, since one only listens. */
  readonly connections?: number
  readonly redisUrl?: string
}

type Tuning = Omit<WorkerOptions, 'connection'>
type OnError = (error: Error) => void

const RECONNECT_MS = SECOND_MS / 2

export function openBackend(address: BackendAddress, onError: OnError): Promise<Backend> {
  return address.redisUrl ? openRedis(address.redisUrl, onError) : openPostgres(address, onError)
}

/** BullMQ would give each worker a connection to LISTEN on. They all listen to one channel, so they can share it. */
class SharedConnection extends PostgresConnection {
  /** Each queue and worker calls this as it closes. */
  override async close(): Promise<void> {}

  end(): Promise<void> {
    return super.close()
  }
}

async function openPostgres(address: BackendAddress, onError: OnError): Promise<Backend> {
  const { databaseUrl, connections: max = 3, onFull } = address
  // A job lost in a crash is relayed again from the outbox, so commits here need not wait for fsync.
  const setup = `set search_path = ${DEFAULT_SCHEMA}; set synchronous_commit = off`
  const config = { ...clientConfig(databaseUrl, 'deckhand-queues'), setup }
  const listener = openPool({ ...config, max: 1 }, { onError, onFull })
  const pool = openPool({ ...config, max: max - 1 }, { onError, onFull })
  const connection = forBullMq(pool, listener)
  const shared = new SharedConnection(connection).setMaxListeners(0)
  const close = () => shared.end().finally(() => Promise.all([pool.end(), listener.end()]))
  try {
    const client = await pool.connect()
    await runMigrations(client).finally(() => client.release())
    await shared.waitUntilReady()
  } catch (error) {
    await close()
    throw error
  }
  const backendOf: typeof createPostgresBackend = (name, options) =>
    new PostgresQueueBackend(shared, name, options, true)
  return {
    queue: (name) => new Queue(name, { connection }, backendOf),
    worker: (name, process, options) => new Worker(name, process, { ...options, connection }, backendOf),
    ping: () => connection.query('select'),
    close,
  }
}

/** BullMQ takes a client from its pool only to check the schema and to listen, and sends all else by `query`. */
function forBullMq(pool: Pool, listener: Pool): PgPool {
  const query: PgPool['query'] = async (text, values) => {
    try {
      const client = await pool.connect()
      return await client.query(text, values as unknown[]).finally(() => client.release())
    } catch (error) {
      // After any error but a refused connection a BullMQ worker retries at once, which would busy-loop.
      await sleep(RECONNECT_MS)
      throw error
    }
  }
  // Errors reach `onError` from the pools themselves.
  return Object.assign(new EventEmitter(), { connect: listener.connect, end: pool.end, query })
}

async function openRedis(url: string, onError: OnError): Promise<Backend> {
  const { failFast, blocking, info, close } = await connectRedis(url, onError)
  const shared = { prefix: REDIS_PREFIX, skipVersionCheck: info === undefined }
  return {
    queue: (name) => new Queue(name, { ...shared, connection: failFast }),
    worker: (name, process, options) => new Worker(name, process, { ...options, ...shared, connection: blocking }),
    ping: () => failFast.ping(),
    close,
  }
}
