import { readdir, readFile } from 'node:fs/promises'
import { CompiledQuery, type Migration, Migrator } from 'kysely'
import type { Database } from './tables.ts'

const FOLDER = new URL('../migrations/', import.meta.url)
const FILE_NAME = /^\d{4}-[a-z0-9-]+\.sql$/

/** Applies what is missing, all or nothing, and returns the names. Processes that start together take turns. */
export async function migrate(db: Database): Promise<string[]> {
  const { error, results = [] } = await migrator(db).migrateToLatest()
  const failed = results.find(({ status }) => status === 'Error')
  if (failed) throw new Error(`Migration ${failed.migrationName} failed: ${error}`, { cause: error })
  if (error) throw error
  return results.map(({ migrationName }) => migrationName)
}

export async function pendingMigrations(db: Database): Promise<string[]> {
  const all = await migrator(db).getMigrations()
  return all.filter(({ executedAt }) => !executedAt).map(({ name }) => name)
}

function migrator(db: Database): Migrator {
  return new Migrator({ db, provider: { getMigrations }, allowUnorderedMigrations: true })
}

async function getMigrations(): Promise<Record<string, Migration>> {
  const files = (await readdir(FOLDER)).filter((file) => FILE_NAME.test(file))
  return Object.fromEntries(files.map((file) => [file.slice(0, -'.sql'.length), sqlMigration(file)]))
}

function sqlMigration(file: string): Migration {
  return {
    async up(db) {
      await db.executeQuery(CompiledQuery.raw(await readFile(new URL(file, FOLDER), 'utf8')))
    },
  }
}
