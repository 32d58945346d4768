/** At most `size` items, from all along the list. */
export function spreadSample<Item>(items: readonly Item[], size: number): Item[] {
  const step = Math.ceil(items.length / size)
  return items.filter((_, at) => at % step === 0)
}
