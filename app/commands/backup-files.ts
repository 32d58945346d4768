import { createWriteStream } from 'node:fs'
import { open, rename, rm, stat } from 'node:fs/promises'
import type { Writable } from 'node:stream'
import { backUp } from '../../db/backup/back-up.ts'
import { BackupError, type Contents } from '../../db/backup/format.ts'
import { restore } from '../../db/backup/restore.ts'
import { systemClock } from '../../lib/clock.ts'
import { causeOf } from '../../lib/errors.ts'
import { sum } from '../../lib/statistics.ts'
import manifest from '../../package.json' with { type: 'json' }
import { openDatabase } from '../database.ts'
import { readSettings } from '../settings.ts'

const STANDARD_STREAM = '-'
const OWNER_ONLY = 0o600

export function backUpTo(given: string | undefined): Promise<void> {
  const now = systemClock.now()
  const file = given ?? `deckhand-${now.toISOString().replace(/[-:]|\.\d+/g, '')}.backup.gz`
  const write = (sink: Writable) => withDatabase((url) => backUp(url, sink, { release: manifest.version, now }))
  return reporting('No backup was made.', async () =>
    file === STANDARD_STREAM
      ? `Backed up ${size(await write(process.stdout))}.`
      : `Backed up ${size(await writeAtomically(file, write))} to ${file}.`,
  )
}

export function restoreFrom(file: string, replace: boolean): Promise<void> {
  return reporting('Nothing was changed.', async () => {
    const source = file === STANDARD_STREAM ? process.stdin : (await open(file)).createReadStream()
    const restored = await withDatabase((url) => restore(url, source, { replace }))
    const { header, leftOut } = restored
    const remark = leftOut.length > 0 ? ` Left out, as they are not Deckhand’s tables: ${leftOut.join(', ')}.` : ''
    return `Restored ${size(restored)}, as they were at ${header.madeAt}.${remark}`
  })
}

/** Writes to a temporary file, syncs and renames it, so a failure never damages an earlier backup of that name. */
async function writeAtomically<T>(file: string, write: (sink: Writable) => Promise<T>): Promise<T> {
  const existing = await stat(file).catch(() => undefined)
  if (existing && !existing.isFile()) throw new BackupError(`${file} is not a file. Name one, or "-".`)
  const partial = `${file}.${process.pid}.partial`
  await (await open(partial, 'wx', OWNER_ONLY)).close()
  try {
    const result = await write(createWriteStream(partial, { flush: true }))
    await rename(partial, file)
    return result
  } finally {
    await rm(partial, { force: true })
  }
}

async function withDatabase<T>(work: (url: string) => Promise<T>): Promise<T> {
  const { url, close } = await openDatabase(readSettings(), () => {})
  return work(url).finally(close)
}

/** Messages go to standard error, since the backup itself may go to standard output. */
async function reporting(consequence: string, work: () => Promise<string>): Promise<void> {
  const line = await work().catch((error: unknown) => {
    process.exitCode = 1
    return `${causeOf(error).replace(/\.?$/, '.')} ${consequence}`
  })
  process.stderr.write(`${line}\n`)
}

function size({ rows }: Contents): string {
  const total = sum(Object.values(rows))
  return `${total.toLocaleString('en')} rows in ${Object.keys(rows).length} tables`
}
