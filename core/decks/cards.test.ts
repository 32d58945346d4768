import { expect, test } from 'vitest'
import { FORWARD, gapsOf, REVERSE, sidesOf } from './cards.ts'
import { parseLanguage } from './languages.ts'

const texts = (note: Parameters<typeof sidesOf>[0], slot: number) =>
  Object.values(sidesOf(note, slot)).map((side) => side.text)

test('a pair is asked either way', () => {
  expect(texts({ front: 'Hund', back: 'dog' }, FORWARD)).toEqual(['Hund', 'dog'])
  expect(texts({ front: 'Hund', back: 'dog' }, REVERSE)).toEqual(['dog', 'Hund'])
})

test.each([
  ['{{c1::Paris}} is in {{c2::France::a country}}', 2, 'Paris is in [a country]', 'France'],
  ['{{c1::a}} and {{c1::b}}', 1, '[…] and […]', 'a, b'],
  ['{{c1::the {{c2::red}} fox}} ran', 1, '[…] ran', 'the red fox'],
  ['{{c1::the {{c2::red}} fox}} ran', 2, 'the […] fox ran', 'red'],
  ['}} {{c1::x}} {{c2::never closed', 1, '}} […] {{c2::never closed', 'x'],
])('%s, gap %i', (front, slot, prompt, answer) => {
  expect(texts({ front, back: '' }, slot)).toEqual([prompt, answer])
})

test('a grammar note is drilled by the gaps in its examples, one example at a time', () => {
  const note = { front: 'sein', back: 'It is irregular.', example: 'Ich {{c1::bin}} hier.\nDu {{c2::bist}} da.' }
  expect(gapsOf(note)).toEqual([1, 2])
  expect(texts(note, 2)).toEqual(['Du […] da.', 'bist'])
})

test.each([
  ['German', 'de'],
  ['deutsch', 'de'],
  ['русский', 'ru'],
  ['pt_br', 'pt-BR'],
  ['Ancient Greek', 'grc'],
  ['tlh', 'tlh'],
  ['zh-hant', 'zh-Hant'],
  ['Elvish', undefined],
  ['de-', undefined],
])('the language %s is %s', (text, tag) => {
  expect(parseLanguage(text, 'en')).toBe(tag)
})
