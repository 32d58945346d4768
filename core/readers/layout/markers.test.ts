import { expect, test } from 'vitest'
import { markerRule } from './markers.ts'

const WORDS = ['Dorf', 'Pferd', 'Gabel', 'Kerze']

function unmarked(texts: string[]): string[] {
  const markerLength = markerRule(texts)
  return texts.map((text) => text.slice(markerLength(text)))
}

test.each([
  ['1. ', '2. ', '3. ', '4. '],
  ['(7) ', '(8) ', '(9) ', '(10) '],
  ['1 ', '2 ', '3 ', '4 '],
  ['2.1. ', '2.2. ', '2.3. ', '2.4. '],
  ['Q1: ', 'Q2: ', 'Q3: ', 'Q4: '],
  ['a) ', 'b) ', 'c) ', 'd) '],
  ['i. ', 'ii. ', 'iii. ', 'iv. '],
  ['①', '②', '③', '④'],
  ['• ', '• ', '• ', '• '],
  ['\uf0b7 ', '\uf0b7 ', '\uf0b7 ', '\uf0b7 '],
  ['→ ', '→ ', '→ ', '→ '],
  ['-', '-', '-', '-'],
])('"%s" is a marker in a list that goes on "%s"', (...markers) => {
  expect(unmarked(WORDS.map((word, at) => markers[at] + word))).toEqual(WORDS)
})

test.each([
  ['dates', ['1. Mai', '24. Dezember', '3. Oktober', '6. Januar']],
  ['amounts', ['3 times', '12 eggs', '7 days', '100 years']],
  ['suffixes', ['-ing', '-ness', '-ful', '-less']],
  ['initials', ['J. Bach', 'W. Mozart', 'F. Liszt', 'C. Debussy']],
])('%s are no markers', (_, texts) => {
  expect(unmarked(texts)).toEqual(texts)
})
