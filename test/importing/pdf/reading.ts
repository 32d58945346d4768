import { BYTES_PER_MB, DEFAULT_LIMITS } from '../../../core/limits.ts'
import type { Reading, ReadOptions, ReadResult } from '../../../core/readers/reading.ts'
import type { Pair } from './vocabulary.ts'

export const OPTIONS: ReadOptions = { fileName: 'list.pdf', limits: DEFAULT_LIMITS, maxBytes: 20 * BYTES_PER_MB }

export function readingOf(result: ReadResult): Reading {
  if (!result.ok) throw new Error(`Refused as ${result.refusal.code}`)
  return result.reading
}

export function cardsOf(result: ReadResult): Pair[] {
  return readingOf(result).rows.map(({ note }) => [note.front, note.back])
}

/** A card counts when both sides are right, apart from white space, letter case and Unicode form. */
export function f1(found: string[][], truth: string[][]): number {
  const plain = (text: string) => text.normalize('NFKC').replace(/\s/g, '').toLowerCase()
  const keys = (cards: string[][]) => new Set(cards.map((card) => card.slice(0, 2).map(plain).join('\t')))
  const [own, right] = [keys(found), keys(truth)]
  return (2 * [...right].filter((key) => own.has(key)).length) / (own.size + right.size)
}
