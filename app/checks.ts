import { Kysely, PostgresDialect, sql } from 'kysely'
import { pino } from 'pino'
import type { Adapter, Finding } from '../bots/dialog/contract/adapter.ts'
import type { Database } from '../db/connect.ts'
import { pendingMigrations } from '../db/migrate.ts'
import type { Tables } from '../db/tables.ts'
import { openRedis } from '../jobs/bullmq/backend.ts'
import { SECOND_MS, systemClock } from '../lib/clock.ts'
import { causeOf } from '../lib/errors.ts'
import { openDatabase } from './database.ts'
import { configuredPlatforms } from './platforms.ts'
import type { Settings } from './settings.ts'
import { wire } from './wiring.ts'

/** Checks every part that has a setting. One that is broken does not keep the others from being checked. */
export async function* runChecks(settings: Settings): AsyncGenerator<Finding> {
  const { redisUrl, model, limits } = settings
  const opened = await openDatabase(settings, () => {}).catch(failure)
  const db = 'db' in opened ? opened.db : noDatabase()
  try {
    yield 'db' in opened ? await checkDatabase(db).catch(failure) : opened
    if (redisUrl) yield await checkRedis(redisUrl).catch(failure)
    yield* await checkPlatforms(settings, db).catch((error) => [failure(error)])
    if (model) yield* (await import('../jobs/model/checkup.ts')).checkModel(model, limits.aiSeconds * SECOND_MS)
  } finally {
    if ('db' in opened) await opened.close()
  }
}

/** A stand-in for when no database could be opened. Most of an adapter's checks need none. */
function noDatabase(): Database {
  const refuse = () => Promise.reject(new Error('the database is out of reach'))
  return Object.assign(new Kysely<Tables>({ dialect: new PostgresDialect({ pool: refuse }) }), {
    acquire: refuse,
    reservedConnections: 0,
    isProxied: () => false,
  })
}

async function checkDatabase(db: Database): Promise<Finding> {
  const { rows } = await sql<{ version: string; encoding: string; mayCreate: boolean }>`
    select current_setting('server_version') as version, current_setting('server_encoding') as encoding,
      has_database_privilege(current_database(), 'create') and has_schema_privilege(current_schema(), 'create') as may_create`.execute(
    db,
  )
  const [{ version, encoding, mayCreate } = { version: '', encoding: '', mayCreate: false }] = rows
  const name = `PostgreSQL ${version}`
  if (encoding !== 'UTF8') {
    const remedy = 'Make a database with `createdb --encoding=UTF8 --template=template0` and name it in DATABASE_URL.'
    return { ok: false, text: `${name} stores text as ${encoding}, which cannot hold every language.`, remedy }
  }
  if (!mayCreate) {
    const remedy = 'Make the user in DATABASE_URL the owner of the database.'
    return { ok: false, text: `${name} does not let this user create tables.`, remedy }
  }
  const pending = (await pendingMigrations(db)).length
  return { ok: true, text: `${name} answers, and ${pending ? 'will be migrated at the next start' : 'is up to date'}.` }
}

async function checkRedis(redisUrl: string): Promise<Finding> {
  const backend = await openRedis(redisUrl, () => {})
  await backend.close()
  return { ok: true, text: 'Redis answers.' }
}

async function checkPlatforms(settings: Settings, db: Database): Promise<Finding[]> {
  const platforms = configuredPlatforms(settings.env)
  const { adapters } = await wire(settings, { db, clock: systemClock, log: pino({ enabled: false }), platforms })
  if (adapters.length === 0) {
    return [{ ok: false, text: 'No platform is configured.', remedy: 'Set a bot token, or LOCAL_CHAT=on.' }]
  }
  return (await Promise.all(adapters.map(checkAdapter))).flat()
}

function checkAdapter(adapter: Adapter): Promise<Finding[]> {
  return adapter
    .checkup()
    .catch((error) => [{ ok: false, text: `${adapter.platform} could not be checked: ${causeOf(error)}` }])
}

/** A `SettingError` already has the remedy in its message. */
function failure(error: unknown): Finding {
  return { ok: false, text: causeOf(error) }
}
