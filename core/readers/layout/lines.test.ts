import { describe, expect, test } from 'vitest'
import { linesOf, pageOf, type TextLine } from '../../../test/importing/pdf/pages.ts'
import { passageOf, textOf } from './passage.ts'

describe('lines', () => {
  test.each<[string, TextLine[], string[]]>([
    ['an empty page has none', [], []],
    ['spaces keep words together', ['a slow river'], ['a slow river']],
    ['a wide gap parts two chunks', ['das Dorf\tthe village'], ['das Dorf\tthe village']],
    [
      'a number stays with its entry',
      [
        { text: '1.', y: 200 },
        { text: 'Dorf', x: 95, y: 200 },
      ],
      ['1. Dorf'],
    ],
    [
      'a baseline may waver',
      [
        { text: 'Dorf', y: 200 },
        { text: 'village', x: 220, y: 202 },
      ],
      ['Dorf\tvillage'],
    ],
    [
      'the order of drawing is no matter',
      [
        { text: 'low', y: 300 },
        { text: 'high', y: 200 },
      ],
      ['high', 'low'],
    ],
    [
      'a superscript is on its line',
      [
        { text: 'm', y: 200 },
        { text: '2', x: 65, y: 196.5, size: 6 },
      ],
      ['m2'],
    ],
  ])('%s', (_, lines, expected) => {
    expect(linesOf(pageOf(lines)).map((line) => passageOf([line]).text)).toEqual(expected)
  })

  test('a ruling line parts words that are only a space apart', () => {
    const page = { ...pageOf(['Dorf village']), down: [{ at: 81.5, from: 100, to: 200 }] }
    expect(linesOf(page)[0]?.chunks).toHaveLength(2)
  })

  test.each([
    [['a slow', 'river'], 'a slow river'],
    [['a vol-', 'cano'], 'a volcano'],
    [['Nord-', 'Europa'], 'Nord-Europa'],
    [['Ein-', 'und Ausgang'], 'Ein- und Ausgang'],
    [['图书', '馆'], '图书馆'],
  ])('%j are joined as %s', (lines, expected) => {
    expect(textOf(linesOf(pageOf(lines)))).toBe(expected)
  })
})
