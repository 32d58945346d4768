import { expect, test } from 'vitest'
import { analysed, pageOf, pairsOf } from '../../../test/importing/pdf/pages.ts'
import { GERMAN, RUSSIAN } from '../../../test/importing/pdf/short-lists.ts'
import type { Page } from './page.ts'

function sheetOf(texts: string[], isMirrored = false): Page {
  const columnOf = (at: number) => (isMirrored ? 1 - (at % 2) : at % 2)
  return pageOf(texts.map((text, at) => ({ text, x: 120 + 280 * columnOf(at), y: 150 + 110 * (at >> 1), size: 16 })))
}

const FRONTS = GERMAN.map(([front]) => front)
const BACKS = GERMAN.map(([, back]) => back)

test.each([
  ['backs are mirrored, to print behind their fronts', []],
  ['a cover does not put the sheets out of step', [pageOf([{ text: 'Cards to cut out', y: 300, size: 24 }])]],
])('%s', (_, cover) => {
  const sheets = [sheetOf(RUSSIAN.map(([front]) => front)), sheetOf(BACKS, true)]
  expect(pairsOf(analysed([...cover, ...sheets]))).toEqual(RUSSIAN)
})

test('a short last row shows that the backs are not mirrored', () => {
  expect(pairsOf(analysed([sheetOf(FRONTS.slice(0, 11)), sheetOf(BACKS.slice(0, 11))]))).toEqual(GERMAN.slice(0, 11))
})

test('the learner can choose backs that are not mirrored', () => {
  const result = analysed([sheetOf(FRONTS), sheetOf(BACKS)], { layout: 'whole/double-sided-unmirrored' })
  expect(pairsOf(result)).toEqual(GERMAN)
})
