import { css, each, inSections, type Layout, table, WIDE } from './markup.ts'
import { CHINESE, GERMAN, GLOSSARY, NOUNS, type Pair, PROSE, SPANISH } from './vocabulary.ts'

const NOUN_CARDS = NOUNS.map(({ noun, english }): Pair => [noun, english])
const nouns = (html: (noun: (typeof NOUNS)[number]) => string): Layout => ({
  html: each(NOUNS, html),
  cards: NOUN_CARDS,
})
const NOTE = 'This comes up in most exams, so make sure that you can say it in your own words. '.repeat(3)
const CODE_TERMS: Pair[] = [
  ['Node.js', 'a runtime for JavaScript'],
  ['snake_case', 'words joined by underscores'],
  ['@media', 'a rule for some screens only'],
  ['commit', 'a saved state'],
  ['branch', 'a line of work'],
  ['merge', 'to join two branches'],
  ['fork', 'a copy of your own'],
  ['patch', 'a small change'],
]
const CUT_OUT = css(
  WIDE,
  'table { break-after: page } td { height: 5cm; border: 1px dashed; text-align: center; vertical-align: middle }',
)
const sheet = (side: number) =>
  table(
    [0, 3, 6, 9].map((from) => {
      const row = GERMAN.slice(from, from + 3).map((card) => card[side] ?? '')
      return side === 0 ? row : row.reverse()
    }),
  )

/** Notes, handouts and cards, in which the list shares its pages with other things. */
export const STUDY_LAYOUTS: Record<string, Layout> = {
  'a glossary after pages of prose': {
    html: `${`<p>${PROSE} ${PROSE}</p><br>`.repeat(8)}<h2>Glossary</h2>${each(GLOSSARY, ([term, meaning]) => `<p><b>${term}</b>: ${meaning}</p><br>`)}`,
    cards: GLOSSARY,
  },
  'short tables between paragraphs': {
    html:
      css(WIDE) +
      inSections(SPANISH.slice(0, 16), 4, (own, name) => `<h2>${name}</h2><p>${PROSE}</p><br>${table(own)}`),
    cards: SPANISH.slice(0, 16),
  },
  'a glossary of code under an introduction': {
    html: `<p>${PROSE}</p><br>${table(CODE_TERMS.map(([term, meaning]) => [`${term}&emsp;`, meaning]))}`,
    cards: CODE_TERMS,
  },
  'notes under each definition': {
    html: each(GLOSSARY, ([term, meaning]) => `<p><b>${term}</b>: ${meaning}</p><p style="margin: 9pt 0">${NOTE}</p>`),
    cards: GLOSSARY,
  },
  'fields labelled in German': nouns(
    ({ article, noun, english }) =>
      `<p><b>Wort:</b> ${noun}<br><b>Bedeutung:</b> ${english}<br><b>Beispiel:</b> Wo ist ${article} ${noun}?</p><hr>`,
  ),
  'fields labelled with a reading and a language': {
    html: each(
      CHINESE,
      ([word, pinyin, english]) => `<h3>${word}</h3><ul><li>Pinyin: ${pinyin}<li>English: ${english}</ul>`,
    ),
    cards: CHINESE.map(([word = '', , english = '']) => [word, english]),
  },
  'a dictionary with index letters': {
    html: each(
      NOUNS.toSorted((a, b) => a.noun.localeCompare(b.noun)),
      ({ noun, ipa, english }) => `<h2>${noun[0]}</h2><p><b>${noun}</b> /${ipa}/ <i>n.</i> ${english}</p>`,
    ),
    cards: NOUN_CARDS,
  },
  'a part of speech before the dash, and the pronunciation last': nouns(
    ({ noun, ipa, english }) => `<p><b>${noun}</b> <i>n.</i> – ${english} /${ipa}/</p>`,
  ),
  'an example under the term in its cell': {
    html:
      css(WIDE, 'td { padding: 4pt }') +
      table(NOUNS.map(({ article, noun, english }) => [`${noun}<br><i>Wo ist ${article} ${noun}?</i>`, english])),
    cards: NOUN_CARDS,
  },
  'footnotes, and a power that is none': {
    html: `${css(WIDE)}${table([['Gleis<sup>1</sup>', 'track'], ['Quadratmeter', 'm<sup>2</sup>'], ...NOUN_CARDS])}<hr><small><sup>1</sup> Also said of the platform.</small>`,
    cards: [['Gleis', 'track'], ['Quadratmeter', 'm2'], ...NOUN_CARDS],
  },
  'cards for double-sided printing': { html: CUT_OUT + sheet(0) + sheet(1), cards: GERMAN.slice(0, 12) },
  'cards to fold, on two pages': {
    html: CUT_OUT + table(GERMAN.slice(0, 4)) + table(GERMAN.slice(4, 8)),
    cards: GERMAN.slice(0, 8),
  },
}
