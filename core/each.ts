/** Few enough to leave most of the pool to people's taps. */
const AT_ONCE = 3

/**
 * For a sweep: works through the items a few at a time, begun in order. One that fails holds up no other, and the
 * faults are thrown together at the end, under the `failure` given.
 */
export async function tendEach<Item>(
  items: readonly Item[],
  failure: string,
  tend: (item: Item) => Promise<unknown>,
): Promise<void> {
  const waiting = items.values()
  const faults: unknown[] = []
  async function work(): Promise<void> {
    for (const item of waiting) await tend(item).catch((fault) => faults.push(fault))
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  if (faults.length > 0) throw new AggregateError(faults, failure)
}
