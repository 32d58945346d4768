import { readdir } from 'node:fs/promises'
import { isDeepStrictEqual } from 'node:util'
import {
  CompiledQuery,
  DEFAULT_MIGRATION_LOCK_TABLE,
  DEFAULT_MIGRATION_TABLE,
  Kysely,
  type Migration,
  Migrator,
  PostgresDialect,
  type PostgresPoolClient,
  sql,
} from 'kysely'
import type pg from 'pg'
import type { Database } from './connect.ts'
import { MIGRATIONS_FOLDER, namesCreatedBy, OWN_MARK, OWN_OBJECTS, readMigration } from './own-objects.ts'
import type { Tables } from './tables.ts'

const FILE_NAME = /^\d{4}-[a-z0-9-]+\.sql$/

export const MIGRATOR_TABLES = { applied: DEFAULT_MIGRATION_TABLE, lock: DEFAULT_MIGRATION_LOCK_TABLE }
/** The advisory lock that Kysely's migrator takes. */
export const MIGRATION_LOCK = 3853314791062309107n

const NESTED: Record<string, string> = {
  begin: 'savepoint migrating',
  commit: 'release migrating',
  rollback: 'rollback to migrating',
}

/** Applies what is missing, all or nothing, and returns the names. Processes that start together take turns. */
export async function migrate(db: Database): Promise<string[]> {
  const names = await knownMigrations()
  return (await isUpToDate(db, names)) ? [] : apply(migrator(db, names))
}

/** One small query, where Kysely's migrator reads every column of every table twice. Any doubt is left to it. */
function isUpToDate(db: Database, names: readonly string[]): Promise<boolean> {
  return sql<{ name: string }>`select name from ${sql.table(MIGRATOR_TABLES.applied)}`.execute(db).then(
    ({ rows }) => isDeepStrictEqual(rows.map(({ name }) => name).sort(), names),
    () => false,
  )
}

/** Applies those of `names` that are missing, inside the transaction that the client has begun. */
export function migrateWithin(client: pg.Client, names: readonly string[]): Promise<string[]> {
  const query = (text: string, values: unknown[]) => client.query(NESTED[text] ?? text, values)
  // Kysely's type also promises cursors, which the migrator never asks for.
  const connection = { query, release() {} } as unknown as PostgresPoolClient
  const pool = { connect: async () => connection, async end() {} }
  return apply(migrator(new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }), names))
}

export async function pendingMigrations(db: Database): Promise<string[]> {
  const all = await migrator(db, await knownMigrations()).getMigrations()
  return all.filter(({ executedAt }) => !executedAt).map(({ name }) => name)
}

export async function knownMigrations(): Promise<string[]> {
  const files = (await readdir(MIGRATIONS_FOLDER)).filter((file) => FILE_NAME.test(file))
  return files.map((file) => file.slice(0, -'.sql'.length)).sort()
}

async function apply(migrator: Migrator): Promise<string[]> {
  const { error, results = [] } = await migrator.migrateToLatest()
  const failed = results.find(({ status }) => status === 'Error')
  if (failed) throw new Error(`Migration ${failed.migrationName} failed: ${error}`, { cause: error })
  if (error) throw error
  return results.map(({ migrationName }) => migrationName)
}

function migrator(db: Kysely<Tables>, names: readonly string[]): Migrator {
  const getMigrations = async () => Object.fromEntries(names.map((name) => [name, sqlMigration(name)]))
  return new Migrator({ db, provider: { getMigrations }, allowUnorderedMigrations: true })
}

function sqlMigration(name: string): Migration {
  return {
    async up(db) {
      const text = await readMigration(name)
      await db.executeQuery(CompiledQuery.raw(text))
      const made = await db.executeQuery<{ kind: string; identity: string }>(
        CompiledQuery.raw(`${OWN_OBJECTS} and name = any($1)`, [namesCreatedBy(text)]),
      )
      const marks = made.rows.map(({ kind, identity }) => `comment on ${kind} ${identity} is '${OWN_MARK}'`)
      if (marks.length > 0) await db.executeQuery(CompiledQuery.raw(marks.join(';')))
    },
  }
}
