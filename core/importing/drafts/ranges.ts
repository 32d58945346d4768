/** Row numbers, both ends included. */
export type Range = readonly [from: number, to: number]

/** Reads `7`, `3-10` and `1, 4-6`. */
export function parseRanges(text: string): Range[] | undefined {
  const ranges: Range[] = []
  const parts = text
    .normalize('NFKC')
    .replace(/\s*(?:[-–—]|\.{2,})\s*/g, '-')
    .split(/[\s,;]+/)
  for (const part of parts.filter(Boolean)) {
    const [, from, to = from] = /^(\d{1,7})(?:-(\d{1,7}))?$/.exec(part) ?? []
    if (!from) return undefined
    ranges.push([Math.min(Number(from), Number(to)), Math.max(Number(from), Number(to))])
  }
  return ranges.length > 0 ? ranges : undefined
}
