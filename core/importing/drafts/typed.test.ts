import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { looksLikeList, readCard, readList } from './typed.ts'

test.each([
  ['Hund - dog', true],
  ['Hund\tdog\nKatze\tcat', true],
  ['Animals\nHund = dog\nKatze = cat', true],
  ['Hund,dog\nKatze,cat\nMaus,mouse', true],
  ['Wie geht es dir? - How are you?', true],
  ['hello, how are you', false],
  ['hi\nhow are you', false],
  ['thanks, bot\nsee you, bye', false],
  ['well-known', false],
  ['I tried what you said - nothing happened', false],
  ['Thanks - that worked!', false],
  ['https://example.com/?a=b', false],
  ['', false],
])('%j is a list: %s', (text, isList) => {
  expect(looksLikeList(text)).toBe(isList)
})

test.each([
  ['Hund - dog', { front: 'Hund', back: 'dog' }],
  ['E-Mail – e-mail', { front: 'E-Mail', back: 'e-mail' }],
  ['gehen, ging - go, went', { front: 'gehen, ging', back: 'go, went' }],
  ['a; b - c; d', { front: 'a; b', back: 'c; d' }],
  ['9:00,wake up', { front: '9:00', back: 'wake up' }],
  ['1. Mai - May Day', { front: '1. Mai', back: 'May Day' }],
  ['<b> - bold tag', { front: '<b>', back: 'bold tag' }],
  ['# - hash', { front: '#', back: 'hash' }],
  ['2 + 2 = 4', { front: '2 + 2', back: '4' }],
  ['E = mc² - energy', { front: 'E = mc²', back: 'energy' }],
  ['Hund [hʊnt] - dog', { front: 'Hund', transcription: 'hʊnt', back: 'dog' }],
  ['Ich {{c1::bin}} hier', { front: 'Ich {{c1::bin}} hier', back: '' }],
  ['well-known', { front: 'well-known', back: '' }],
  ['der Hund', { front: 'der Hund', back: '' }],
  ['Hund -', { front: 'Hund', back: '' }],
])('the card in %j', (line, note) => {
  expect(readCard(line, DEFAULT_LIMITS)).toEqual(note)
})

test.each([
  ['snake_case *x* - a\n<b>c</b> - d', ['snake_case *x*', '<b>c</b>']],
  ['1. **Hund** - dog\n2. **Katze** - cat', ['Hund', 'Katze']],
  ['German - English\nHund - dog\nKatze - cat', ['Hund', 'Katze']],
])('the fronts in %j', (text, fronts) => {
  expect(readList(text, DEFAULT_LIMITS).reading.rows.map((row) => row.note.front)).toEqual(fronts)
})
