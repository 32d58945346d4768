import { css, each, inSections, type Layout, RULED, sideBySide, table, WIDE } from './markup.ts'
import {
  ARABIC,
  CHINESE,
  GERMAN,
  GLOSSARY,
  HEBREW,
  HINDI,
  JAPANESE,
  NOUNS,
  type Pair,
  PHRASES,
  PROSE,
  RUSSIAN,
  SPANISH,
} from './vocabulary.ts'

const NOUN_CARDS = NOUNS.map(({ article, noun, english }): Pair => [`${article} ${noun}`, english])
const NARROW = 'table { width: 11cm; table-layout: fixed } td { padding-right: 14pt }'
const numbered = (rows: string[][]) => rows.map((row, index) => [`${index + 1}`, ...row])
const wrapped = (...rules: string[]): Layout => ({ html: css(NARROW, ...rules) + table(PHRASES), cards: PHRASES })

export const TABLE_LAYOUTS: Record<string, Layout> = {
  'ruled table over a page break, with a repeated header': {
    html: `${css(RULED, WIDE, 'td { padding: 6pt }')}<h1>German words</h1>${table(GERMAN, ['Deutsch', 'Englisch'])}`,
    browserFurniture: true,
    cards: GERMAN,
  },
  'unruled columns under section headings': {
    html: css(WIDE) + inSections(GERMAN, 10, (own, name) => `<h3>${name}</h3>${table(own)}`),
    cards: GERMAN,
  },
  'a table of its own width under each heading': {
    html:
      css('td { padding-right: 12pt }') + inSections(SPANISH, 7, (own, name) => `<p><b>${name}</b></p>${table(own)}`),
    cards: SPANISH,
  },
  'centred cells': {
    html: css(WIDE, 'td, th { text-align: center }') + table(RUSSIAN, ['Left', 'Right']),
    cards: RUSSIAN,
  },
  'terms set flush right': {
    html: css(WIDE, 'td:first-child { text-align: right; padding-right: 12pt }') + table(SPANISH),
    cards: SPANISH,
  },
  'striped rows': wrapped('tr:nth-child(odd) { background: #def }'),
  'wrapped cells, ruled': wrapped(RULED),
  'wrapped cells, unruled and unpadded': wrapped('td { padding-top: 0; padding-bottom: 0 }'),
  'wrapped cells centred in height': wrapped('td { vertical-align: middle; padding-top: 0; padding-bottom: 0 }'),
  'wrapped cells at the foot of their row': wrapped('td { vertical-align: bottom }'),
  'terms beside long definitions': {
    html: css('td { padding: 3pt 8pt } td:first-child { font-weight: bold; width: 2.4cm }') + table(GLOSSARY),
    cards: GLOSSARY,
  },
  'two pairs side by side': { html: css(WIDE) + table(sideBySide(GERMAN, 2)), cards: GERMAN },
  'three pairs side by side, ruled': {
    html: css(RULED, WIDE, 'body { font-size: 9pt }') + table(sideBySide(SPANISH.slice(0, 34), 3)),
    cards: SPANISH.slice(0, 34),
  },
  'numbered pairs side by side': {
    html: css(RULED) + table(sideBySide(numbered(RUSSIAN), 2), ['№', 'Word', 'Перевод', '№', 'Word', 'Перевод']),
    cards: RUSSIAN,
  },
  'tables that flow through columns': {
    html: `${css(WIDE, 'body { font-size: 9pt }')}<h1>Vocabulary</h1><div style="columns: 2">${inSections(GERMAN, 10, (own, name) => `<h4>${name}</h4>${table(own)}`)}</div>`,
    cards: GERMAN,
  },
  'numbering and page references': {
    html:
      css('td { padding-right: 20pt }') +
      table(GERMAN.map((pair, index) => [`${index + 1}.`, ...pair, `p. ${10 + (index >> 2)}`])),
    cards: GERMAN,
  },
  'article, plural and pronunciation columns': {
    html:
      css(RULED) +
      table(
        NOUNS.map((own) => [own.article, own.noun, own.plural, `[${own.ipa}]`, own.english]),
        ['Artikel', 'Nomen', 'Plural', 'IPA', 'English'],
      ),
    cards: NOUN_CARDS,
  },
  'article and plural columns with no header': {
    html:
      css('td { padding-right: 16pt }') +
      table(NOUNS.map((own) => [own.article, own.noun, `die ${own.plural}`, own.english])),
    cards: NOUN_CARDS,
  },
  'examples and their translations': {
    html:
      css(RULED) +
      table(
        NOUNS.map(({ article, noun, english }) => [
          `${article} ${noun}`,
          english,
          `Wo ist denn ${article} ${noun} geblieben?`,
          `Wherever has the ${english} got to?`,
        ]),
      ),
    cards: NOUN_CARDS,
  },
  'a kanji column that is sometimes empty': {
    html: css(WIDE) + table(JAPANESE),
    cards: JAPANESE.map(([kanji, kana = '', meaning = '']) => [kanji || kana, meaning]),
  },
  'characters, pinyin and meaning': {
    html: css(WIDE, 'td { vertical-align: middle } td:first-child { font-size: 22pt }') + table(CHINESE),
    cards: CHINESE.map(([hanzi = '', , meaning = '']) => [hanzi, meaning]),
  },
  'Arabic beside English': {
    html: css(RULED, WIDE, 'td:first-child { direction: rtl }') + table(ARABIC),
    cards: ARABIC,
  },
  'a Hebrew table that runs from the right': {
    html: `${css(RULED, WIDE)}<div dir="rtl">${table(numbered(HEBREW))}</div>`,
    cards: HEBREW,
  },
  'dot leaders': {
    html: each(
      SPANISH,
      ([front, back]) =>
        `<p style="display: flex; width: 11cm">${front}<span style="flex: 1; overflow: hidden">${'.'.repeat(60 - front.length - back.length)}</span>${back}</p>`,
    ),
    cards: SPANISH,
  },
  'a dash between the columns': {
    html: css('td { padding-right: 18pt }') + table(RUSSIAN.map(([front, back]) => [front, '–', back])),
    cards: RUSSIAN,
  },
  'a worksheet with a form line and instructions': {
    html: `${css(RULED, WIDE, 'p { margin: 9pt 0 }')}<p>Name: ____________ <span style="float: right">Date: ________</span></p><h2>Unit 4 – Around town</h2><p>${PROSE}</p>${table(SPANISH.slice(0, 14))}<p>${PROSE}</p>`,
    cards: SPANISH.slice(0, 14),
  },
  'a printed Quizlet table': {
    html: `${css(WIDE, 'td { border-bottom: 1px solid #ccc; padding: 14pt 8pt } td:first-child { width: 18pt } td:nth-child(2) { width: 4cm; font-weight: bold }')}<h2>Biology terms</h2><p>Study online at quizlet.example/_abc12</p>${table(GLOSSARY.map((pair, index) => [`${index + 1}.`, ...pair]))}`,
    browserFurniture: true,
    cards: GLOSSARY,
  },
  'a watermark across the page': {
    html: `${css(WIDE)}<div style="position: fixed; top: 8cm; font-size: 70pt; color: #ddd; transform: rotate(-40deg)">Sample copy</div>${table(SPANISH)}`,
    cards: SPANISH,
  },
  'a table turned on its side': {
    html: `${css(RULED, WIDE)}<div style="width: 15cm; transform: translate(0, 5cm) rotate(-90deg)">${table(RUSSIAN.slice(0, 12))}</div>`,
    cards: RUSSIAN.slice(0, 12),
  },
  'conjunct letters': { html: css(WIDE) + table(HINDI), cards: HINDI },
  'kana set over the kanji': {
    html:
      css(RULED) +
      table(
        JAPANESE.map(([kanji, kana = '', meaning = '']) => [
          kanji ? `<ruby>${kanji}<rt>${kana}</rt></ruby>` : kana,
          meaning,
        ]),
      ),
    cards: JAPANESE.map(([kanji, kana = '', meaning = '']) => [kanji || kana, meaning]),
  },
  'kana, then kanji, then the meaning': {
    html: css(WIDE) + table(JAPANESE.map(([kanji = '', kana = '', meaning = '']) => [kana, kanji, meaning])),
    cards: JAPANESE.map(([kanji, kana = '', meaning = '']) => [kanji || kana, meaning]),
  },
  'a topic cell that spans its rows': {
    html: `${css('td { padding: 2pt 12pt; vertical-align: middle }')}<table>${each(SPANISH, ([front, back], index) => `<tr>${index % 6 ? '' : `<td rowspan="6">Week ${index / 6 + 1}`}<td>${front}<td>${back}`)}</table>`,
    cards: SPANISH,
  },
  'terms and definitions side by side, in one language': {
    html: css(RULED, 'body { font-size: 9pt }') + table(sideBySide(GLOSSARY, 2)),
    cards: GLOSSARY,
  },
  'rows that lack their meaning': {
    html: css(WIDE) + table(SPANISH.map(([front, back], index) => [front, index % 5 === 2 ? '' : back])),
    cards: SPANISH.filter((_, index) => index % 5 !== 2),
  },
  'a cover and a table of contents': {
    html: `${css(WIDE)}<h1>Spanish for you</h1><p>Level: beginners</p><h2>Contents</h2>${table([
      ['Travel', '2'],
      ['Eating out', '2'],
      ['At home', '3'],
      ['Work and money', '4'],
    ])}<div style="break-before: page"></div>${inSections(SPANISH, 9, (own, name) => `<h2>${name}</h2>${table(own, ['English', 'Spanish'])}`)}`,
    cards: SPANISH,
  },
  'four pairs side by side': {
    html: css(WIDE, 'body { font-size: 7pt }') + table(sideBySide(GERMAN, 4)),
    cards: GERMAN,
  },
  'a small table for each entry': {
    html:
      css(RULED, WIDE, 'table { margin-bottom: 12pt; break-inside: avoid }') +
      each(GLOSSARY, ([front, back]) =>
        table([
          ['Term', front],
          ['Definition', back],
        ]),
      ),
    cards: GLOSSARY,
  },
  'the article after the meaning': {
    html: css(WIDE) + table(NOUNS.map((own) => [own.english, own.article, own.noun, '-e'])),
    cards: NOUN_CARDS.map(([front, back]) => [back, front]),
  },
}
