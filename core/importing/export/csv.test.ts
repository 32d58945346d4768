import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readFile } from '../../readers/read-file.ts'
import { writeCsv } from './csv.ts'

const OPTIONS = { fileName: 'deck.csv', limits: DEFAULT_LIMITS, maxBytes: 1_000_000 }
const AWKWARD = [
  '"',
  "'",
  ',',
  ';',
  '\n',
  '\t',
  ' ',
  '=1+1',
  '+',
  '-',
  '@',
  '<b>x</b>',
  '&amp;',
  '# ',
  '1. ',
  '|',
  'Front',
  'Back',
  'A',
  '2',
  'é',
  '猫',
  '🙂',
  '**',
  '\\',
]

const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean)
const list = fc.uniqueArray(text, { minLength: 1, maxLength: 3 })
const note = fc.record(
  {
    front: text,
    back: text,
    example: text,
    transcription: text,
    article: text,
    plural: text,
    partOfSpeech: text,
    level: text,
    remark: text,
    tags: list,
    wrongOptions: list,
  },
  { requiredKeys: ['front', 'back'], noNullPrototype: true },
)
const deck = fc.uniqueArray(note, { minLength: 1, maxLength: 6, selector: ({ front }) => front })

test('an exported deck reads back unchanged', async () => {
  const property = fc.asyncProperty(deck, async (notes) => {
    const { reading } = await readFile(writeCsv(notes), OPTIONS)
    expect(reading.rows.map((row) => row.note)).toEqual(notes)
  })
  await fc.assert(property, { seed: 4, numRuns: 300 })
})

test('it is standard CSV with a byte-order mark, in which no cell is a formula', () => {
  const property = fc.property(deck, (notes) => {
    const bytes = writeCsv(notes)
    const records = parse(Buffer.from(bytes), { bom: true })
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
    expect(records).toHaveLength(notes.length + 1)
    expect(records.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([])
  })
  fc.assert(property, { seed: 4 })
})

test('it reads back after a spreadsheet saved it with semicolons', async () => {
  const saved = new TextDecoder().decode(writeCsv([{ front: '=1+1', back: 'two' }])).replaceAll(',', ';')
  const { reading } = await readFile(Buffer.from(saved), OPTIONS)
  expect(reading.rows[0].note).toEqual({ front: '=1+1', back: 'two' })
})
