import type { PostgresPool } from 'kysely'
import pg from 'pg'
import { Batch, type Call, type Prepared } from './batch.ts'
import { beforeUse, noticeOutdatedPlan } from './plans.ts'

/**
 * One transaction's way to the server. A round trip costs more than most statements do, so those that are asked for
 * side by side travel together, and a write whose result nobody reads waits for the next that is read.
 */
export interface Pipeline {
  ask<Row>(statement: Prepared, values: readonly unknown[]): Promise<Row[]>
  /** If it fails, whatever is next waited for fails with its error. */
  post(statement: Prepared, values: readonly unknown[]): void
  commit(): Promise<void>
  rollback(): Promise<void>
  /** For Kysely. Each of its queries goes after all that has been asked or posted by then. */
  readonly asPool: PostgresPool
}

const BEGIN = { name: 'begin', text: 'begin' }
const COMMIT = { name: 'commit', text: 'commit' }
/** All that a statement says when an earlier one has broken its transaction. */
const ALREADY_FAILED = '25P02'

const { prepareValue } = (pg as unknown as { utils: { prepareValue(value: unknown): unknown } }).utils

/** Begins a transaction. Once that has ended the connection may be another's, so nothing more is let through. */
export function openPipeline(client: pg.PoolClient): Pipeline {
  const { known, chores } = beforeUse(client)
  let waiting: Call[] = [BEGIN, ...chores].map((statement) => ({ statement, values: [] }))
  let isDeparting = false
  let hasEnded = false
  let brokenBy: Error | undefined

  function causeOf(error: Error): Error {
    noticeOutdatedPlan(error)
    if (!('code' in error && error.code === ALREADY_FAILED)) brokenBy = error
    return brokenBy ?? error
  }

  function checkOpen(): void {
    if (hasEnded) throw new Error('The transaction has ended')
  }

  function board(statement: Prepared, values: readonly unknown[], done?: Call['done'], failed?: Call['failed']): void {
    checkOpen()
    waiting.push({ statement, values: values.map((value) => prepareValue(value)), done, failed })
  }

  function depart(): void {
    isDeparting = false
    if (waiting.length > 0) client.query(new Batch(client, known, waiting, causeOf))
    waiting = []
  }

  function send(text: string, values: unknown[]): Promise<pg.QueryResult> {
    return new Promise((resolve, reject) => {
      const { stream } = client.connection
      stream.cork()
      depart()
      client.query(text, values, (error, result) => (error ? reject(causeOf(error)) : resolve(result)))
      stream.uncork()
    })
  }

  async function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    checkOpen()
    return send(text, values)
  }

  return {
    ask: <Row>(statement: Prepared, values: readonly unknown[]) =>
      new Promise<Row[]>((resolve, reject) => {
        board(statement, values, (rows) => resolve(rows as Row[]), reject)
        // By then, all that has come in has been read, and whatever it leads to has boarded.
        if (!isDeparting) setImmediate(depart)
        isDeparting = true
      }),
    post: (statement, values) => board(statement, values),
    commit: () =>
      new Promise((resolve, reject) => {
        // PostgreSQL takes the commit of a broken transaction for a rollback, and calls it no error.
        board(COMMIT, [], (_rows, tag) => (tag === 'COMMIT' ? resolve() : reject(brokenBy)), reject)
        hasEnded = true
        depart()
      }),
    async rollback() {
      hasEnded = true
      await send('rollback', [])
    },
    asPool: { connect: async () => ({ query, release() {} }), end: async () => {} } as unknown as PostgresPool,
  }
}
