import { createHash } from 'node:crypto'

/** Returns numbers in [0, 1). */
export type Random = () => number

/** The same seed gives the same numbers, so a screen can be built twice and come out alike. */
export function seededRandom(...seed: (string | number)[]): Random {
  let state = createHash('md5').update(seed.join(':')).digest().readUInt32LE() || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item)
}
