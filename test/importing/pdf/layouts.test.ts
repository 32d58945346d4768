import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readPdf } from '../../../core/readers/pdf/read-pdf.ts'
import { needsChromium } from '../../needs.ts'
import { HABIT_LAYOUTS } from './habit-layouts.ts'
import { css, each, type Layout, table } from './markup.ts'
import { openPrinter, type Printer } from './print.ts'
import { cardsOf, OPTIONS, readingOf } from './reading.ts'
import { STUDY_LAYOUTS } from './study-layouts.ts'
import { TABLE_LAYOUTS } from './table-layouts.ts'
import { TEXT_LAYOUTS } from './text-layouts.ts'
import { GERMAN, PHRASES, PROSE } from './vocabulary.ts'

const chromium = needsChromium()
const LAYOUTS: Record<string, Layout> = { ...TABLE_LAYOUTS, ...TEXT_LAYOUTS, ...STUDY_LAYOUTS, ...HABIT_LAYOUTS }

describe.skipIf(!chromium)('printed documents', () => {
  let printer: Printer
  beforeAll(async () => {
    printer = await openPrinter(chromium ?? '')
  })
  afterAll(() => printer.close())

  const printed = new Map<string, Uint8Array>()
  async function read(name: string) {
    const layout = LAYOUTS[name]
    if (!layout) throw new Error(`No layout is called ${name}`)
    const bytes = printed.get(name) ?? (await printer.print(layout))
    printed.set(name, bytes)
    return readPdf(bytes, OPTIONS)
  }
  const notesOf = async (name: string) => readingOf(await read(name)).rows.map(({ note }) => note)

  test.each(Object.entries(LAYOUTS))('%s', async (name, { cards }) => {
    expect(cardsOf(await read(name)).sort()).toEqual(cards.toSorted())
  })

  test('panels are read one after the other', async () => {
    expect(cardsOf(await read('two pairs side by side'))).toEqual(GERMAN)
  })

  test('extra columns fill the fields of a note', async () => {
    const [note] = await notesOf('article, plural and pronunciation columns')
    expect(note).toEqual({ front: 'der Hund', back: 'dog', article: 'der', plural: 'Hunde', transcription: '[hʊnt]' })
  })

  test('so do the pronunciation and the example in running text', async () => {
    expect((await notesOf('pronunciation between the sides'))[0]).toMatchObject({
      transcription: '/hʊnt/',
      partOfSpeech: 'n.',
    })
    expect((await notesOf('an example under each entry'))[0]?.example).toBe('Wo ist der Hund?')
  })

  test('section headings become tags, and the title names the deck', async () => {
    const { title, rows } = readingOf(await read('tables that flow through columns'))
    expect(title).toBe('Vocabulary')
    expect([0, 10, 47].map((index) => rows[index]?.note.tags)).toEqual([['Travel'], ['Eating out'], ['Odds and ends']])
  })

  test('what is in no card is listed with its reason', async () => {
    const { skipped } = readingOf(await read('ruled table over a page break, with a repeated header'))
    expect(skipped).toContainEqual({ text: 'Deutsch | Englisch', reason: 'heading' })
    expect(skipped).toContainEqual({ text: 'about:blank 2/2', reason: 'page-furniture' })
    expect(readingOf(await read('a watermark across the page')).skipped).toEqual([
      { text: 'Sample copy', reason: 'page-furniture' },
    ])
  })

  test.each([
    'a worksheet with a form line and instructions',
    'a bold term, then its definition',
    'run-in pairs with brackets',
    'question and answer slides',
    'a cover and a table of contents',
  ])('no word of %s vanishes', async (name) => {
    const { rows, skipped } = readingOf(await read(name))
    const kept = JSON.stringify([rows, skipped])
    const words = LAYOUTS[name]?.html.replace(/<style>.*?<\/style>|<[^>]*>|&\w+;/gs, ' ').match(/\p{L}+/gu) ?? []
    expect(words.length).toBeGreaterThan(20)
    expect(words.filter((word) => !kept.includes(word))).toEqual([])
  })

  test.each([
    ['an essay', 'prose', each(['Why', 'How', 'When'], (name) => `<h2>${name}</h2><p>${PROSE} ${PROSE}</p>`)],
    [
      'justified columns of prose',
      'prose',
      css('body { columns: 3; text-align: justify }') + `<p>${PROSE}</p>`.repeat(8),
    ],
    [
      'a letter',
      'prose',
      `${table([
        ['Phone:', '0123 456'],
        ['Email:', 'ana@example.org'],
      ])}<p>Dear Ben,</p><p>${PROSE}</p><br><p>PS: Write soon.</p><p>Enclosure: a list of words</p>`,
    ],
    [
      'a manual',
      'prose',
      each(
        ['Setup', 'Options', 'Output'],
        (name) =>
          `<h2>${name}</h2><p>${PROSE}</p><br>${table(['width', 'depth', 'mode'].map((key) => [`${name}_${key}&emsp;`, `sets the ${key}`]))}`,
      ),
    ],
    ['a dialogue', 'prose', each(PHRASES, ([, line], index) => `<p>${index % 2 ? 'Ana' : 'Ben'}: ${line}</p>`)],
    [
      'a table of fonts',
      'no-cards',
      table(Array.from({ length: 100 }, (_, size) => [`Serif${size}&emsp;`, 'Five boxes jump'])),
    ],
    ['words with no meanings', 'no-meanings', table(GERMAN.map(([word], index) => [`${index + 1}`, `&emsp;${word}`]))],
  ])('%s is refused as %s', async (_, code, html) => {
    expect(await readPdf(await printer.print({ html }), OPTIONS)).toMatchObject({ ok: false, refusal: { code } })
  })
})
