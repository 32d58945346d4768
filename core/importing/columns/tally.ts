/** The part of the items, from 0 to 1, that pass the test. */
export function share<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length
}

export function mean(numbers: readonly number[]): number {
  return numbers.length === 0 ? 0 : numbers.reduce((sum, number) => sum + number, 0) / numbers.length
}

/** The distinct items, most frequent first. */
export function byFrequency<T>(items: Iterable<T>): T[] {
  const counts = new Map<T, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1]).map(([item]) => item)
}

export function commonest<T>(items: Iterable<T>): T | undefined {
  return byFrequency(items)[0]
}

export function wordCount(text: string): number {
  return text.match(/\S+/g)?.length ?? 0
}
