import type { PostgresPool } from 'kysely'
import pg from 'pg'
import { Batch, type Call, type Prepared } from './batch.ts'
import { invalidateIfOutdated, planCacheOf } from './plan-cache.ts'

/**
 * Batches one transaction's statements, since a round trip costs more than most statements do. Concurrent queries are
 * sent together, and a deferred write is sent with the next query or the commit. See README.md for the invariants.
 */
export interface Pipeline {
  query<Row>(statement: Prepared, values: readonly unknown[]): Promise<Row[]>
  /** Queues a write without sending it. If it fails, the next query or the commit rejects with its error. */
  defer(statement: Prepared, values: readonly unknown[]): void
  commit(): Promise<void>
  rollback(): Promise<void>
  /** For Kysely. Each of its queries runs after everything that is queued by then. */
  readonly asPool: PostgresPool
}

const BEGIN = { name: 'begin', text: 'begin' }
const COMMIT = { name: 'commit', text: 'commit' }
/** `in_failed_sql_transaction`: the error of every statement after the one that aborted the transaction. */
const ALREADY_FAILED = '25P02'

const { prepareValue } = (pg as unknown as { utils: { prepareValue(value: unknown): unknown } }).utils

/** Begins a transaction. After it ends the connection may be reused, so any further statement throws. */
export function openPipeline(client: pg.PoolClient): Pipeline {
  const { known, setup } = planCacheOf(client)
  let waiting: Call[] = [BEGIN, ...setup].map((statement) => ({ statement, values: [] }))
  let isFlushScheduled = false
  let hasEnded = false
  let brokenBy: Error | undefined

  function causeOf(error: Error): Error {
    invalidateIfOutdated(error)
    if (!('code' in error && error.code === ALREADY_FAILED)) brokenBy = error
    return brokenBy ?? error
  }

  function checkOpen(): void {
    if (hasEnded) throw new Error('The transaction has ended')
  }

  function enqueue(
    statement: Prepared,
    values: readonly unknown[],
    done?: Call['done'],
    failed?: Call['failed'],
  ): void {
    checkOpen()
    waiting.push({ statement, values: values.map((value) => prepareValue(value)), done, failed })
  }

  function flush(): void {
    isFlushScheduled = false
    if (waiting.length > 0) client.query(new Batch(client, known, waiting, causeOf))
    waiting = []
  }

  function send(text: string, values: unknown[]): Promise<pg.QueryResult> {
    return new Promise((resolve, reject) => {
      const { stream } = client.connection
      stream.cork()
      flush()
      client.query(text, values, (error, result) => (error ? reject(causeOf(error)) : resolve(result)))
      stream.uncork()
    })
  }

  async function kyselyQuery(text: string, values: unknown[]): Promise<pg.QueryResult> {
    checkOpen()
    return send(text, values)
  }

  return {
    query: <Row>(statement: Prepared, values: readonly unknown[]) =>
      new Promise<Row[]>((resolve, reject) => {
        enqueue(statement, values, (rows) => resolve(rows as Row[]), reject)
        // `setImmediate` runs after pending I/O and its promise callbacks, so the queries that those issue join this
        // batch.
        if (!isFlushScheduled) setImmediate(flush)
        isFlushScheduled = true
      }),
    defer: (statement, values) => enqueue(statement, values),
    commit: () =>
      new Promise((resolve, reject) => {
        // COMMIT in an aborted transaction rolls back without an error, and only its command tag shows that.
        enqueue(COMMIT, [], (_rows, tag) => (tag === 'COMMIT' ? resolve() : reject(brokenBy)), reject)
        hasEnded = true
        flush()
      }),
    async rollback() {
      hasEnded = true
      await send('rollback', [])
    },
    asPool: {
      connect: async () => ({ query: kyselyQuery, release() {} }),
      end: async () => {},
    } as unknown as PostgresPool,
  }
}
