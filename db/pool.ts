import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { MINUTE_MS } from '../lib/clock.ts'
import { CONNECT_TIMEOUT_MS, serverPid } from './client.ts'
import { isFull, markOutage } from './outage.ts'
import { TlsClient } from './tls-client.ts'

export interface PoolEvents {
  /** Called when a connection breaks. The pool replaces it, and a query that was using it rejects. */
  readonly onError?: (error: Error) => void
  /** Called when the server has no connection to spare. The work waits for one that this process has. */
  readonly onFull?: (error: Error) => void
}

export interface Pool {
  /** Every rejection counts as an outage. */
  connect(): Promise<pg.PoolClient>
  end(): Promise<void>
  /** Whether a connection has turned out to go through a pooler or a proxy. */
  readonly isProxied: boolean
}

interface PoolConfig extends pg.PoolConfig {
  readonly max: number
  /** Statements for each new connection. */
  readonly setup?: string
  /** Lends a connection while this pool has none and the server is full. */
  readonly lender?: Pool
}

const WHEN_FULL = { retryMs: 100, growAgainMs: MINUTE_MS }
/** pg's pool applies the connect timeout also to the wait for one of its own connections. */
const QUEUE = { timeoutMessage: 'timeout exceeded when trying to connect', longestMs: MINUTE_MS }

/** pg's pool, which also makes do with fewer connections when the server has no more. */
export function openPool({ setup, lender, ...config }: PoolConfig, { onError, onFull }: PoolEvents): Pool {
  let isProxied = false
  let shrunk: NodeJS.Timeout | undefined

  function reportError(error: Error): void {
    markOutage(error)
    if (!isFull(error)) onError?.(error)
  }

  async function onConnect(client: pg.ClientBase): Promise<void> {
    // An 'error' event with no listener ends the process, and the pool listens to a client only while it is idle.
    client.setMaxListeners(0).on('error', reportError)
    // A pooler gives its clients process ids of its own making.
    if ((await serverPid(client)) !== Reflect.get(client, 'processID')) isProxied = true
    if (setup) await client.query(setup)
  }

  const pool = new pg.Pool({ ...config, Client: TlsClient, pipeline: true, onConnect }).on('error', () => {})
  let releases = 0
  pool.on('release', (error) => {
    if (!error) releases++
  })

  function shrink(): void {
    pool.options.max = Math.max(pool.totalCount, 1)
    shrunk ??= setTimeout(() => {
      pool.options.max = config.max
      shrunk = undefined
    }, WHEN_FULL.growAgainMs).unref()
  }

  async function connect(): Promise<pg.PoolClient> {
    const giveUpAtMs = performance.now() + CONNECT_TIMEOUT_MS
    const leaveQueueAtMs = performance.now() + QUEUE.longestMs
    for (;;) {
      if (lender && shrunk && pool.totalCount === 0) return lender.connect()
      const releasesBefore = releases
      try {
        return await pool.connect()
      } catch (error) {
        // A queue that moves is a burst of work, such as a chat answering a quiz, and no outage.
        const isMoving = (error as Error).message === QUEUE.timeoutMessage && releases > releasesBefore
        if (isMoving && performance.now() < leaveQueueAtMs) continue
        if (!pool.ending) markOutage(error)
        if (!isFull(error)) throw error
        onFull?.(error as Error)
        shrink()
        if (performance.now() > giveUpAtMs) throw error
        await sleep(WHEN_FULL.retryMs)
      }
    }
  }

  return {
    connect,
    async end() {
      clearTimeout(shrunk)
      if (!pool.ending) await pool.end()
    },
    get isProxied() {
      return isProxied
    },
  }
}
