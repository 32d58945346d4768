import { readFileSync } from 'node:fs'
import { unzipSync, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../limits.ts'
import { previewCards } from './preview-cards.ts'
import { readFile } from './read-file.ts'

const fixture = (name) => readFileSync(new URL(`../../fixtures/tables/${name}`, import.meta.url))
const read = (bytes, options) =>
  readFile(bytes, { fileName: 'list.csv', limits: DEFAULT_LIMITS, maxBytes: 2 ** 21, ...options })
const notes = async (bytes) => (await read(bytes)).reading.rows.map(({ note }) => note)

test('a CSV file fills the fields of its notes', async () => {
  expect((await notes(fixture('german.csv')))[1]).toEqual({
    front: 'die Brücke',
    back: 'bridge',
    example: 'Die Brücke ist alt, aber sicher.',
    level: 'A2',
  })
})

test.each([
  ['german.csv', 'windows-1252'],
  ['french.txt', 'windows-1252'],
  ['russian.tsv', 'windows-1251'],
])('%s gives the same notes however it was saved', async (name, codePage) => {
  const text = fixture(name).toString()
  const expected = await notes(fixture(name))
  expect(expected).toHaveLength(6)
  for (const saved of [
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    `\n\n${text.replaceAll('\n', '\n\n')}`,
  ]) {
    expect(await notes(iconv.encode(saved, codePage))).toEqual(expected)
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
      for (const addBOM of [true, false])
        expect(await notes(iconv.encode(saved.normalize('NFD'), encoding, { addBOM }))).toEqual(expected)
    }
  }
})

test('each sheet of a workbook has its own header, and numbers read as they are shown', async () => {
  expect(await notes(fixture('two-sheets.xlsx'))).toEqual([
    { front: 'el río', back: 'river', tags: ['Words'] },
    { front: 'la montaña', back: 'mountain', tags: ['Words'] },
    { front: 'First Moon landing', back: '20.07.1969', tags: ['Facts'] },
    { front: 'Oxygen in air', back: '21%', tags: ['Facts'] },
    { front: 'Half past nine', back: '9:30', tags: ['Facts'] },
    { front: 'Metres in a mile', back: '1609.344', tags: ['Facts'] },
  ])
})

test('a Word document gives its tables and its lists', async () => {
  const { reading } = await read(fixture('handout.docx'))
  expect(reading.title).toBe('Italian handout')
  expect(reading.rows.map(({ note }) => [note.front, note.back, ...note.tags])).toEqual([
    ['il pane', 'bread', 'Food'],
    ['il caffè', 'coffee', 'Food'],
    ['andare', 'to go', 'Verbs'],
    ['bere', 'to drink', 'Verbs'],
    ['dormire', 'to sleep', 'Verbs'],
  ])
})

test('a saved web page gives its table', async () => {
  const page = '<!DOCTYPE html><title>x</title><table><tr><th>Word<th>Meaning<tr><td>Hund<td>dog &amp; hound</table>'
  expect(await notes(Buffer.from(page))).toEqual([{ front: 'Hund', back: 'dog & hound' }])
})

test('a table of one column is read as lines', async () => {
  expect(await notes(Buffer.from('<table><tr><td>Hund - dog<tr><td>Ei - egg</table>'))).toEqual([
    { front: 'Hund', back: 'dog' },
    { front: 'Ei', back: 'egg' },
  ])
})

const repacked = (name, changes) => zipSync({ ...unzipSync(fixture(name)), ...changes })
const PADDING = { 'padding.xml': new Uint8Array(1_000_000) }
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex')

test.each([
  ['empty', new Uint8Array()],
  ['too-large', new Uint8Array(50_001)],
  ['unsupported', Uint8Array.from({ length: 2000 }, (_, at) => (at * at * 31 + at * 7) % 251)],
  ['damaged', Buffer.from('{\\rtf1 Hund - dog')],
  ['unsupported', zipSync({ mimetype: Buffer.from('application/epub+zip') })],
  ['unsupported', COMPOUND_FILE],
  ['locked', Buffer.concat([COMPOUND_FILE, Buffer.alloc(504), Buffer.from('EncryptedPackage\0', 'utf16le')])],
  ['damaged', fixture('two-sheets.xlsx').subarray(0, 3000)],
  ['damaged', repacked('handout.docx', { 'word/document.xml': Buffer.from('<a><b') })],
  ['unpacks-too-large', repacked('two-sheets.xlsx', PADDING)],
  ['unpacks-too-large', repacked('handout.docx', PADDING)],
])('refuses as %s (%#)', async (code, bytes) => {
  expect((await read(bytes, { maxBytes: 50_000 })).refusal.code).toBe(code)
})

test('a full deck is read', async () => {
  const lines = Array.from({ length: DEFAULT_LIMITS.notesPerDeck }, (_, at) => `Wort ${at},word ${at}`)
  expect(await notes(Buffer.from(lines.join('\n')))).toHaveLength(50_000)
})

test.each([' ', ',', '"', '(', '*', '- '])('one huge line of %j costs the other rows nothing', async (filler) => {
  const found = await notes(Buffer.from(`Hund\tdog\nKatze\tcat\nlong\tx${filler.repeat(200_000)}x\nMaus\tmouse`))
  expect(found.map(({ front }) => front)).toEqual(['Hund', 'Katze', 'Maus'])
})

test('gaps and reversed notes make several cards', () => {
  const sides = (row) => previewCards(row).map(({ front, back }) => [front, back])
  expect(sides({ note: { front: '{{c1::Lima}} is in {{c2::Peru::country}}', back: '' } })).toEqual([
    ['[…] is in Peru', 'Lima'],
    ['Lima is in [country]', 'Peru'],
  ])
  expect(sides({ note: { front: 'Hund', back: 'dog' }, reversed: true })).toEqual([
    ['Hund', 'dog'],
    ['dog', 'Hund'],
  ])
})
