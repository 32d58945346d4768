import { css, each, inSections, type Layout } from './markup.ts'
import {
  ARABIC,
  CHINESE,
  GERMAN,
  GLOSSARY,
  HEBREW,
  NOUNS,
  type Pair,
  PHRASES,
  PROSE,
  QUESTIONS,
  RUSSIAN,
  SPANISH,
} from './vocabulary.ts'

const lines = (cards: Pair[], line: (front: string, back: string, index: number) => string, before = ''): Layout => ({
  html: before + each(cards, ([front, back], index) => `<p>${line(front, back, index)}</p>`),
  cards,
})
const slides = (pages: string[]) =>
  css(
    '@page { size: 25cm 14cm } section { break-after: page; font-size: 28pt; padding-top: 2cm; text-align: center }',
  ) + each(pages, (page) => `<section>${page}</section>`)

export const TEXT_LAYOUTS: Record<string, Layout> = {
  'dash lines under a title with a dash': lines(
    GERMAN,
    (front, back) => `${front} - ${back}`,
    '<h2>German – list 3</h2>',
  ),
  'dashes typed carelessly': lines(
    RUSSIAN,
    (front, back, index) => front + [' - ', ' – ', '- ', ' — ', ' -', ' - '][index % 6] + back,
  ),
  'a numbered list with equals signs': {
    html: `<ol>${each(SPANISH, ([front, back]) => `<li>${front} = ${back}</li>`)}</ol>`,
    cards: SPANISH,
  },
  'bullets with colons, in sections': {
    html: inSections(
      SPANISH,
      9,
      (own, name) => `<h3>${name}:</h3><ul>${each(own, ([front, back]) => `<li>${front}: ${back}</li>`)}</ul>`,
    ),
    cards: SPANISH,
  },
  'three flowing columns': lines(
    [...GERMAN, ...PHRASES],
    (front, back) => `${front} – ${back}`,
    css('body { columns: 3; font-size: 9pt } p { padding-left: 1em; text-indent: -1em }'),
  ),
  'long definitions after a dash': lines(GLOSSARY, (front, back) => `${front} — ${back}`),
  'justified definitions after a colon': lines(
    GLOSSARY,
    (front, back) => `${front}: ${back}`,
    css('body { columns: 2; text-align: justify } p { margin-bottom: 6pt }'),
  ),
  'a bold term, then its definition': lines(
    GLOSSARY,
    (front, back) => `<b>${front}</b> ${back}`,
    `<h1>Glossary</h1><p>${PROSE}</p><br>`,
  ),
  'a coloured term, then its meaning, in columns': lines(
    GERMAN,
    (front, back) => `<span style="color: #05a">${front}</span> ${back}`,
    css('body { columns: 2 }'),
  ),
  'only the script changes': lines(RUSSIAN, (front, back) => `${front} ${back}`),
  'gaps typed with spaces': lines(SPANISH, (front, back, index) => front + '&nbsp;'.repeat(6 + (index % 4)) + back),
  'pronunciation between the sides': {
    html: each(NOUNS, (own) => `<p><b>${own.noun}</b> /${own.ipa}/ (n.) – ${own.english}</p>`),
    cards: NOUNS.map((own) => [own.noun, own.english]),
  },
  'characters with pinyin in brackets': {
    html: each(CHINESE, ([hanzi, pinyin, meaning]) => `<p>${hanzi} (${pinyin}) - ${meaning}</p>`),
    cards: CHINESE.map(([hanzi = '', , meaning = '']) => [hanzi, meaning]),
  },
  'an example under each entry': {
    html: each(
      NOUNS,
      (own) =>
        `<p><b>${own.noun}</b> – ${own.english}</p><p style="margin-bottom: 6pt"><i>Wo ist ${own.article} ${own.noun}?</i></p>`,
    ),
    cards: NOUNS.map((own) => [own.noun, own.english]),
  },
  'hyphenated words': {
    html:
      css('body { width: 4.2cm } p { margin-bottom: 8pt }') +
      each(
        GLOSSARY,
        ([front, back]) => `<p><b>${front}:</b> ${back.replace(/(?<=\b[a-z]{4})(?=[a-z]{3})/g, '&shy;')}</p>`,
      ),
    cards: GLOSSARY,
  },
  'stress dots under vowels': lines(
    GERMAN,
    (front, back) => `${front.replace(/(?<=\b\p{Lu}[^aeiou\s]*)[aeiou]/u, '$&\u0323')} – ${back}`,
  ),
  'Hebrew lines from the right': lines(HEBREW, (front, back) => `${front} – ${back}`, css('body { direction: rtl }')),
  'Arabic meanings after English terms': lines(
    ARABIC.map(([front, back]) => [back, front]),
    (front, back) => `${front} - <bdi>${back}</bdi>`,
  ),
  'a term above its definition': {
    html: `<h1>Biology</h1><dl>${each(GLOSSARY, ([front, back]) => `<dt><b>${front}</b></dt><dd>${back}</dd>`)}</dl>`,
    cards: GLOSSARY,
  },
  'plain terms above definitions, parted by space': lines(
    GLOSSARY,
    (front, back) => `${front}<br>${back}`,
    css('p { margin-bottom: 12pt }'),
  ),
  'alternating lines in two scripts': lines(RUSSIAN, (front, back) => `${front}<br>${back}`),
  'a grid of cards to cut out': {
    html: `${css('body { display: grid; grid-template-columns: 1fr 1fr 1fr } p { border: 1px dashed; padding: 18pt; text-align: center }')}${each(SPANISH.slice(0, 18), ([front, back]) => `<p><b>${front}</b><br>${back}</p>`)}`,
    cards: SPANISH.slice(0, 18),
  },
  'labelled questions and answers': lines(QUESTIONS, (front, back) => `Q: ${front}<br>A: ${back}`),
  'numbered questions': lines(
    QUESTIONS,
    (front, back, index) => `${index + 1}. ${front}<br>${back}`,
    css('body { width: 9cm }'),
  ),
  'run-in pairs with brackets': {
    html: inSections(
      SPANISH,
      12,
      (own, name) =>
        `<p style="margin: 8pt 0"><b>${name}:</b> ${own.map(([front, back]) => `${front} (${back})`).join(', ')}.</p>`,
    ),
    cards: SPANISH,
  },
  'run-in pairs with dashes': { html: RUSSIAN.map((pair) => pair.join(' – ')).join('; '), cards: RUSSIAN },
  'question and answer slides': { html: slides(['<h1>Pub quiz</h1>', ...QUESTIONS.flat()]), cards: QUESTIONS },
  'two questions on four slides': { html: slides(QUESTIONS.slice(0, 2).flat()), cards: QUESTIONS.slice(0, 2) },
  'slides that repeat the question over its answer': {
    html: slides(QUESTIONS.flatMap(([front, back]) => [front, `${front}<p><i>${back}</i></p>`])),
    cards: QUESTIONS,
  },
  'a slide for each term': {
    html: slides(GLOSSARY.map(([front, back]) => `<b>${front}</b><p style="font-size: 18pt">${back}</p>`)),
    cards: GLOSSARY,
  },
  'an index with page references': lines(
    GERMAN,
    (front, back, index) => `<b>${front}</b> ${back} ${1 + (index % 9)}/${10 + index}`,
    css('body { columns: 3; font-size: 8pt }'),
  ),
  'run-in headings that end in a full stop': lines(GLOSSARY, (front, back) => `<b>${front}.</b> ${back}`),
  'terms in capitals': lines(
    SPANISH.map(([front, back]) => [front.toUpperCase(), back]),
    (front, back) => `${front} ${back}`,
  ),
  'a numbered list after a form line and directions': lines(
    SPANISH,
    (front, back, index) => `${index + 1}. ${front}: ${back}`,
    '<p>Name: ________</p><p>Directions: Learn these by Friday.</p>',
  ),
  'three fields on a line': {
    html: each(CHINESE, (fields) => `<p>${fields.join(' – ')}</p>`),
    cards: CHINESE.map(([hanzi = '', , meaning = '']) => [hanzi, meaning]),
  },
  'a compound that wraps at its hyphen': lines(
    [
      ['Ampel', 'a traffic-control signal'],
      ['Tor', 'a gate'],
      ['Uhr', 'a clock'],
    ],
    (front, back) => `<b>${front}</b> – ${back}`,
    css('body { width: 3.5cm }'),
  ),
  'terms above definitions, in three columns': {
    html: `${css('body { columns: 3; font-size: 9pt } dt { font-weight: bold } dd { margin: 0 0 5pt }')}${each(GLOSSARY, ([front, back]) => `<dt>${front}</dt><dd>${back}</dd>`)}`,
    cards: GLOSSARY,
  },
  'a part of speech between a term and its meaning': lines(
    RUSSIAN,
    (front, back) => `<b>${front}</b><br><i>noun</i><br>${back}`,
  ),
  'questions with the answer on the same line': lines(QUESTIONS, (front, back) => `${front} ${back}`),
  'run-in pairs with bold terms': {
    html: RUSSIAN.map(([front, back]) => `<b>${front}</b> ${back}`).join(' • '),
    cards: RUSSIAN,
  },
  'a list counted in letters': lines(
    RUSSIAN,
    (front, back, index) => `${String.fromCharCode(97 + index)}) ${front} – ${back}`,
  ),
  'a dictionary with the part of speech in italics': lines(
    GLOSSARY,
    (front, back) => `<b>${front}</b> <i>noun</i> ${back}`,
  ),
  'a numbered list from the right': {
    html: `<ol dir="rtl">${each(ARABIC, ([front, back]) => `<li>${front} : ${back}</li>`)}</ol>`,
    cards: ARABIC,
  },
  'a word on one slide and its meaning on the next': {
    html: slides(SPANISH.slice(0, 6).flat()),
    cards: SPANISH.slice(0, 6),
  },
  'a few pairs on each slide': {
    html: slides(
      [0, 3, 6, 9].map((from) => each(SPANISH.slice(from, from + 3), (pair) => `<p>${pair.join(' – ')}</p>`)),
    ),
    cards: SPANISH.slice(0, 12),
  },
}
