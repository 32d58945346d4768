import type { PostgresPool } from 'kysely'
import pg from 'pg'
import { Batch, type Call, type Known, type Prepared } from './batch.ts'
import { SECOND_MS } from './clock.ts'

/**
 * One connection's way to the server. A round trip costs more than most statements do, so those that are asked for
 * side by side travel together, and a write whose result nobody reads waits for the next that is read.
 */
export interface Pipeline {
  ask<Row>(statement: Prepared, values: readonly unknown[]): Promise<Row[]>
  /** If it fails, whatever is next waited for fails with its error. */
  post(statement: Prepared, values: readonly unknown[]): void
  begin(): void
  commit(): Promise<void>
  rollback(): Promise<void>
  /** This connection alone, for Kysely. Its queries keep their place among the others. */
  readonly asPool: PostgresPool
}

const BEGIN = { name: 'begin', text: 'begin' }
const COMMIT = { name: 'commit', text: 'commit' }
const DISCARD_PLANS = { name: 'discard', text: 'discard plans' }

/** A plan made while a table was small reads all of it, and would stay until the grown table is next analysed. */
const PLAN_LIFE_MS = 5 * SECOND_MS

/** A migration can change what a prepared `select *` returns, and PostgreSQL then refuses it until it is parsed again. */
let generation = 0

export function isPlanOutdated(error: unknown): boolean {
  return error instanceof Error && 'routine' in error && error.routine === 'RevalidateCachedQuery'
}

const { prepareValue } = (pg as unknown as { utils: { prepareValue(value: unknown): unknown } }).utils

export function createPipeline(client: pg.PoolClient): Pipeline {
  const known: Known = new Map()
  let knownIn = generation
  let plannedAtMs = performance.now()
  let waiting: Call[] = []
  let isDeparting = false
  /** What broke the transaction, until someone has been told. Every statement after it only says that it is broken. */
  let cause: unknown

  function onFailure(error: unknown): void {
    cause ??= error
    if (isPlanOutdated(error)) generation++
  }

  function blame(error: unknown): unknown {
    const first = cause ?? error
    cause = undefined
    return first
  }

  function depart(): void {
    isDeparting = false
    if (waiting.length > 0) client.query(new Batch(client, known, waiting, onFailure))
    waiting = []
  }

  function board(call: Call): void {
    waiting.push(call)
    // By then, all that has come in has been read, and whatever it leads to has boarded.
    if (!isDeparting) setImmediate(depart)
    isDeparting = true
  }

  function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    const { stream } = client.connection
    stream.cork()
    depart()
    const result = client.query(text, values)
    stream.uncork()
    return result.catch((error: unknown) => Promise.reject(blame(error)))
  }

  const sole = { query, release() {} }
  return {
    ask: <Row>(statement: Prepared, values: readonly unknown[]) =>
      new Promise<Row[]>((resolve, reject) => {
        const done = (rows: unknown[]): void => resolve(rows as Row[])
        board({ statement, values: values.map(toWire), done, failed: (error) => reject(blame(error)) })
      }),
    post: (statement, values) => void waiting.push({ statement, values: values.map(toWire) }),
    begin() {
      if (knownIn !== generation) known.clear()
      knownIn = generation
      cause = undefined
      waiting.push({ statement: BEGIN, values: [] })
      if (performance.now() - plannedAtMs < PLAN_LIFE_MS) return
      plannedAtMs = performance.now()
      waiting.push({ statement: DISCARD_PLANS, values: [] })
    },
    commit: () =>
      new Promise((resolve, reject) => {
        const failed = (error: unknown): void => reject(blame(error))
        const done = (_rows: unknown, tag: string): void =>
          tag === 'COMMIT' ? resolve() : failed(new Error('The transaction had failed, and was rolled back'))
        waiting.push({ statement: COMMIT, values: [], done, failed })
        depart()
      }),
    async rollback() {
      await query('rollback', [])
    },
    asPool: { connect: async () => sole, end: async () => {} } as unknown as PostgresPool,
  }
}

function toWire(value: unknown): unknown {
  return prepareValue(value)
}
