import { setImmediate, setTimeout } from 'node:timers/promises'
import { type Expression, sql } from 'kysely'
import type { Scope } from './scope.ts'

/** Few enough that loading or processing them does not block the event loop for other people's taps. */
export const ROWS_PER_SLICE = 100

/** Maps the items in order, and yields to the event loop between slices. */
export async function mapInSlices<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    if (results.push(map(item)) % ROWS_PER_SLICE === 0) await setImmediate()
  }
  return results
}

export function* slicesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let from = 0; from < items.length; from += ROWS_PER_SLICE) yield items.slice(from, from + ROWS_PER_SLICE)
}

/** Uses a cursor: with stale statistics, a query per slice would scan all the remaining rows each time. */
export async function loadInSlices<Row, Result>(
  { tx }: Pick<Scope, 'tx'>,
  query: Expression<Row>,
  read: (row: Row) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  await sql`declare slices no scroll cursor for ${query}`.execute(tx)
  for (let isFull = true; isFull; ) {
    const { rows } = await sql<Row>`fetch ${sql.lit(ROWS_PER_SLICE)} from slices`.execute(tx)
    results.push(...rows.map(read))
    isFull = rows.length === ROWS_PER_SLICE
  }
  await sql`close slices`.execute(tx)
  return results
}

/** Repeats `step` while it returns true, sleeping as long as each step took, to leave half the CPU for taps. */
export async function atHalfPace(step: () => Promise<boolean>): Promise<void> {
  for (let startMs = performance.now(); await step(); startMs = performance.now()) {
    await setTimeout(performance.now() - startMs)
  }
}
