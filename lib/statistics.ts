export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

export function mean(values: readonly number[]): number {
  return values.length === 0 ? 0 : sum(values) / values.length
}

export function quantile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))] ?? 0
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5)
}

/** The fraction of items that pass; 0 of none. */
export function share<T>(items: readonly T[], passes: (item: T, index: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(passes).length / items.length
}

export function tally<T, K>(items: Iterable<T>, keyOf: (item: T) => K, weightOf?: (item: T) => number): Map<K, number> {
  const counts = new Map<K, number>()
  for (const item of items) {
    const key = keyOf(item)
    counts.set(key, (counts.get(key) ?? 0) + (weightOf?.(item) ?? 1))
  }
  return counts
}

/** The keys of a tally, commonest first. */
export function ranked<K>(counts: Map<K, number>): K[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key)
}

/** The first item with the highest score. */
export function best<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  let winner: T | undefined
  let highest = -Infinity
  for (const item of items) {
    const score = scoreOf(item)
    if (score > highest) [winner, highest] = [item, score]
  }
  return winner
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export type Run<T> = [T, ...T[]]

/** Cuts a sequence before each item for which `breaks` holds. */
export function runsOf<T>(items: readonly T[], breaks: (item: T, previous: T, run: Run<T>) => unknown): Run<T>[] {
  const runs: Run<T>[] = []
  for (const item of items) {
    const run = runs.at(-1)
    if (run && !breaks(item, last(run), run)) run.push(item)
    else runs.push([item])
  }
  return runs
}

export function last<T>(run: Run<T>): T {
  return run.at(-1) ?? run[0]
}

/** Each item with the one after it. */
export function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] ?? item, item])
}

/** The distinct items, most frequent first. */
export function byFrequency<T>(items: Iterable<T>): T[] {
  return ranked(tally(items, (item) => item))
}

export function commonest<T>(items: Iterable<T>): T | undefined {
  return byFrequency(items)[0]
}

export function wordCount(text: string): number {
  return text.match(/\S+/g)?.length ?? 0
}
