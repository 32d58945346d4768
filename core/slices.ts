import { setImmediate, setTimeout } from 'node:timers/promises'
import { type Expression, sql } from 'kysely'
import type { Scope } from './scope.ts'

/** Few enough that loading them, or working through them, holds up nobody else's tap. */
export const ROWS_PER_SLICE = 100

/** Goes through the items in order, and lets the process attend to others between slices. */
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

/** Through a cursor: asking anew for each slice would go over all the rest each time, where statistics are stale. */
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

/** Repeats `step` while it says that there is more. It rests as long as it has worked, to leave the machine room for taps. */
export async function atHalfPace(step: () => Promise<boolean>): Promise<void> {
  for (let startMs = performance.now(); await step(); startMs = performance.now()) {
    await setTimeout(performance.now() - startMs)
  }
}
