import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { describeReading, describeRefusal } from './import-wording.ts'

const folder = mkdtempSync(join(tmpdir(), 'deckhand-import-'))
afterAll(() => rmSync(folder, { recursive: true }))

function dryRun(file) {
  const cli = [
    '--import',
    createRequire(import.meta.url).resolve('tsx'),
    fileURLToPath(new URL('../cli.ts', import.meta.url)),
  ]
  const { stdout, status } = spawnSync(process.execPath, [...cli, 'import', file, '--dry-run', '--json'], {
    cwd: folder,
  })
  return { status, ...JSON.parse(stdout.toString()) }
}

test('prints every card of a long list, from any working folder', () => {
  const lines = Array.from({ length: 4000 }, (_, at) => `Wort ${at}\tword ${at}`)
  writeFileSync(join(folder, 'list.csv'), [...lines, 'allein\t'].join('\n'))
  const { cards, ...rest } = dryRun('list.csv')
  expect(cards).toHaveLength(4000)
  expect(cards.at(-1)).toEqual({ front: 'Wort 3999', back: 'word 3999' })
  expect(rest).toMatchObject({ status: 0, reviews: 0, skipped: [{ text: 'allein', reason: 'one-side' }] })
})

test('a missing file is an error with a code', () => {
  expect(dryRun('absent.csv')).toEqual({
    status: 1,
    error: { code: 'file-not-found', message: expect.stringContaining('absent.csv') },
  })
})

test('a refusal names the limit and its setting', () => {
  expect(describeRefusal({ code: 'too-many-notes', limit: 50_000 }).message).toMatch(/50000.*LIMIT_NOTES_PER_DECK/)
})

test('the table lines up its backs', () => {
  const rows = [{ note: { front: 'Ei', back: 'egg' } }, { note: { front: 'Taxi', back: 'Taxi' }, doubt: 'same-sides' }]
  expect(describeReading({ rows, skipped: [] })).toBe(
    'Ei    egg\nTaxi  Taxi  (check: same-sides)\n\nCards: 2. Skipped: 0.',
  )
})
