import pg from 'pg'

// A new PostgreSQL backend costs tens of milliseconds to fork, fill its caches and plan BullMQ's functions, and a
// story opens about ten. So pools on a reused database keep their connections when they close, for the next story.

/** Keeps two workers' idle connections well under the server's `max_connections`. */
const MOST_IDLE = 16

type Idle = Map<WarmClient, string | undefined>
/** By the database's URL: its idle connections, each with the `application_name` of the pools that may take it. */
const idleAt = new Map<string | undefined, Idle>()

class WarmClient extends pg.Client {
  #config: pg.ClientConfig
  #isOpen = false
  #reset: Promise<unknown> | undefined

  constructor(config: pg.ClientConfig) {
    super(config)
    this.#config = config
    this.connection.once('end', () => {
      this.#isOpen = false
      idleAt.get(config.connectionString)?.delete(this)
    })
  }

  override connect(done: (error?: Error) => void) {
    if (this.#reset) return this.#reset.then(() => done(), done)
    super.connect((error) => {
      this.#isOpen = !error
      done(error)
    })
  }

  override end(done: () => void) {
    const idle = idleAt.get(this.#config.connectionString)
    const isReusable = this.#isOpen && this.readyForQuery && this.getTransactionStatus() === 'I'
    if (!idle || !isReusable || idle.size >= MOST_IDLE) return super.end(done)
    this.removeAllListeners().on('error', () => {})
    this.#reset = this.query('reset all; unlisten *; select pg_advisory_unlock_all()')
    this.#reset.then(done, done)
    // At once, since a pool's `end` does not wait for its connections.
    idle.set(this, this.#config.application_name)
  }
}

function takeClient(config: pg.ClientConfig) {
  const idle = idleAt.get(config.connectionString)
  const [client] = [...(idle ?? [])].findLast(([, name]) => name === config.application_name) ?? []
  return client && idle?.delete(client) ? client : new WarmClient(config)
}

pg.Pool = class extends pg.Pool {
  constructor(config?: pg.PoolConfig) {
    super(idleAt.has(config?.connectionString) ? { ...config, Client: takeClient } : config)
  }
}

/** From now on, pools on this URL reuse connections. */
export function keepConnections(url: string) {
  const idle: Idle = new Map()
  idleAt.set(url, idle)
  return { idlePids: () => [...idle.keys()].map(({ processID }) => processID), forget: () => idleAt.delete(url) }
}
