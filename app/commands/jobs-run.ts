import { migrate } from '../../db/migrate.ts'
import type { DbDeps } from '../../db/transact.ts'
import { type FailedJob, listFailed, retryFailed } from '../../jobs/outbox/backlog.ts'
import { idInReference, referenceOf } from '../../jobs/outbox/rows.ts'
import { systemClock } from '../../lib/clock.ts'
import { openDatabase } from '../database.ts'
import { readSettings } from '../settings.ts'

const LISTED = 200
const HEADINGS = ['REFERENCE', 'FAILED AT', 'LANE', 'KIND', 'LEARNER', '']

export async function list(): Promise<void> {
  const jobs = await withDatabase((deps) => listFailed(deps, LISTED + 1))
  if (jobs.length === 0) return print('No job has failed.')
  const table = [HEADINGS, ...jobs.slice(0, LISTED).map(cellsOf)]
  const widths = HEADINGS.map((_, column) => Math.max(...table.map((cells) => cells[column]?.length ?? 0)))
  for (const cells of table) print(cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '))
  if (jobs.length > LISTED) print(`These are the latest ${LISTED}.`)
  print('The log has each cause under its reference. To try again: deckhand jobs retry REFERENCE, or --all.')
}

export async function retry(references: string[], all: boolean): Promise<void> {
  if (all === references.length > 0) return printError('Name the jobs to try again, such as job-123, or give --all.')
  const ids = references.flatMap((reference) => idInReference(reference) ?? [])
  const retried = await withDatabase((deps) => retryFailed(deps, all ? 'all' : ids))
  print(`${retried.length} ${retried.length === 1 ? 'job' : 'jobs'} will be tried again.`)
  for (const reference of references) {
    if (!retried.some((id) => id === idInReference(reference)))
      printError(`${reference} is not a failed job, or has expired.`)
  }
}

function cellsOf({ id, nextAt, lane, kind, learnerId, expiresAt }: FailedJob): string[] {
  const failedAt = nextAt.toISOString().replace(/\.\d+/, '')
  const remark = expiresAt && expiresAt <= systemClock.now() ? 'expired' : ''
  return [referenceOf(id), failedAt, lane, kind, String(learnerId ?? '-'), remark]
}

async function withDatabase<T>(work: (deps: DbDeps) => Promise<T>): Promise<T> {
  const { db, close } = await openDatabase(readSettings(), () => {})
  try {
    await migrate(db)
    return await work({ db, clock: systemClock })
  } finally {
    await close()
  }
}

function print(line: string): void {
  process.stdout.write(`${line.trimEnd()}\n`)
}

function printError(line: string): void {
  process.stderr.write(`${line}\n`)
  process.exitCode = 1
}
