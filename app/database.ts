import { sql } from 'kysely'
import { type Budget, divideConnections, type Needs } from '../db/budget.ts'
import { connect, type Database, type PoolOptions } from '../db/connect.ts'
import { joinEmbeddedServer } from '../db/embedded/server.ts'
import type { PoolEvents } from '../db/pool.ts'
import { poolsByTransaction } from '../db/pooler.ts'
import { tlsAttempts } from '../db/tls.ts'
import { causeOf, SettingError } from '../lib/errors.ts'
import { connectionAdvice, poolerAdvice } from './database-advice.ts'
import type { Settings } from './settings.ts'

export interface OpenDatabase {
  readonly db: Database
  /** For further connections: it has the TLS options that worked, in pg's terms. */
  readonly url: string
  /** The setting that an error about this database should name. */
  readonly setting: 'DATABASE_URL' | 'DATA_DIR'
  readonly budget: Budget
  close(): Promise<void>
}

/** The first version with `unique nulls not distinct`. */
const OLDEST_MAJOR = 15

/** The server that `DATABASE_URL` names, or else the embedded one. It has answered by the time this resolves. */
export async function openDatabase(
  { databaseUrl, dataDir, databasePoolSize, env }: Settings,
  onError: (error: unknown) => void,
  { onFull, ...needs }: Needs & Pick<PoolEvents, 'onFull'> = {},
): Promise<OpenDatabase> {
  const setting = databaseUrl ? 'DATABASE_URL' : 'DATA_DIR'
  const embedded = databaseUrl ? undefined : await joinEmbeddedServer(dataDir, { onError })
  // One connection keeps the embedded server running.
  const budget = divideConnections(databasePoolSize - (embedded ? 1 : 0), needs)
  let opened: Database | undefined
  const close = async () => opened?.destroy().finally(embedded?.leave) ?? embedded?.leave()
  try {
    const urls = embedded ? [embedded.url] : attemptsAt(databaseUrl ?? '', env)
    const { db, url, major } = await firstToAnswer(urls, { ...budget, onError, onFull })
    opened = db
    if (major < OLDEST_MAJOR) {
      throw new SettingError(setting, `this is PostgreSQL ${major}, and Deckhand needs ${OLDEST_MAJOR} or later.`)
    }
    if (db.isProxied() && (await poolsByTransaction(url))) {
      const fault = 'this is a pooler in transaction mode, which loses the locks and settings of a connection.'
      throw new SettingError(setting, `${fault} ${poolerAdvice(url)}`)
    }
    return { db, url, setting, budget, close }
  } catch (cause) {
    await close()
    if (cause instanceof SettingError) throw cause
    throw new SettingError(setting, `cannot use PostgreSQL (${causeOf(cause)}). ${connectionAdvice(cause)}`, { cause })
  }
}

function attemptsAt(url: string, env: NodeJS.ProcessEnv): string[] {
  try {
    return tlsAttempts(url, env)
  } catch (cause) {
    throw new SettingError('DATABASE_URL', `${causeOf(cause)}.`, { cause })
  }
}

/** A refusal that the other choice, of TLS or none, may not meet. */
const ABOUT_TLS = /SSL|TLS|certificate|encryption|insecure/i

async function firstToAnswer(
  [url = '', ...others]: readonly string[],
  options: PoolOptions,
): Promise<{ db: Database; url: string; major: number }> {
  const db = connect(url, options)
  try {
    const query = sql<{ major: number }>`select current_setting('server_version_num')::int / 10000 as major`
    return { db, url, major: (await query.execute(db)).rows[0]?.major ?? 0 }
  } catch (error) {
    await db.destroy()
    if (others.length === 0 || !ABOUT_TLS.test(causeOf(error))) throw error
    return firstToAnswer(others, options)
  }
}
