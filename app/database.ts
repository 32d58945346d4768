import { sql } from 'kysely'
import type { Database } from '../db/connect.ts'
import { connect } from '../db/connect.ts'
import { joinEmbeddedServer } from '../db/embedded/server.ts'
import { causeOf, SettingError } from '../lib/errors.ts'
import type { Settings } from './settings.ts'

export interface OpenDatabase {
  readonly db: Database
  readonly url: string
  /** The setting that an error about this database should name. */
  readonly setting: 'DATABASE_URL' | 'DATA_DIR'
  close(): Promise<void>
}

/** The first version with `unique nulls not distinct`. */
const OLDEST_MAJOR = 15

/** The server that `DATABASE_URL` names, or else the embedded one. It has answered by the time this resolves. */
export async function openDatabase(settings: Settings, onError: (error: unknown) => void): Promise<OpenDatabase> {
  const { databaseUrl, dataDir, databasePoolSize } = settings
  const setting = databaseUrl ? 'DATABASE_URL' : 'DATA_DIR'
  const server = databaseUrl ? { url: databaseUrl, leave() {} } : await joinEmbeddedServer(dataDir, { onError })
  const db = connect(server.url, { poolSize: databasePoolSize, onError })
  const close = () => db.destroy().finally(server.leave)
  const major = await majorVersion(db).catch(async (cause) => {
    await close()
    const advice = 'Check that it runs, and the address, database name and password.'
    throw new SettingError(setting, `cannot use PostgreSQL (${causeOf(cause)}). ${advice}`, { cause })
  })
  if (major < OLDEST_MAJOR) {
    await close()
    throw new SettingError(setting, `this is PostgreSQL ${major}, and Deckhand needs ${OLDEST_MAJOR} or later.`)
  }
  return { db, url: server.url, setting, close }
}

async function majorVersion(db: Database): Promise<number> {
  const query = sql<{ major: number }>`select current_setting('server_version_num')::int / 10000 as major`
  return (await query.execute(db)).rows[0]?.major ?? 0
}
