import type { Writable } from 'node:stream'
import type { PostgresPool, PostgresPoolClient } from 'kysely'
import type pg from 'pg'

/** Statements that each connection plans only once, by their text. */
const prepared = new Map<string, { id: number; isAwaited: boolean }>()
/** Each takes memory in every connection. */
const MAX_PREPARED = 100
/** A migration can change what a prepared `select *` returns, and PostgreSQL then refuses it under its old name. */
let generation = 0

export function isPlanOutdated(error: unknown): boolean {
  return error instanceof Error && 'routine' in error && error.routine === 'RevalidateCachedQuery'
}

export function markPrepared(text: string, { isAwaited }: { isAwaited: boolean }): void {
  if (!prepared.has(text) && prepared.size < MAX_PREPARED) prepared.set(text, { id: prepared.size, isAwaited })
}

/**
 * A round trip costs more than most statements do. So `begin`, and writes whose result nobody reads, are not waited
 * for: they travel with the next statement that is. If one fails, that statement, or the commit, fails with its error.
 */
export function pipelined(pool: pg.Pool): PostgresPool {
  const wrapped = new WeakMap<pg.PoolClient, PostgresPoolClient>()
  return {
    async connect() {
      const client = await pool.connect()
      const wrapper = wrapped.get(client) ?? wrap(client)
      wrapped.set(client, wrapper)
      return wrapper
    },
    end: () => pool.end(),
  }
}

function wrap(client: pg.PoolClient): PostgresPoolClient {
  const socket = (client as unknown as { connection: { stream: Writable } }).connection.stream
  let isInTransaction = false
  let unheard: unknown

  async function query(text: string, values: unknown[]): Promise<Pick<pg.QueryResult, 'rows'>> {
    const known = prepared.get(text)
    const isAwaited = text !== 'begin' && (!isInTransaction || (known?.isAwaited ?? true))
    if (text === 'begin' || text === 'commit' || text === 'rollback') isInTransaction = text === 'begin'
    if (text === 'begin') unheard = undefined

    if (!isAwaited && !socket.writableCorked) socket.cork()
    const result = client.query({ text, values, name: known && `${generation}.${known.id}` })
    if (!isAwaited) {
      result.catch((error: unknown) => (unheard ??= error))
      return { rows: [] }
    }
    socket.uncork()
    try {
      const answer = await result
      if (unheard && text !== 'rollback') throw unheard
      return answer
    } catch (error) {
      const first = unheard ?? error
      if (isPlanOutdated(first)) generation++
      throw first
    } finally {
      unheard = undefined
    }
  }

  return { query, release: (discard?: boolean) => client.release(discard) } as unknown as PostgresPoolClient
}
