import { css, each, type Layout, RULED, sideBySide, table, WIDE } from './markup.ts'
import {
  CHINESE,
  GERMAN,
  GLOSSARY,
  NOUNS,
  type Pair,
  PHRASES,
  PROSE,
  QUESTIONS,
  RUSSIAN,
  SPANISH,
} from './vocabulary.ts'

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
  'a sign of the author’s own': lines(FEW, (card) => card.join(' // ')),
  'two spaces between the sides': lines(FEW, (card) => card.join('&nbsp; ')),
  'a pronunciation on a line between the sides': lines(
    RUSSIAN,
    ([term, meaning]) => `${term}<br>/${term}/<br>${meaning}`,
  ),
  'bracketed meanings that wrap': {
    html: `<ul style="columns: 2">${each(PHRASES, ([term, meaning]) => `<li>${term} (${meaning})`)}</ul>`,
    cards: PHRASES,
  },
  'a typed o for a bullet': lines(
    FEW,
    (card) => `<span style="font-family: 'Liberation Mono'">o</span>&emsp;${card.join(' – ')}`,
  ),
  'tall cards with dashed borders': {
    html:
      css(WIDE, 'td { border: 2px dashed; height: 3cm; vertical-align: middle; text-align: center }') + table(GLOSSARY),
    cards: GLOSSARY,
  },
  'a lesson heading in line with the columns': {
    html: css(WIDE) + table([['<b>Lesson 3</b>', '<b>Words</b>', ''], ...CHINESE]),
    cards: CHINESE.map(([word = '', , english = '']) => [word, english]),
  },
  'a date in every row, down to the foot of the page': {
    html: css(WIDE) + table([...GERMAN, ...FEW].map((card, index) => [...card, `2024-05-${10 + (index % 20)}`])),
    cards: [...GERMAN, ...FEW],
  },
  'arrows for bullets': lines(FEW, (card) => `&gt; ${card.join(': ')}`),
  'numbers that skip': lines(FEW, (card, index) => `[${3 * index + 2}] ${card.join(' - ')}`),
  'an outline': lines(FEW, ([term, meaning]) => `<ul style="margin: 0"><li>${term}<ul><li>${meaning}</ul></ul>`),
  'terms in capitals over their meanings': lines(
    GLOSSARY.map(([term, meaning]): Pair => [term.toUpperCase(), meaning]),
    (card) => card.join('<br>'),
  ),
  'labels that only come back': lines(
    QUESTIONS,
    ([question, answer], index) => `P${index + 1}: ${question}<br>R${index + 1}: ${answer}`,
  ),
  'captions and labels on lines of their own': lines(
    FEW,
    ([term, meaning], index) => `<h3>Card ${index + 1}</h3><b>Front</b><br>${term}<br><b>Back</b><br>${meaning}`,
  ),
  'answers after all the questions': {
    html: each([0, 1], (side) => `<ol>${each(QUESTIONS, (card) => `<li>${card[side]}`)}</ol>`),
    cards: QUESTIONS,
  },
  'numbered run-in pairs': {
    html: each(SPANISH, (card, index) => `${index + 1}. ${card.join(' – ')} `),
    cards: SPANISH,
  },
  'pinyin between spaces': {
    html: each(CHINESE, (fields) => `<p>${fields.join(' ')}</p>`),
    cards: CHINESE.map(([word = '', , english = '']) => [word, english]),
  },
  'an example at the end of each line': lines(
    NOUN_CARDS,
    ([term, meaning]) => `<b>${term}</b> – ${meaning} <i>Ein ${term} fehlt.</i>`,
  ),
  'slides that each hold a list': {
    html: slides([
      '<h1>Spanish</h1>',
      ...[0, 4, 8].map((from) => each(FEW.slice(from, from + 4), (card) => `<p>${card.join(' – ')}</p>`)),
    ]),
    cards: FEW,
  },
  'tables whose headers differ': {
    html: `${css(RULED, WIDE)}${table(
      NOUNS.map(({ noun, plural, english }) => [noun, plural, english]),
      ['Noun', 'Plural', 'English'],
    )}<h2>More</h2>${table(
      GERMAN.slice(0, 8).map((card) => [...card, 'Wo ist das?']),
      ['German', 'English', 'Example'],
    )}`,
    cards: [...NOUN_CARDS, ...GERMAN.slice(0, 8)],
  },
  'tabbed meanings that wrap to the margin of a column': {
    html: `<div style="columns: 2; white-space: pre-wrap; tab-size: 36pt">${each(GLOSSARY, ([term, meaning]) => `<p><b>${term}</b>&emsp;\t${meaning}</p>`)}</div>`,
    cards: GLOSSARY,
  },
}
