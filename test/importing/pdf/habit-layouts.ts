import { css, each, type Layout, RULED, sideBySide, table, WIDE } from './markup.ts'
import { GERMAN, GLOSSARY, NOUNS, type Pair, PROSE, QUESTIONS, RUSSIAN, SPANISH } from './vocabulary.ts'

const NOUN_CARDS = NOUNS.map(({ noun, english }): Pair => [noun, english])
const FEW = SPANISH.slice(0, 12)
const SLIDE = css('@page { size: 25cm 14cm } section { break-after: page; font-size: 22pt }')
const OWN_PAGES = css('table { break-after: page }')

const lines = (cards: Pair[], html: (card: Pair, index: number) => string): Layout => ({
  html: each(cards, (card, index) => `<p>${html(card, index)}</p>`),
  cards,
})
const spaced = (layout: Layout): Layout => ({ ...layout, html: css('p { margin-bottom: 8pt }') + layout.html })
const slides = (pages: string[]) => SLIDE + each(pages, (page) => `<section>${page}</section>`)

/** Lists that only the habits of the whole document explain. */
export const HABIT_LAYOUTS: Record<string, Layout> = {
  'underlined terms': lines(FEW, ([term, meaning]) => `<u>${term}</u> ${meaning}`),
  'terms in another face': lines(
    FEW,
    ([term, meaning]) => `<span style="font-family: serif">${term}</span> ${meaning}`,
  ),
  'only a part of speech between the sides': lines(NOUN_CARDS, ([term, meaning]) => `${term} (n.) ${meaning}`),
  'only a full stop between the sides': spaced(lines(GLOSSARY, ([term, meaning]) => `${term}. ${meaning}`)),
  'numbered definitions that name their term': spaced(
    lines(GLOSSARY, ([term, meaning], index) => `<b>Definition 2.${index + 1}</b> (${term}). ${meaning}`),
  ),
  'a sign that changes from week to week': lines(SPANISH, (card, index) =>
    card.join([': ', ' = ', '-'][Math.floor(index / 12)]),
  ),
  'flowing columns of pairs in brackets': {
    html: `<div style="columns: 2">${each(SPANISH, ([term, meaning]) => `<p>${term} (${meaning})</p>`)}</div>`,
    cards: SPANISH,
  },
  'bold terms over their meanings, after an introduction': {
    html: `<p>${PROSE.slice(0, 130)}.</p><br><b>Words</b>${each(FEW, ([term, meaning]) => `<p><b>${term}</b><br>&emsp;${meaning}</p>`)}`,
    cards: FEW,
  },
  'a part of speech flush right of each term': lines(
    NOUN_CARDS,
    ([term, meaning]) => `<b>${term}</b><i style="float: right">noun</i><br>${meaning}`,
  ),
  'a box that names the course': {
    html: `${css(RULED, WIDE)}${table([
      ['Course', 'Spanish A2'],
      ['Teacher', 'Ana'],
    ])}<br><br>${table(FEW)}`,
    cards: FEW,
  },
  'ruled tables of different widths, side by side': {
    html:
      css(RULED) +
      each(
        [0, 8, 16, 20],
        (from) => `<h3>List</h3>${table(sideBySide(RUSSIAN.slice(from, from + (from < 16 ? 8 : 4)), 2))}`,
      ),
    cards: RUSSIAN,
  },
  'a pronunciation and an example within the cells': {
    html:
      css(RULED, WIDE) +
      table(
        NOUNS.map(({ noun, ipa, english }) => [`${noun}<br>/${ipa}/`, `${english}<br><i>Where is the ${english}?</i>`]),
      ),
    cards: NOUN_CARDS,
  },
  'a row of examples under each row': {
    html:
      css(WIDE) +
      table(
        NOUNS.flatMap(({ article, noun, english }) => [
          [noun, english],
          [`<i>Wo ist ${article} ${noun}?</i>`, `<i>Where is the ${english}?</i>`],
        ]),
      ),
    cards: NOUN_CARDS,
  },
  'meanings that a spreadsheet prints on later pages': {
    html: OWN_PAGES + each([0, 1], (side) => table(GERMAN.map((card) => [card[side] ?? '']))),
    cards: GERMAN,
  },
  'double-sided cards that are not mirrored': {
    html:
      css(WIDE, 'table { break-after: page } td { height: 5cm; text-align: center }') +
      each([0, 1], (side) =>
        table([0, 3, 6, 9].map((from) => GERMAN.slice(from, Math.min(from + 3, 11)).map((card) => card[side] ?? ''))),
      ),
    cards: GERMAN.slice(0, 11),
  },
  'slides with a title before each part': {
    html: slides(
      GLOSSARY.slice(0, 6).flatMap(([term, meaning], index) => [
        ...(index % 3 ? [] : ['<h1>Biology</h1>']),
        `<b>${term}</b>`,
        meaning,
      ]),
    ),
    cards: GLOSSARY.slice(0, 6),
  },
  'slides under a numbered heading': {
    html: slides(
      QUESTIONS.map(([question, answer], index) => `<h3>Card ${index + 1}</h3>${question}<p><i>${answer}</i></p>`),
    ),
    cards: QUESTIONS,
  },
}
