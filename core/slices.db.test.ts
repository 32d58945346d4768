import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { transact } from '../db/transact.ts'
import { systemClock } from '../lib/clock.ts'
import { testDatabase } from '../test/setup/database.ts'
import { atHalfPace, loadInSlices, mapInSlices, ROWS_PER_SLICE } from './slices.ts'

const numbers = (count: number) => Array.from({ length: count }, (_, at) => at + 1)

test('other work gets its turn after the first slice', async () => {
  let done = 0
  const seenByOthers = new Promise((resolve) => setImmediate(() => resolve(done)))
  expect(await mapInSlices(numbers(2500), () => ++done)).toEqual(numbers(2500))
  expect(await seenByOthers).toBe(ROWS_PER_SLICE)
})

test('rows are loaded once each and in order, however the last slice falls', async () => {
  const { db } = await testDatabase()
  await transact({ db, clock: systemClock }, async (scope) => {
    for (const count of [0, ROWS_PER_SLICE, 2 * ROWS_PER_SLICE + 1]) {
      const query = sql`select generate_series(1, ${count}::int) as row_number`
      expect(await loadInSlices(scope, query, (row) => row.rowNumber)).toEqual(numbers(count))
    }
  })
})

test('a paced loop goes on until its step says that there is no more', async () => {
  let steps = 0
  await atHalfPace(async () => ++steps < 3)
  expect(steps).toBe(3)
})
