import { describe, expect, test } from 'vitest'
import { analysed, pageOf, pairsOf, readingOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, type Pair, PROSE, pairs, RUSSIAN, SENTENCES, TERMS } from '../../../test/importing/pdf/short-lists.ts'

const joined = (list: Pair[], sign: string) => list.map((pair) => pair.join(sign))
const read = (lines: string[], stops?: number[]) => analysed([pageOf(lines, stops)])
const prose = () => pageOf([...PROSE, ...PROSE, ...PROSE])

describe('a document', () => {
  test('with no text has no cards', () => {
    expect(analysed([])).toEqual({ ok: false, refusal: { code: 'no-cards' } })
    expect(read([])).toEqual({ ok: false, refusal: { code: 'no-cards' } })
  })

  test('of prose is refused', () => {
    expect(read(PROSE)).toEqual({ ok: false, refusal: { code: 'prose' } })
  })

  test('gives the list amid its pages of prose', () => {
    const pages = Array.from({ length: 10 }, prose).toSpliced(7, 0, pageOf(joined(GERMAN, ' - ')))
    expect(pairsOf(analysed(pages))).toEqual(GERMAN)
  })

  test('gives a second list that is set differently under its own heading', () => {
    const pages = [
      pageOf(joined(RUSSIAN, '\t')),
      pageOf([{ text: '*Landforms*', size: 16 }, '', ...TERMS.map(([term, meaning]) => `*${term}:* ${meaning}`)]),
    ]
    expect(pairsOf(analysed(pages))).toEqual([...RUSSIAN, ...TERMS])
  })

  test('lists the text that is in no card', () => {
    const { skipped } = readingOf(
      analysed([pageOf([...joined(GERMAN, ' - '), '', 'Learn these by Friday.', { text: '3', y: 800 }])]),
    )
    expect(skipped.map(({ text }) => text)).toEqual(['Learn these by Friday.', '3'])
  })

  test('offers other readings, and gives each when it is chosen', () => {
    const pages = [pageOf(GERMAN.map((pair, at) => [...pair, RUSSIAN[at]?.[0]].join('\t')))]
    const { alternatives = [] } = readingOf(analysed(pages))
    expect(alternatives).not.toEqual([])
    for (const { choice, sample, rowCount } of alternatives) {
      const { rows } = readingOf(analysed(pages, choice))
      expect(rows).toHaveLength(rowCount)
      expect(rows.slice(0, sample.length).map(({ note }) => note)).toMatchObject(sample)
    }
  })

  test('is read as usual where the chosen layout is unknown', () => {
    expect(pairsOf(analysed([pageOf(joined(GERMAN, '\t'))], { layout: 'spiral' }))).toEqual(GERMAN)
  })

  test('says where each side stands', () => {
    const { rows } = readingOf(analysed([pageOf([]), pageOf(joined(GERMAN, '\t'))]))
    const line = { page: 2, top: 121.5, bottom: 132.5 }
    expect(rows[0]?.place).toEqual({
      front: [{ ...line, left: 60, right: 95 }],
      back: [{ ...line, left: 220, right: 250 }],
    })
  })
})

describe('sides', () => {
  test.each<[string, (pair: Pair, at: number) => string]>([
    ['columns', ([front, back]) => `${front}\t${back}`],
    ['a change of type', ([front, back]) => `*${front}* ${back}`],
    ['numbers and leaders', ([front, back], at) => `${at + 1} ${front} .......... ${back}`],
    ['a page after the front', ([front, back], at) => `${front} (${((at * 7) % 30) + 1}) - ${back}`],
    ['a section after the back', ([front, back], at) => `*${front}* ${back} [${((at * 5) % 17) + 1}C]`],
    ['a word for "means"', ([front, back]) => `${front}\tmeans ${back}`],
    ['a column of lessons', ([front, back], at) => `${front}\tL${(at % 3) + 1}\t${back}`],
    ['a column of parts of speech', ([front, back]) => `${front}\tnoun\t${back}`],
    ['a column of placeholders', ([front, back]) => `${front}\t/\t${back}`],
  ])('are clean in a list with %s', (_, lineOf) => {
    expect(pairsOf(read(GERMAN.map(lineOf)))).toEqual(GERMAN)
  })

  test.each([
    [
      'elements',
      ['Hydrogen', 'Helium', 'Lithium', 'Beryllium', 'Boron', 'Carbon', 'Nitrogen', 'Oxygen', 'Fluorine', 'Neon'].map(
        (name, at): Pair => [name, `atomic number ${at + 1}`],
      ),
    ],
    [
      'ports',
      pairs('SSH = port 22 | HTTP = port 80 | DNS = port 53 | SMTP = port 25 | HTTPS = port 443 | IMAP = port 143'),
    ],
  ])('keep the numbers that are the answers for %s', (_, list) => {
    expect(pairsOf(read(joined(list, ' - ')))).toEqual(list)
  })

  test('of school words are no form', () => {
    const school = pairs('Klasse = class | Lehrer = teacher | Fach = subject | Kurs = course | Schule = school')
    const rest = GERMAN.slice(0, 6)
    expect(pairsOf(read([...joined(school, ': '), '', '', ...joined(rest, ': ')]))).toEqual([...school, ...rest])
  })

  test.each(['Ufer\t...', '—\tshore'])('make no card of the placeholder in %j', (line) => {
    const cards = pairsOf(read(joined(GERMAN, '\t').toSpliced(4, 0, line)))
    expect(cards.filter(([front, back]) => front && back)).toEqual(GERMAN)
  })

  test('are untouched by a caption beside the table', () => {
    const lines = joined(GERMAN, '\t').map(
      (line, at) => line + ({ 3: '\t_Our kitchen_', 4: '\t_in winter_' }[at] ?? ''),
    )
    expect(pairsOf(read(lines))).toEqual(GERMAN)
  })
})

describe('entries of several lines', () => {
  test.each<[string, (pair: Pair, sentence: string) => string[]]>([
    ['in italics under its entry', ([term, meaning], sentence) => [`*${term}* - ${meaning}`, `\t_${sentence}_`]],
    ['with a label under its entry', ([term, meaning], sentence) => [`*${term}* - ${meaning}`, `Example: ${sentence}`]],
    ['in brackets after the meaning', ([term, meaning], sentence) => [`*${term}* ${meaning} (${sentence})`]],
    ['in italics after the meaning', ([term, meaning], sentence) => [`*${term}* ${meaning} _${sentence}_`]],
  ])('have their example where it is %s', (_, linesOf) => {
    const { rows } = readingOf(
      read(
        TERMS.flatMap((pair, at) => linesOf(pair, SENTENCES[at] ?? '')),
        [60, 80],
      ),
    )
    expect(rows.map(({ note }) => note)).toMatchObject(
      TERMS.map(([front, back], at) => ({ front, back, example: SENTENCES[at] })),
    )
  })

  test('keep a line with the same sign under them from becoming a card', () => {
    const lines = RUSSIAN.flatMap(([front, back]) => [
      `*${front}* - ${back}`,
      `\t_Вот ${front}. - Here is the ${back}._`,
    ])
    expect(pairsOf(read(lines, [60, 80]))).toEqual(RUSSIAN)
  })

  test('are whole across pages, with their bullets', () => {
    const lines = TERMS.flatMap(([term, meaning], at) => [
      `${at + 1}. *What is the ${term}?*`,
      `• ${meaning}`,
      `• ${SENTENCES[at]}`,
      '',
    ])
    const cards = pairsOf(analysed([pageOf(lines.slice(0, 14)), pageOf(lines.slice(14))]))
    expect(cards.map(([front]) => front)).toEqual(TERMS.map(([term]) => `What is the ${term}?`))
    expect(cards[3]?.[1]).toMatch(/top of a volcano\s+\W*Smoke rose from the crater all day\.$/)
  })

  test('are whole where a page ends in mid-sentence', () => {
    const [opening, rest] = [
      'which travellers often describe at length and',
      'which every good map of the region shows.',
    ]
    const lines = TERMS.flatMap(([term, meaning]) => [`*${term}:* ${meaning}, ${opening}`, rest, ''])
    expect(pairsOf(analysed([pageOf(lines.slice(0, 10)), pageOf(lines.slice(10))]))).toEqual(
      TERMS.map(([term, meaning]) => [term, `${meaning}, ${opening} ${rest}`]),
    )
  })
})
