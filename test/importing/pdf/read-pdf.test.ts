import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readPdf } from '../../../core/readers/pdf/read-pdf.ts'
import { readFile } from '../../../core/readers/read-file.ts'
import { needsShared } from '../../needs.ts'
import { inRows, picture, rawPdf, text } from './raw-pdf.ts'
import { cardsOf, f1, OPTIONS, readingOf } from './reading.ts'
import type { Pair } from './vocabulary.ts'

const FIXTURE = join(import.meta.dirname, '../../../fixtures/pdf/german-words.pdf')
const truthOf = (pdf: string) =>
  readFileSync(pdf.replace(/pdf$/, 'truth.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'))

const PETS: Pair[] = [
  ['Hund', 'dog'],
  ['Katze', 'cat'],
  ['Maus', 'mouse'],
  ['Vogel', 'bird'],
]
const read = (...pages: string[]) => readPdf(rawPdf(pages), OPTIONS)

test('the sample list is read with its title and columns', async () => {
  const result = await readPdf(readFileSync(FIXTURE), OPTIONS)
  expect(cardsOf(result)).toEqual(truthOf(FIXTURE))
  expect(readingOf(result)).toMatchObject({
    title: 'German words',
    columns: [
      { heading: 'German', role: 'front' },
      { heading: 'English', role: 'back' },
    ],
  })
})

test('progress is told page by page', async () => {
  const calls: number[][] = []
  await readPdf(rawPdf([inRows(PETS), inRows(PETS)]), { ...OPTIONS, onProgress: (...call) => calls.push(call) })
  expect(calls).toEqual([
    [1, 2],
    [2, 2],
  ])
})

test('scanned pages among written ones are listed as skipped, and a page with a logo is not', async () => {
  const result = await read(
    inRows(PETS),
    picture(0, 0, 595, 842),
    picture(0, 0, 90, 60),
    picture(0, 0, 595, 842) + text(72, 50, 'Scanner'),
  )
  expect(cardsOf(result)).toEqual(PETS)
  expect(readingOf(result).skipped.filter(({ reason }) => reason === 'scanned')).toEqual([
    { text: 'p. 2', reason: 'scanned' },
    { text: 'p. 4', reason: 'scanned' },
  ])
  expect(readingOf(result).warning).toEqual({ code: 'unsure-letters', ocr: { languages: ['eng'], missing: [] } })
})

describe('ways of drawing', () => {
  test('a whole column before the next', async () => {
    const columns = [0, 1].map((side) =>
      PETS.map((pair, line) => text(72 + 128 * side, line, pair[side] ?? '')).join(''),
    )
    expect(cardsOf(await read(columns.join('')))).toEqual(PETS)
  })

  test('everything twice, for bold type', async () => {
    expect(cardsOf(await read(`${inRows(PETS)} 1 0 0 1 0.3 0 cm ${inRows(PETS)}`))).toEqual(PETS)
  })

  test('accents and stress dots as glyphs of their own', async () => {
    const built: Pair[] = [
      ['(T) -110 (\xa8) 445 (ur)', 'door'],
      ['(Va) 420 (.) -140 (ter)', 'father'],
      ['(caf) -110 (\xb4) 445 (e)', 'coffee'],
    ]
    expect(cardsOf(await read(inRows(built))).map(([front]) => front)).toEqual(['Tür', 'Vater', 'café'])
  })

  test('a letter filled in after its line, as from another font', async () => {
    const holed = text(72, 4, '(F) -222 (sch)') + text(200, 4, 'fish') + text(78.11, 4, 'i')
    expect(cardsOf(await read(inRows(PETS) + holed)).at(-1)).toEqual(['Fisch', 'fish'])
  })

  test('an overlong cell that runs on under its neighbour', async () => {
    const long: Pair = ['das kleine braune Meerschweinchen von nebenan', 'guinea pig']
    expect(
      cardsOf(await read(inRows([...PETS, long, ...PETS.map(([a, b]): Pair => [`${a}e`, `${b}s`])]))),
    ).toContainEqual(long)
  })

  test('wrapped cells line by line, set at the foot of their row', async () => {
    const wrapped =
      text(200, 4, 'a small animal that lives in a cage and') + text(72, 5, 'Hamster') + text(200, 5, 'runs in a wheel')
    expect(cardsOf(await read(inRows(PETS) + wrapped))).toEqual([
      ...PETS,
      ['Hamster', 'a small animal that lives in a cage and runs in a wheel'],
    ])
  })

  test('meanings at whichever tab stop came next', async () => {
    const ragged = [...PETS, ...PETS].map(
      ([front, back], line) => text(72, line, front) + text(line % 3 ? 150 : 220, line, back),
    )
    expect(cardsOf(await read(ragged.join('')))).toEqual([...PETS, ...PETS])
  })

  test('a row that a page break cuts in two', async () => {
    const pages = [inRows([...PETS, ['Igel', 'a small animal with']]), text(200, -1, 'spines') + inRows(PETS)]
    expect(cardsOf(await read(...pages))).toContainEqual(['Igel', 'a small animal with spines'])
  })
})

describe('chosen pages', () => {
  const numbered = (page: number) =>
    PETS.map(([front, back]): Pair => [front + 'e'.repeat(page), back + 's'.repeat(page)])
  const book = rawPdf([1, 2, 3, 4].map((page) => inRows(numbered(page))))
  const choosing = (pages: string) => ({ ...OPTIONS, choice: { pages }, limits: { ...OPTIONS.limits, pdfPages: 2 } })

  test('are the only ones opened, and the only ones that count against the limit', async () => {
    const totals: number[] = []
    const result = await readPdf(book, { ...choosing('4-9, 2'), onProgress: (_, total) => totals.push(total) })
    expect(cardsOf(result)).toEqual([...numbered(2), ...numbered(4)])
    expect(totals).toEqual([2, 2])
  })

  test('limit the plain text too', async () => {
    const result = await readFile(book, { ...choosing('3'), textOnly: true })
    expect(readingOf(result).text?.split(/\s+/)).toEqual(numbered(3).flat())
  })

  test.each([
    ['5', { code: 'no-such-pages', pageCount: 4 }],
    ['the last', { code: 'no-such-pages', pageCount: 4 }],
    ['2-', { code: 'too-many-pages', limit: 2 }],
  ])('%s is refused', async (pages, refusal) => {
    expect(await readPdf(book, choosing(pages))).toEqual({ ok: false, refusal })
  })
})

test('a broken page costs only its own cards, and is told of', async () => {
  const whole = Buffer.from(rawPdf([inRows(PETS), '', ''])).toString('latin1')
  const reading = readingOf(
    await readPdf(Buffer.from(whole.replace('6 0 R 8 0 R]', '7 0 R 8 0 R]'), 'latin1'), OPTIONS),
  )
  expect(reading.rows).toHaveLength(PETS.length)
  expect(reading.skipped).toContainEqual({ text: 'p. 2', reason: 'not-a-pair' })
  expect(reading.warning).toBeDefined()
})

describe('refusals', () => {
  const PASTED = text(72, 0, 'Unit 5 - Words to learn for the test on Friday') + picture(72, 300, 450, 350)
  const key = `<${'ab'.repeat(32)}>`
  const trailer = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >> /ID [<01> <01>]`
  const locked = rawPdf([inRows(PETS)], trailer)
  const cyrillicAsLatin = PETS.map(([, back]): Pair => ['\xf1\xee\xe1\xe0\xea\xe0', back])

  test.each([
    ['no bytes', 'empty', new Uint8Array()],
    ['blank pages', 'empty', rawPdf(['', ''])],
    ['a password', 'locked', locked],
    ['a file cut short', 'damaged', readFileSync(FIXTURE).subarray(0, 3000)],
    ['a header and noise', 'damaged', Buffer.from(`%PDF-1.7\n${'noise '.repeat(200)}`)],
    ['letters turned into outlines', 'scanned', rawPdf(['72 700 5 7 re f\n'.repeat(200)])],
    ['a picture pasted under a heading', 'scanned', rawPdf([PASTED])],
    ['one alphabet stored as another', 'garbled', rawPdf([inRows(cyrillicAsLatin)])],
  ])('%s: %s', async (_, code, bytes) => {
    expect(await readPdf(bytes, OPTIONS)).toEqual({ ok: false, refusal: { code } })
  })

  test('too many pages are refused before any is read', async () => {
    let pagesRead = 0
    const result = await readPdf(rawPdf(Array(501).fill(inRows(PETS))), { ...OPTIONS, onProgress: () => pagesRead++ })
    expect(result).toEqual({ ok: false, refusal: { code: 'too-many-pages', limit: 500 } })
    expect(pagesRead).toBe(0)
  })
})

const corpus = needsShared('corpus')

describe.skipIf(!corpus)('real documents', () => {
  const folder = join(corpus ?? '', 'pdf')
  const names = corpus ? readdirSync(folder).filter((name) => name.endsWith('.pdf')) : []

  test.each(names)('%s scores an F1 of 0.95 or more', async (name) => {
    const file = join(folder, name)
    expect(f1(cardsOf(await readPdf(readFileSync(file), OPTIONS)), truthOf(file))).toBeGreaterThanOrEqual(0.95)
  })

  test.each([
    ['prose-en-preface.pdf', 'prose'],
    ['garbled-ar-en-arabtex.pdf', 'garbled'],
    ['scan-en-it-glossary.pdf', 'scanned'],
    ['scan-fr-handwritten-junk-ocr.pdf', 'garbled'],
  ])('%s is refused as %s', async (name, code) => {
    expect(await readPdf(readFileSync(join(corpus ?? '', 'hard', name)), OPTIONS)).toMatchObject({
      ok: false,
      refusal: { code },
    })
  })
})
