import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sqlite, { type Database } from 'node-sqlite3-wasm'

/** This build of SQLite opens databases only by path, so they pass through a private folder. */
export async function withScratchFile<T>(use: (path: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-anki-'))
  try {
    return await use(join(folder, 'collection'))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

export function withDatabase<T>(path: string, use: (database: Database) => T): T {
  const database = new sqlite.Database(path)
  try {
    // With an exclusive lock, a write-ahead log needs no shared memory, which this build lacks.
    database.exec('pragma locking_mode = exclusive; pragma synchronous = off; pragma trusted_schema = off')
    return use(database)
  } finally {
    database.close()
  }
}

export function isSqliteError(error: unknown): boolean {
  return error instanceof sqlite.SQLite3Error
}
