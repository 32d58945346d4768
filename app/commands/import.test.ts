import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { IN_FRENCH, THREE_LANGUAGES } from '../../test/importing/drafts/samples.ts'
import { choiceOf } from './import-choice.ts'
import { describeReading, describeRefusal, describeWarning } from './import-wording.ts'

const folder = mkdtempSync(join(tmpdir(), 'deckhand-import-'))
afterAll(() => rmSync(folder, { recursive: true }))

function dryRun(file, ...flags) {
  const cli = [
    '--import',
    createRequire(import.meta.url).resolve('tsx'),
    fileURLToPath(new URL('../cli.ts', import.meta.url)),
  ]
  const { stdout, status } = spawnSync(process.execPath, [...cli, 'import', file, '--dry-run', '--json', ...flags], {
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

test('reads the chosen pages by examples, and explains how', () => {
  writeFileSync(join(folder, 'animals.pdf'), THREE_LANGUAGES.bytes)
  writeFileSync(join(folder, 'two.tsv'), '\ufeffdie Kuh\tla vache\r\n\r\nder Wolf\tle loup\r\n', 'utf16le')
  const { cards } = dryRun('animals.pdf', '--examples', 'two.tsv', '--pages', '2-', '--explain', 'seen')
  expect(cards.map(({ front, back }) => `${front} - ${back}`)).toEqual(IN_FRENCH.slice(6))
  expect(readdirSync(join(folder, 'seen'))).toEqual(['excerpt.txt', 'page-002.png', 'scores.json'])
  const { candidates } = JSON.parse(readFileSync(join(folder, 'seen/scores.json'), 'utf8'))
  expect(candidates[0]).toMatchObject({ rowCount: 6, confidence: expect.any(Number) })
})

test.each([
  ['Hund - dog\n', 'one field on line 1'],
  ['Hund\tdog\n\na\tb\tc\n', '3 fields on line 3'],
  ['\n \n', 'is empty'],
  ['a\tb\n'.repeat(21), 'more than 20 cards'],
])('the examples %j are refused with their cause', async (text, cause) => {
  const examples = join(folder, 'bad.tsv')
  writeFileSync(examples, text)
  expect(await choiceOf({ examples })).toEqual({ code: 'bad-examples', message: expect.stringContaining(cause) })
})

test('pages and sheets are parsed', async () => {
  expect(await choiceOf({ pages: '3, 7–9', sheets: 'A, B\\, C' })).toEqual({ pages: '3,7-9', sheets: ['A', 'B, C'] })
  expect(await choiceOf({ pages: '0-3' })).toMatchObject({ code: 'bad-pages' })
})

test('a warning names the OCR data that is missing', () => {
  const warning = { code: 'unsure-letters', ocr: { languages: ['hin', 'eng'], missing: ['hin'] } }
  expect(describeWarning(warning).message).toMatch(/--ocr hin,eng.*hin\.traineddata in OCR_DATA_DIR/)
  expect(describeReading({ rows: [], skipped: [], warning })).toMatch(/\nWarning: The letters/)
})
