import { expect, test } from 'vitest'
import { compare, compareExactly, digestOf } from './compare.ts'
import { examplesFrom } from './truth.ts'

const notesOf = (...lines) => lines.map((line) => line.split(' = ')).map(([front, back]) => ({ front, back }))
const TRUTH = [digestOf('der Hund', 'dog'), digestOf('laufen (v.)', 'to run')]

test.each([
  ['case and punctuation', notesOf('Der Hund: = dog.', 'laufen v = to run'), 1],
  ['sides swapped throughout', notesOf('dog = der Hund', 'to run = laufen (v.)'), 1],
  ['sides swapped in one card', notesOf('dog = der Hund', 'laufen (v.) = to run'), 0.5],
  ['a repeated card', notesOf('der Hund = dog', 'der Hund = dog', 'laufen (v.) = to run'), 1],
  ['a moved field', [...notesOf('der Hund = dog'), { front: 'laufen', back: 'to run', partOfSpeech: 'v.' }], 1],
  ['a lost field', notesOf('der Hund = dog', 'laufen = to run'), 0.5],
  ['a heading', notesOf('Deutsch = English', 'der Hund = dog', 'laufen (v.) = to run'), 0.8],
  ['nothing found', [], 0],
])('F1 with %s', (_, notes, f1) => {
  expect(compare(notes, TRUTH).f1).toBe(f1)
})

test('a file without cards is read well only if none is found', () => {
  expect([compare([], []).f1, compare(notesOf('a = b'), []).f1]).toEqual([1, 0])
})

test('an exact comparison minds punctuation', () => {
  expect(compareExactly(notesOf('a: = b', 'C = d'), notesOf('a = b', 'c = d')).f1).toBe(0.5)
})

test('examples come from a third and two thirds down, and long sides are shortened', () => {
  const cards = notesOf('a = b', 'c = 1 2 3 4 5 6 7 8', 'e = 1 2 3 4 5 6 7 8 9')
  expect(examplesFrom(cards)).toEqual(notesOf('c = 1 2 3 4 5 6 7 8', 'e = 1 2 3 4 … 7 8 9'))
})
