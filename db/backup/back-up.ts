import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import type pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'
import { knownMigrations, MIGRATION_LOCK } from '../migrate.ts'
import { appliedMigrations, listTables, readSequences } from './catalog.ts'
import { BackupError, type Contents, END_OF_ROWS, FORMAT, type Header, type Section } from './format.ts'
import { inSession, quoted } from './session.ts'

/** Writes a consistent snapshot of the database. It blocks only a migration or a restore. */
export function backUp(url: string, sink: Writable, stamp: { release: string; now: Date }): Promise<Contents> {
  return inSession(url, '', async (client) => {
    // A session-level lock, so that the snapshot is taken after the wait for it.
    await client.query(`select pg_advisory_lock_shared(${MIGRATION_LOCK})`)
    await client.query('commit; begin isolation level repeatable read, read only')
    const migrations = await appliedMigrations(client)
    const known = await knownMigrations()
    if (!migrations.some((name) => known.includes(name))) {
      throw new BackupError('Deckhand has never run on this database. Check DATABASE_URL and DATA_DIR.')
    }
    const { release, now } = stamp
    const header = { format: FORMAT.name, version: FORMAT.version, release, madeAt: now.toISOString(), migrations }
    const rows: Record<string, number> = {}
    await pipeline(text(client, header, rows), createGzip(), sink)
    return { header, rows }
  })
}

async function* text(client: pg.Client, header: Header, rows: Record<string, number>): AsyncGenerator<string | Buffer> {
  yield line(header)
  for (const { name, columns } of await listTables(client)) {
    if ((await client.query(`select from ${quoted(name)} limit 1`)).rowCount === 0) continue
    yield line({ table: name, columns })
    const copy = client.query(copyTo(`copy ${quoted(name)} (${quoted(...columns)}) to stdout`))
    yield* copy
    yield END_OF_ROWS
    rows[name] = copy.rowCount
  }
  // Sequences are not part of the snapshot. Read last, they are past every id above.
  yield line({ sequences: await readSequences(client) })
}

function line(value: Header | Section): string {
  return `${JSON.stringify(value)}\n`
}
