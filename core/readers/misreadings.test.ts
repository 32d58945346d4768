import { expect, test } from 'vitest'
import { analysed, pageOf, pairsOf, readingOf } from '../../test/importing/pdf/pages.ts'
import { GERMAN, pairs, RUSSIAN, TERMS } from '../../test/importing/pdf/short-lists.ts'
import { chooseReading } from './judge/choose-reading.ts'
import { withoutRiders } from './judge/riders.ts'

const notes = (list) => list.map(([front, back]) => ({ front, back }))
const candidate = (list, name = 'own') => ({
  name,
  evidence: 0.9,
  reading: { rows: notes(list).map((note) => ({ note })), skipped: [] },
})
const joined = (list, sign) => list.map((pair) => pair.join(sign))
const LANGUAGES = GERMAN.map(([front], at) => [front, at % 2 ? 'English' : 'French'])

test.each([
  ['lesson codes', (at) => `L${(at % 3) + 1}`],
  ['dots', () => '...'],
])('only %s beside the words', (_, backOf) => {
  expect(analysed([pageOf(GERMAN.map(([front], at) => `${front}\t${backOf(at)}`))])).toMatchObject({
    refusal: { code: 'no-meanings' },
  })
})
test.each(['\t', ' - '])('a second list after one with %j', (sign) => {
  const pages = [pageOf(joined(RUSSIAN, sign)), pageOf(TERMS.map(([term, meaning]) => `*${term}:* ${meaning}`))]
  expect(pairsOf(analysed(pages))).toEqual([...RUSSIAN, ...TERMS])
})
test('double-sided sheets in one script', () => {
  const sheet = (side) =>
    pageOf(
      GERMAN.map((pair, at) => ({
        text: pair[side],
        x: 120 + 280 * ((at + side) % 2),
        y: 150 + 110 * (at >> 1),
        size: 16,
      })),
    )
  expect(pairsOf(analysed([sheet(0), sheet(1)]))).toEqual(GERMAN)
})
test.each([
  ['mixed-side', RUSSIAN.map(([front, back], at) => (at % 2 ? [front, back] : [back, front]))],
  ['cut-sides', GERMAN.map(([front, back]) => [`${front} (das`, `alte) ${back} of the`])],
  ['not-cards', GERMAN.map(([, name], at) => [`${name}_id`, `get_${name}(${at});`])],
])('warning %s', (code, list) => {
  expect(readingOf(chooseReading([candidate(list)])).warning?.code).toBe(code)
})
test('language names lose to meanings', () => {
  expect(pairsOf(chooseReading([candidate(LANGUAGES, 'languages'), candidate(GERMAN)]))).toEqual(GERMAN)
})
test.each([
  '12 inches = a foot | 3 feet = a yard | 16 ounces = a pound | 60 minutes = an hour',
  'Tag der Arbeit = 1. Mai | Einheit = 3. Oktober | Heiligabend = 24. Dezember | Dreikönig = 6. Januar',
  'Moon landing = Apollo 11 | First satellite = Sputnik 1 | First man in orbit = Vostok 1 | Past Neptune = Voyager 2',
  'Mittel = means of transport | Weg = way | Zweck = means to an end | Sinn = sense',
])('stays: %s', (text) => {
  expect(withoutRiders(notes(pairs(text)))).toEqual(notes(pairs(text)))
})
test('different backs stay different', () => {
  const list = pairs('SSH = port 22 | HTTP = port 80 | Ping = type 8 | TCP = protocol 6 | OK = status 200')
  expect(new Set(withoutRiders(notes(list)).map(({ back }) => back)).size).toBe(5)
})
test('three dots for the middle', () => {
  const examples = [
    { front: 'delta', back: 'flat land ... the sea' },
    { front: 'crater', back: 'the hollow…volcano' },
  ]
  expect(pairsOf(analysed([pageOf(joined(TERMS, ': '))], { examples }))).toEqual(TERMS)
})
test('the last entry of a full page has a date', () => {
  const list = Array.from({ length: 48 }, (_, at) => [
    `${GERMAN[at % 12][0]}fest${'abcd'[(at / 12) | 0]}`,
    `am ${(at % 27) + 1}.0${(at % 9) + 1}.19${10 + at}`,
  ])
  expect(pairsOf(analysed([pageOf(joined(list, ' - '))]))).toHaveLength(48)
})
test('the first entry has an address', () => {
  const lines = [
    { text: 'URL - an address such as https://example.org', y: 104 },
    { text: 'HTML - the markup of pages', y: 117 },
  ]
  expect(pairsOf(analysed([pageOf([...lines, ...joined(TERMS, ' - ')])]))).toHaveLength(10)
})
test('groups of elements are answers', () => {
  const list = pairs(
    'Lithium = group 1 | Sodium = group 1 | Potassium = group 1 | Calcium = group 2 | Barium = group 2 | Radium = group 2 | Neon = group 18 | Argon = group 18 | Xenon = group 18',
  )
  expect(pairsOf(chooseReading([candidate(list)]))).toEqual(list)
})
test('gaps in the numbering of a page', () => {
  expect(
    readingOf(analysed([pageOf(RUSSIAN.map((pair, at) => `${3 * at + 1}. ${pair.join(' - ')}`))])).warning?.code,
  ).toBe('numbering-gaps')
})
test('two lists that are read whole get no warning', () => {
  const second = pageOf([
    { text: '*Landforms*', size: 16 },
    '',
    ...TERMS.map(([term, meaning]) => `*${term}:* ${meaning}`),
  ])
  expect(readingOf(analysed([pageOf(joined(RUSSIAN, '\t')), second])).warning).toBeUndefined()
})
