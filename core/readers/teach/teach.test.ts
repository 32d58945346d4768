import { describe, expect, test } from 'vitest'
import { analysed, pageOf, pairsOf, readingOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, type Pair, PROSE, RUSSIAN, TERMS } from '../../../test/importing/pdf/short-lists.ts'
import { chooseReading } from '../judge/choose-reading.ts'
import type { Example, ReadResult } from '../reading.ts'
import { teachText } from './teach-text.ts'

const examplesOf = (list: Pair[]): Example[] => list.slice(1, 3).map(([front, back]) => ({ front, back }))
const swap = (list: Pair[]) => list.map(([front, back]): Pair => [back, front])

function inText(lines: string[], examples: Example[]): ReadResult {
  const taught = teachText({ grids: [], text: lines.join('\n'), candidates: [] }, examples)
  return Array.isArray(taught) ? chooseReading(taught, { examples }) : { ok: false, refusal: taught }
}

function inPages(lines: string[], examples: Example[]): ReadResult {
  return analysed([pageOf(lines)], { examples })
}

describe.each([
  ['text', inText],
  ['pages', inPages],
])('two examples in %s', (_, teach) => {
  const dashed = GERMAN.map((pair) => pair.join(' - '))

  test.each<[string, string[], Pair[]]>([
    ['an odd separator', GERMAN.map((pair) => pair.join(' ~~ ')), GERMAN],
    ['a word between the sides', GERMAN.map((pair) => pair.join(' is ')), GERMAN],
    ['a change of script', RUSSIAN.map((pair) => pair.join(' ')), RUSSIAN],
    ['swapped sides', dashed, swap(GERMAN)],
    ['the third column', GERMAN.map(([front, back], at) => [front, RUSSIAN[at]?.[0], back].join('\t')), GERMAN],
    [
      'the second of three fields',
      GERMAN.map(([front, back], at) => [front, back, RUSSIAN[at]?.[0]].join('; ')),
      GERMAN,
    ],
    ['sides on two lines', GERMAN.flat(), GERMAN],
    ['a code to leave out', GERMAN.map(([front, back], at) => `K${at + 3} ${front} = ${back}`), GERMAN],
  ])('teach %s', (_name, lines, expected) => {
    expect(pairsOf(teach(lines, examplesOf(expected)))).toEqual(expected)
  })

  test('may leave out the middle of a side', () => {
    const examples = [
      { front: 'delta', back: 'flat land … the sea' },
      { front: 'crater', back: 'the hollow … volcano' },
    ]
    expect(
      pairsOf(
        teach(
          TERMS.map((pair) => pair.join(': ')),
          examples,
        ),
      ),
    ).toEqual(TERMS)
  })

  test('may be typed without capitals or accents, and with a slip', () => {
    const examples = [
      { front: 'loffel', back: 'spoon' },
      { front: 'schlusel', back: 'key' },
    ]
    expect(pairsOf(teach(dashed, examples))).toEqual(GERMAN)
  })

  test('are refused with the side that is not in the file', () => {
    expect(
      teach(dashed, [
        { front: 'Wolke', back: 'cloud' },
        { front: 'Dorf', back: 'submarine' },
      ]),
    ).toEqual({
      ok: false,
      refusal: { code: 'example-not-found', text: 'submarine' },
    })
  })

  test('leave no line unaccounted for', () => {
    const { skipped } = readingOf(teach([...dashed, '', 'Enjoy'], examplesOf(GERMAN)))
    expect(skipped.map(({ text }) => text)).toEqual(['Enjoy'])
  })
})

describe('in pages, examples', () => {
  test('teach the type of each side', () => {
    const lines = GERMAN.map(([front, back]) => `*${front}* im Haus _${back}_`)
    expect(pairsOf(inPages(lines, examplesOf(GERMAN)))).toEqual(GERMAN)
  })

  test('from one page teach the others', () => {
    const lines = GERMAN.map((pair) => pair.join(' is '))
    const pages = [pageOf(PROSE), pageOf(lines.slice(0, 6)), pageOf(lines.slice(6))]
    expect(pairsOf(analysed(pages, { examples: examplesOf(GERMAN) }))).toEqual(GERMAN)
  })
})
