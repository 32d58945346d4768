/** Few enough to leave most of the pool to people's taps. */
const AT_ONCE = 3

/**
 * For a sweep: works through the items a few at a time, begun in order. One that fails holds up no other, and the
 * faults are thrown together at the end, under the `failure` given.
 */
export async function forEachConcurrently<Item>(
  items: readonly Item[],
  failure: string,
  handle: (item: Item) => Promise<unknown>,
): Promise<void> {
  const waiting = items.values()
  const faults: unknown[] = []
  async function work(): Promise<void> {
    for (const item of waiting) await handle(item).catch((fault) => faults.push(fault))
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  if (faults.length > 0) throw new AggregateError(faults, failure)
}

/** Runs the work given under one key in order, and that of different keys side by side. */
export type KeyedMutex = <T>(key: string, work: () => Promise<T>) => Promise<T>

export function createKeyedMutex(): KeyedMutex {
  const lastInLine = new Map<string, Promise<unknown>>()
  return (key, work) => {
    const turn = (lastInLine.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
      if (lastInLine.get(key) === turn) lastInLine.delete(key)
    })
    lastInLine.set(key, turn)
    return turn
  }
}
