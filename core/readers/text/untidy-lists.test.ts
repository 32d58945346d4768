import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readText } from './read-text.ts'

const pairsOf = (text) => text.split(',').map((pair) => pair.split('='))
const GERMAN = pairsOf(
  'Hund=dog,Katze=cat,Maus=mouse,Pferd=horse,Vogel=bird,Schwein=pig,Ziege=goat,Schaf=sheep,Kuh=cow,Ente=duck,Hase=hare,Fuchs=fox',
)
const CHINESE = pairsOf('water=水,rain=下雨,rainy=多雨的,river=河流,lake=湖泊,mountain=高山,forest=森林,field=田地')

const notes = (text) => readText(text, DEFAULT_LIMITS).reading.rows.map(({ note }) => note)
const sides = (text) => notes(text).map(({ front, back }) => [front, back])

test('hyphens without spaces part the sides, and the quoted lines under them are examples', () => {
  const example = (word, at) => `${at % 4 ? '“' : '‘'}wo ist ${word} denn heute${at % 4 ? '”' : '’'}`
  const text = GERMAN.map(([word, meaning], at) => `${at + 1}.${word}-${meaning}\n${example(word, at)}`).join('\n')
  expect(notes(text)).toEqual(GERMAN.map(([front, back], at) => ({ front, back, example: example(front, at) })))
})

test('a stretch of colons amid dashes is read', () => {
  const lines = GERMAN.map(([word, meaning], at) => `${word}${at > 9 ? ':' : ' –'} ${meaning}`)
  expect(sides(lines.join('\n\n'))).toEqual(GERMAN)
})

test('brackets after a second dash stay in the back', () => {
  const pairs = GERMAN.map(([word, meaning], at) => [word, `${meaning} ${at % 2 ? '– ' : ''}(${meaning}s)`])
  expect(sides(pairs.map((pair) => pair.join(' – ')).join('\n'))).toEqual(pairs)
})

test('a second pair on a line is a card of its own, and spaces may stand for the first tab', () => {
  const rest = CHINESE.slice(3).map((pair, at) => pair.join(at === 2 ? ' ' : '\t'))
  expect(sides(['water    水', 'rain\t下雨    rainy 多雨的', ...rest].join('\n'))).toEqual(CHINESE)
})

test('a glossary whose bold type gives out is read to its end', () => {
  const pairs = Array.from({ length: 120 }, (_, at) => {
    const [[word, meaning], [other]] = [GERMAN[at % 12], GERMAN[Math.floor(at / 12)]]
    return [`${word} ${other}`, `The ${meaning} that the children of the village have always called ${other}.`]
  })
  expect(sides(pairs.map(([term, text], at) => `${at < 9 ? `**${term}**` : term}\n${text}`).join('\n'))).toEqual(pairs)
})

test('a term is known by its bold type or by its colon', () => {
  const pairs = GERMAN.map(([word, meaning]) => [word, `A ${meaning} lives on the farm\nand it is fed every day.`])
  const text = pairs.map(([term, back], at) => `${at % 3 ? `**${term}**` : `${term}:`}\n${back}`).join('\n')
  expect(sides(text)).toEqual(pairs)
})

test('in a numbered list, a sentence without a number is an example even where it has the mark', () => {
  const example = (at) => (at % 6 ? 'We saw one of them today.' : 'Look at that: it ran right past us.')
  const text = GERMAN.map(([word, meaning], at) => `${at + 1}. ${word}: ${meaning}\n${example(at)}`).join('\n')
  expect(notes(text)).toEqual(GERMAN.map(([front, back], at) => ({ front, back, example: example(at) })))
})

test('lines with dashes under a line with a colon are cards of their own', () => {
  const lines = GERMAN.map(([word, meaning], at) => (at % 4 ? `${word} – ${meaning}` : `\n${word}:${meaning}`))
  expect(sides(lines.join('\n'))).toEqual(GERMAN)
})
