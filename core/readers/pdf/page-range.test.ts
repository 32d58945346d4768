import { expect, test } from 'vitest'
import { formatPageRanges, pagesIn, parsePageRanges } from './page-range.ts'

test.each([
  ['3,180-190', '3,180-190'],
  [' 3; 180 – 190 ', '3,180-190'],
  ['１２、５..７', '12,5-7'],
  ['2 4 180-', '2,4,180-'],
])('%j is %s', (typed, tidy) => {
  expect(formatPageRanges(parsePageRanges(typed) ?? [])).toBe(tidy)
})

test.each(['', '0', '9-3', '-4', '1-2-3', 'iv', '1.5', '12345678'])('%j is no range', (typed) => {
  expect(parsePageRanges(typed)).toBeUndefined()
})

test('pages come in order and once each, and a range may end past the last page but not begin there', () => {
  expect(pagesIn(parsePageRanges('4-99,1,5') ?? [], 6)).toEqual([1, 4, 5, 6])
  expect(pagesIn(parsePageRanges('1,7') ?? [], 6)).toBeUndefined()
})
