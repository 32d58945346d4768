import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { knownMigrations, MIGRATION_LOCK, migrateWithin } from '../migrate.ts'
import { isDeadlock } from '../transact.ts'
import {
  advanceSequences,
  appliedMigrations,
  dropStatements,
  foreignDependents,
  guardStatements,
  listTables,
  readSequences,
} from './catalog.ts'
import { BackupError, type Contents } from './format.ts'
import { type BackupReader, madeLater, openBackup } from './reader.ts'
import { inSession, quoted } from './session.ts'

export interface Restored extends Contents {
  /** Tables that no migration makes. Release 0.1.0 backed up every table of the schema. */
  readonly leftOut: string[]
}

const CLEARING_TRIES = 10

/** Builds the schema that the backup was made with, loads it, and migrates on from there: all of that, or nothing. */
export async function restore(url: string, source: Readable, { replace }: { replace: boolean }): Promise<Restored> {
  try {
    const backup = await openBackup(source)
    const { header } = backup
    const known = await knownMigrations()
    if (header.migrations.some((name) => !known.includes(name))) throw madeLater(header)

    return await inSession(url, '', async (client) => {
      await client.query(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`)
      await checkTarget(client, known, replace)
      const usedIds = await readSequences(client)
      await clear(client)
      await migrateWithin(client, header.migrations)
      const loaded = await load(client, backup)
      await migrateWithin(client, known)
      // Buttons and jobs made after the backup still exist, so their ids must not be reused for other rows.
      await advanceSequences(client, usedIds)
      await client.query(`analyze ${await allTables(client)}`)
      return { header, ...loaded }
    })
  } finally {
    source.destroy()
  }
}

async function checkTarget(client: pg.Client, known: string[], replace: boolean): Promise<void> {
  const { rowCount: isUtf8 } = await client.query(`select where current_setting('server_encoding') = 'UTF8'`)
  if (!isUtf8) throw new BackupError('This database is not UTF-8. Make one with `createdb -E UTF8 -T template0`.')
  const applied = await appliedMigrations(client)
  if (applied.length === 0) return
  if (!applied.some((name) => known.includes(name))) {
    throw new BackupError('This database holds another program’s migrations. Give Deckhand a database of its own.')
  }
  if (!replace) {
    throw new BackupError('This database already holds an installation. To put the backup in its place, add --replace.')
  }
  const dependents = await foreignDependents(client)
  if (dependents.length > 0) {
    throw new BackupError(
      `These refer to Deckhand’s tables, and would be damaged: ${dependents.join(', ')}. Drop those views or foreign keys first.`,
    )
  }
}

/** Running processes lock tables in any order, so this retries on deadlock. From here until the commit, they wait. */
async function clear(client: pg.Client): Promise<void> {
  const statements = await dropStatements(client)
  await client.query('savepoint clearing')
  for (let tries = 1; ; tries++) {
    try {
      return void (await client.query(statements))
    } catch (error) {
      if (!isDeadlock(error) || tries === CLEARING_TRIES) throw error
      await client.query('rollback to clearing')
    }
  }
}

async function load(client: pg.Client, backup: BackupReader): Promise<Omit<Restored, 'header'>> {
  const tables = await listTables(client)
  const guards = await guardStatements(client)
  await client.query(guards.lift)
  // A migration may have inserted seed rows, and the backup has their current version.
  await client.query(`truncate ${await allTables(client)}`)

  const rows: Record<string, number> = {}
  const leftOut: string[] = []
  let section = await backup.section()
  for (; 'table' in section; section = await backup.section()) {
    const { table, columns } = section
    if (tables.some(({ name }) => name === table)) rows[table] = await copyIn(client, table, columns, backup)
    else {
      leftOut.push(table)
      for await (const _ of backup.rows());
    }
  }
  await backup.end()
  await advanceSequences(client, section.sequences)
  await client.query(guards.restore)
  return { rows, leftOut }
}

async function copyIn(client: pg.Client, table: string, columns: string[], backup: BackupReader): Promise<number> {
  const copy = client.query(copyFrom(`copy ${quoted(table)} (${quoted(...columns)}) from stdin`))
  await pipeline(backup.rows(), copy).catch((cause) => {
    throw cause instanceof pg.DatabaseError
      ? new BackupError(`The table ${table} could not be loaded: ${cause.message}.`, { cause })
      : cause
  })
  return copy.rowCount
}

async function allTables(client: pg.Client): Promise<string> {
  return quoted(...(await listTables(client)).map(({ name }) => name))
}
