import { setImmediate } from 'node:timers/promises'

/** Few enough that loading them, or working through them, holds up nobody else's tap. */
export const ROWS_PER_SLICE = 250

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

/** `load` gives up to `ROWS_PER_SLICE` rows, from after the last one so far. */
export async function loadInSlices<Row>(load: (last: Row | undefined) => Promise<Row[]>): Promise<Row[]> {
  const rows: Row[] = []
  for (;;) {
    const slice = await load(rows.at(-1))
    rows.push(...slice)
    if (slice.length < ROWS_PER_SLICE) return rows
  }
}
