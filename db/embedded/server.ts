import type { ChildProcess } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { SettingError } from '../../lib/errors.ts'
import { CONNECT_TIMEOUT_MS } from '../client.ts'
import { announcedUrl, type Cluster, prepareCluster, spawnServer, stopServer } from './cluster.ts'

export interface EmbeddedServer {
  readonly url: string
  /** Stops the server, unless another process is still using it. */
  leave(): Promise<void>
}

export interface EmbeddedOptions {
  /** Without it nothing is flushed to disk, which suits a throwaway server. */
  readonly durable?: boolean
  readonly onError?: (error: unknown) => void
}

/**
 * A connection that holds `USERS_LOCK` in shared mode, to count as a user of the server. It ends even if its process is
 * killed.
 */
interface Session {
  readonly url: string
  readonly client: pg.Client
}

const USERS_LOCK = 0x6465636b
const START = { pollMs: 20, tries: 5, retryStepMs: 100, reviveAfterMs: 1000 }
/** The errors of a server that is starting, recovering or shutting down, which are transient. */
const CANNOT_CONNECT_NOW = '57P03'
const ADMIN_SHUTDOWN = '57P01'

/**
 * Starts the PostgreSQL in `dataDir`, or joins it where it already runs. No process owns the server: the last to
 * leave stops it, which also takes care of one orphaned by `kill -9`. Should it die, it is started again.
 */
export async function joinEmbeddedServer(dataDir: string, options: EmbeddedOptions = {}): Promise<EmbeddedServer> {
  const { durable = true, onError = () => {} } = options
  const cluster = await prepareCluster(resolve(dataDir), durable).catch(throwDataDirError)
  const first = await connectOrStart(cluster, durable).catch(throwDataDirError)
  const leaving = new AbortController()

  async function keep(session: Session): Promise<Session | undefined> {
    let current: Session | undefined = session
    while (!leaving.signal.aborted) {
      if (current && (await holdUntil(leaving.signal, current))) break
      await sleep(START.reviveAfterMs)
      current = await connectOrStart(cluster, durable, Number(new URL(session.url).port)).catch(
        (error) => void onError(error),
      )
    }
    return current
  }
  const kept = keep(first)

  return {
    url: first.url,
    async leave() {
      if (leaving.signal.aborted) return
      leaving.abort()
      const session = await kept
      if (session) await disconnect(cluster, session)
    },
  }
}

/** False when the connection was lost first. */
function holdUntil(signal: AbortSignal, { client }: Session): Promise<boolean> {
  return new Promise((resolve) => {
    const held = () => resolve(true)
    signal.addEventListener('abort', held)
    client.once('end', () => {
      signal.removeEventListener('abort', held)
      resolve(false)
    })
  })
}

async function connectOrStart(cluster: Cluster, durable: boolean, lastPort?: number): Promise<Session> {
  let server: ChildProcess | undefined
  for (let tries = 0; ; await sleep(START.pollMs)) {
    const session = await tryConnect(cluster)
    if (typeof session === 'object') return session
    const starting = server?.exitCode === null && server.signalCode === null
    if (session === 'busy' || starting) continue
    if (tries === START.tries) throw new Error(await lastLoggedError(cluster))
    // A server refuses to start while another process's is coming up or going down, and not yet or no longer listening.
    await sleep(tries++ * START.retryStepMs)
    server = await spawnServer(cluster, durable, lastPort)
  }
}

async function tryConnect(cluster: Cluster): Promise<Session | 'busy' | 'absent'> {
  const url = await announcedUrl(cluster)
  if (!url) return 'absent'
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  client.on('error', () => {})
  try {
    await client.connect()
    await client.query('select pg_advisory_lock_shared($1)', [USERS_LOCK])
    return { url, client }
  } catch (error) {
    await client.end()
    if (!(error instanceof pg.DatabaseError)) return 'absent'
    if (error.code === CANNOT_CONNECT_NOW || error.code === ADMIN_SHUTDOWN) return 'busy'
    throw error
  }
}

async function disconnect(cluster: Cluster, { client }: Session): Promise<void> {
  try {
    await client.query('select pg_advisory_unlock_shared($1)', [USERS_LOCK])
    const { rows } = await client.query<{ last: boolean }>('select pg_try_advisory_lock($1) as last', [USERS_LOCK])
    if (rows[0]?.last) await stopServer(cluster)
  } finally {
    await client.end()
  }
}

async function lastLoggedError({ logFile }: Cluster): Promise<string> {
  const lines = (await readFile(logFile, 'utf8')).trim().split('\n')
  const error = lines.findLast((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1)
  return `${error?.replace(/^.*(FATAL|PANIC):\s*/, '')} (see ${logFile})`
}

function throwDataDirError(cause: unknown): never {
  if (cause instanceof SettingError || !(cause instanceof Error)) throw cause
  const said = 'stderr' in cause && cause.stderr ? String(cause.stderr) : cause.message
  throw new SettingError('DATA_DIR', `the embedded PostgreSQL cannot run there: ${said.trim()}`, { cause })
}
