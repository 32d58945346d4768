import { sql } from 'kysely'
import { causeOf } from '../db/cause.ts'
import { connect } from '../db/connect.ts'
import { joinEmbeddedServer } from '../db/embedded/server.ts'
import { SettingError } from '../db/setting-error.ts'
import type { Database } from '../db/tables.ts'
import type { Settings } from './settings.ts'

export interface OpenDatabase {
  readonly db: Database
  readonly url: string
  /** Whom to blame when it cannot serve. */
  readonly setting: 'DATABASE_URL' | 'DATA_DIR'
  close(): Promise<void>
}

/** The server that `DATABASE_URL` names, or else the embedded one. It has answered by the time this resolves. */
export async function openDatabase(settings: Settings, onError: (error: unknown) => void): Promise<OpenDatabase> {
  const { databaseUrl, dataDir, databasePoolSize } = settings
  const setting = databaseUrl ? 'DATABASE_URL' : 'DATA_DIR'
  const server = databaseUrl ? { url: databaseUrl, leave() {} } : await joinEmbeddedServer(dataDir, { onError })
  const db = connect(server.url, { poolSize: databasePoolSize, onError })
  const close = () => db.destroy().finally(server.leave)
  try {
    await sql`select`.execute(db)
  } catch (cause) {
    await close()
    const advice = 'Check that it runs, and the address, database name and password.'
    throw new SettingError(setting, `cannot use PostgreSQL (${causeOf(cause)}). ${advice}`, { cause })
  }
  return { db, url: server.url, setting, close }
}
