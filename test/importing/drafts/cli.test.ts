import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Command } from 'commander'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as exportDeck from '../../../app/commands/export.ts'
import * as importFile from '../../../app/commands/import.ts'
import { findOrCreateLearner } from '../../../core/learners/begin-action.ts'
import { transact } from '../../../db/transact.ts'
import { testClock } from '../../setup/clock.ts'
import { testDatabase } from '../../setup/database.ts'

vi.mock('../../../core/readers/sandbox/read-isolated.ts', () => import('./read-in-place.ts'))

async function deckhand(...args: string[]) {
  const program = new Command()
  for (const { register } of [importFile, exportDeck]) register(program)
  const streams = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true))
  await program.parseAsync(args, { from: 'user' })
  const printed = streams.flatMap((stream) => stream.mock.calls.map(([text]) => text)).join('')
  for (const stream of streams) stream.mockRestore()
  const status = process.exitCode ?? 0
  process.exitCode = 0
  return `${status}: ${printed.trim()}`
}

test('the command line saves a file for a learner, and exports their deck', async () => {
  const { db, url } = await testDatabase()
  const folder = mkdtempSync(join(tmpdir(), 'deckhand-export-'))
  vi.stubEnv('DATABASE_URL', url)
  onTestFinished(() => {
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })
  const profile = { platform: 'slack', workspace: 'T1', userId: 'U1', name: 'Ana' }
  await transact({ db, clock: testClock('2026-03-02T09:00:00Z') }, (work) => findOrCreateLearner(work, profile))
  const [list, out, ana] = ['fixtures/pdf/german-words.truth.tsv', join(folder, 'a.csv'), '--learner=slack:T1:U1']

  expect(await deckhand('import', list)).toMatch(/^1: .*--learner/)
  expect(await deckhand('import', list, ana, '--deck', 'Nouns')).toMatch(/^0: Saved to “Nouns”\. Added: 12\./)
  expect(await deckhand('export', 'nouns', '--learner=slack:U1')).toMatch(/^1: There is no learner/)
  expect(await deckhand('export', 'verbs', ana)).toBe('1: No deck matches “verbs”. Their decks: Nouns.')
  expect(await deckhand('export', 'nouns', ana, '--out', out)).toMatch(/^0: Wrote/)
  expect(readFileSync(out, 'utf8')).toContain('der Hund,dog')
  expect(await deckhand('import', out, ana)).toMatch(/^0: Saved to “Nouns”\. Added: 0\. Updated: 0\. Already there: 12/)
})
