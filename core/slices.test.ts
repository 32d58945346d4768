import { expect, test } from 'vitest'
import { loadInSlices, mapInSlices, ROWS_PER_SLICE } from './slices.ts'

const numbers = (count: number) => Array.from({ length: count }, (_, at) => at + 1)

test('other work gets its turn after the first slice', async () => {
  let done = 0
  const seenByOthers = new Promise((resolve) => setImmediate(() => resolve(done)))
  expect(await mapInSlices(numbers(2500), () => ++done)).toEqual(numbers(2500))
  expect(await seenByOthers).toBe(ROWS_PER_SLICE)
})

test.each([0, ROWS_PER_SLICE, 2 * ROWS_PER_SLICE + 1])('%i rows are loaded once each', async (count) => {
  const all = numbers(count)
  expect(await loadInSlices<number>(async (last = 0) => all.slice(last, last + ROWS_PER_SLICE))).toEqual(all)
})
