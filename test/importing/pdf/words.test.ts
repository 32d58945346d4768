import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { actualTextsIn } from '../../../core/readers/pdf/actual-text.ts'
import { openPdf } from '../../../core/readers/pdf/open-pdf.ts'
import { readPage } from '../../../core/readers/pdf/read-page.ts'
import { firstExtra, picture, type RawFont, rawPdf, text } from './raw-pdf.ts'

async function pageOf(bytes: Uint8Array) {
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') throw new Error(pdf)
  const page = await readPage(await pdf.getPage(1), actualTextsIn(bytes)).finally(() => pdf.destroy())
  if (!page) throw new Error('The page is broken')
  return page
}

async function wordsOf(content: string, font?: RawFont): Promise<string> {
  const { words } = await pageOf(rawPdf([content], font && { fonts: { X: font } }))
  return words.map((word) => word.text).join(' ')
}

const font = (name: string, letters: RawFont['letters'], widths?: RawFont['widths']) => ({ name, letters, widths })

test.each([
  ['Symbol', 'a b c', font('SymbolMT', { a: '\uf0b7', b: '\uf0ae', c: '\uf061' }), '• → α'],
  ['Wingdings', 'a b', font('Wingdings', { a: '\uf0e0', b: '\uf0a7' }), '→ •'],
  ['a check box with no letter', 'a', font('Boxes', { a: '\x02' }), '•'],
  ['a lost letter', 'caXe', font('Serif', { X: '\ue123' }), 'ca\ufffde'],
  ['Word’s equations', 'a+b', font('CambriaMath', { a: '𝑥𝑥', b: '𝛼𝛼' }), 'x+α'],
  ['ligatures', 'oXce', font('Serif', { X: 'ﬃ' }), 'office'],
  ['Adobe’s small capitals', 'Axy', font('Serif', { x: '\uf762', y: '\uf765' }), 'Abe'],
  ['Word’s Thai am', 'abc', font('Thai', { a: 'น', b: ' ', c: 'า' }, { b: 0 }), 'นำ'],
  ['Thai with every aa as am', 'abc dc', font('Thai', { a: 'ท', b: ' ', c: 'ำ', d: 'ม' }, { b: 0 }), 'ทำ มา'],
  ['shifted Thai marks', 'abc', font('Thai', { a: 'ป', b: '\uf705', c: 'า' }, { b: 0 }), 'ป่า'],
  ['vowels drawn first', 'ikt kit', font('Deva', { i: 'ि', k: 'क', t: 'त' }), 'कित कति'],
  ['vowels stored in spoken order', 'kit kti', font('Deva', { i: 'ि', k: 'क', t: 'त' }), 'कित कति'],
  ['a Bengali vowel in two parts', 'eka', font('Beng', { e: 'ে', k: 'ক', a: 'া' }), '\u0995\u09cb'],
  ['an r drawn after its consonant', 'kmr', font('Deva', { k: 'क', m: 'म', r: 'र्' }, { r: 0 }), 'कर्म'],
  ['Hebrew points drawn first', 'naym', font('Hebrew', { n: 'ם', a: '\u05b8', y: 'י', m: 'ה' }, { a: 0 }), 'הי\u05b8ם'],
  [
    'Hebrew points drawn last',
    'nyama',
    font('Hebrew', { n: 'ם', a: '\u05b8', y: 'י', m: 'ה' }, { a: 0 }),
    'ה\u05b8י\u05b8ם',
  ],
  ['Hebrew with a lost letter', 'aXb', font('Hebrew', { a: 'ם', X: '\x01', b: 'ש' }), 'ש\ufffdם'],
])('%s', async (_, shown, font, words) => {
  expect(await wordsOf(text(72, 0, shown, 'X'), font)).toBe(words)
})

const body = text(72, 0, 'seen in black')
const clippedTo = (box: string, content: string) => `q ${box} re W n ${content} Q `
const white = (content: string) => `q 1 g ${content} Q `

test.each([
  ['letters spaced by kerning', text(72, 0, '(H) -250 (U) -250 (N) -250 (D) -900 (dog)'), 'HUND dog'],
  ['letters with spaces between them', text(72, 0, 'a b c d'), 'a b c d'],
  ['small capitals', 'BT /F 10 Tf 72 700 Td (H) Tj /F 8 Tf (UND) Tj ET', 'HUND'],
  ['a line clipped away', body + clippedTo('0 695 595 20', text(72, 3, 'unseen')), 'seen in black'],
  ['a cell cut off at its edge', clippedTo('70 695 30 20', text(72, 0, 'a long meaning')), 'a long meaning'],
  ['white on white', body + white(text(72, 1, 'unseen')), 'seen in black'],
  ['white on a band', `${body} 70 684 90 14 re f ${white(text(72, 1, 'too'))}`, 'seen in black too'],
  ['white on a picture', body + picture(60, 660, 90, 38) + white(text(72, 1, 'too')), 'seen in black too'],
  ['a level watermark', `${body} 0.8 g ${text(60, 1, 'DRAFT', 'F', 60)}`, 'seen in black'],
  ['a pale heading', `${body} 0.8 g ${text(60, -5, 'Title', 'F', 40)}`, 'seen in black Title'],
])('%s', async (_, content, words) => {
  expect(await wordsOf(content)).toBe(words)
})

test('a negative size with a negative stretch writes forwards', async () => {
  const page = await pageOf(rawPdf(['1 0 0 -1 0 842 cm BT /F -10 Tf -100 Tz 72 100 Td (der Hund) Tj ET']))
  expect(page).toMatchObject({ turn: 0, words: [{ text: 'der', left: 72 }, { text: 'Hund' }] })
})

test('text drawn twice, a hair apart, is bold', async () => {
  const { words } = await pageOf(rawPdf([text(63.9, 0, 'Hund') + text(64.2, 0, 'Hund') + text(200, 0, 'dog')]))
  expect(words).toMatchObject([
    { text: 'Hund', bold: true },
    { text: 'dog', bold: false },
  ])
})

test('a font that a printer driver renamed is known by its own tables', async () => {
  const path = createRequire(import.meta.url).resolve('pdfjs-dist/standard_fonts/LiberationSans-Bold.ttf')
  const file = readFileSync(path, 'latin1')
  const objects = [`<< /Length ${file.length} >>\nstream\n${file}\nendstream`]
  const fonts = { X: { name: 'CIDFont+F2', fileObject: firstExtra(1) } }
  const { words } = await pageOf(rawPdf([text(72, 0, 'Hund', 'X')], { objects, fonts }))
  expect(words).toMatchObject([{ text: 'Hund', bold: true, face: 'Liberation Sans Bold' }])
})

test('a glyph that is mapped to a radical and to its character is that character once', async () => {
  expect(await wordsOf(text(72, 0, 'abcc', 'X'), font('Han', { a: '\u2f3c心', b: '器\ufa38', c: '人' }))).toBe(
    '心器人人',
  )
})

test('a dot drawn before a line is its bullet, and one between words is not', async () => {
  const dot = (x: number, line: number) => `${x} ${702 - 12 * line} 3 3 re f\n`
  const content = dot(62, 0) + text(72, 0, 'first') + text(40, 1, 'one') + dot(62, 1) + text(72, 1, 'two')
  expect(await wordsOf(content)).toBe('• first one two')
})

test('white text is hidden where a white box covers its dark background', async () => {
  const tab = (line: number) => `0 g 70 ${698 - 12 * line} 40 11 re f\n`
  const content = `${tab(0)}${tab(1)}1 g 68 686 50 11 re f\n${text(72, 0, 'shown')}${text(72, 1, 'hidden')}0 g\n`
  expect(await wordsOf(content + text(72, 3, 'body'))).toBe('shown body')
})

test('the outline of a letter is no ruling line', async () => {
  const outline = '72 700 m 72 708 l 73 708 l 73 701 l 78 701 l 78 700 l h S\n'
  expect(await pageOf(rawPdf([outline + text(72, 0, 'Lake')]))).toMatchObject({ across: [], down: [] })
})

test('what was typed into a text box is on the page, without the box', async () => {
  const drawn = '0 0 100 20 re S BT /F 10 Tf 2 6 Td (typed) Tj ET'
  const appearance = `<< /Subtype /Form /BBox [0 0 100 20] /Resources << /Font << /F 3 0 R >> >> /Length ${drawn.length} >>\nstream\n${drawn}\nendstream`
  const box = `<< /Type /Annot /Subtype /FreeText /F 4 /Rect [200 694 300 714] /AP << /N ${firstExtra(1)} 0 R >> >>`
  const page = await pageOf(rawPdf([text(72, 0, 'printed')], { page: `/Annots [${box}]`, objects: [appearance] }))
  expect(page).toMatchObject({
    words: [
      { text: 'printed', baseline: 142 },
      { text: 'typed', left: 202, baseline: 142 },
    ],
    across: [],
  })
})
