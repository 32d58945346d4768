import { distance } from 'fastest-levenshtein'
import { best } from '../../../lib/statistics.ts'
import type { Example } from '../reading.ts'
import { keyOf, type Token } from './record.ts'

/** Tokens `from` up to but not including `to`. */
export interface Span {
  from: number
  to: number
}

/** An example's side: one key, or those of its start and its end. */
export type Pattern = string[]

/** A typing slip or a fault in the file's text may change this share of the letters. */
const TOLERANCE = 0.2

export function patternOf(side: string): Pattern {
  const parts = side
    .split(/…|\.{3}/)
    .map(keyOf)
    .filter(Boolean)
  return parts.length > 2 ? [parts[0] ?? '', parts.at(-1) ?? ''] : parts
}

function isNear(key: string, wanted: string): boolean {
  const most = Math.floor(TOLERANCE * wanted.length)
  return key === wanted || (Math.abs(key.length - wanted.length) <= most && distance(key, wanted) <= most)
}

/** Whether a side is the one that was typed. `isLoose` forgives a few letters. */
export function matches(side: string, [start = '', end]: Pattern, isLoose: boolean): boolean {
  const key = keyOf(side)
  const isSame = isLoose ? isNear : (a: string, b: string) => a === b
  if (end === undefined) return isSame(key, start)
  return (
    key.length >= start.length + end.length &&
    isSame(key.slice(0, start.length), start) &&
    isSame(key.slice(-end.length), end)
  )
}

/** Whether a text, as a key, has all the parts of a side, or with `isLoose` most of their letters. */
export function contains(key: string, pattern: Pattern, isLoose: boolean): boolean {
  return pattern.every((part) => {
    if (key.includes(part)) return true
    const half = Math.ceil(part.length / 2)
    return (
      isLoose && part.length * TOLERANCE >= 1 && (key.includes(part.slice(0, half)) || key.includes(part.slice(-half)))
    )
  })
}

function spansOfKey(tokens: Token[], wanted: string): Span[] {
  const spans: (Span & { slips: number })[] = []
  for (let from = 0; from < tokens.length; from++) {
    let key = ''
    for (let to = from; to < tokens.length && key.length < (1 + TOLERANCE) * wanted.length; to++) {
      key += tokens[to]?.key
      if (isNear(key, wanted)) spans.push({ from, to: to + 1, slips: distance(key, wanted) })
    }
  }
  const fewest = Math.min(...spans.map(({ slips }) => slips))
  return spans.filter(({ slips }) => slips === fewest)
}

function spansOf(tokens: Token[], [start = '', end]: Pattern): Span[] {
  const starts = spansOfKey(tokens, start)
  if (end === undefined) return starts
  const ends = spansOfKey(tokens, end)
  return starts.flatMap(({ from, to }) => {
    const last = ends.findLast((span) => span.from >= to)
    return last ? { from, to: last.to } : []
  })
}

/** Where an example's sides stand in a record. Of several places, the earliest and nearest. */
export function locate(tokens: Token[], { front, back }: Example): [front: Span, back: Span] | undefined {
  const backs = spansOf(tokens, patternOf(back))
  const pairs = spansOf(tokens, patternOf(front)).flatMap((a) =>
    backs.filter((b) => a.to <= b.from || b.to <= a.from).map((b): [Span, Span] => [a, b]),
  )
  return best(pairs, ([a, b]) => -a.from - b.from - Number(b.from < a.from))
}
