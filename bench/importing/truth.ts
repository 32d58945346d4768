import { readFileSync } from 'node:fs'
import type { Example } from '../../core/readers/reading.ts'

export const TRUTH_SUFFIX = '.truth.tsv'

const TYPED_WORDS = { most: 8, first: 4, last: 3 }

/** One card a line: front, tab, back. */
export function readTruth(file: string): Example[] {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean)
  return lines.map((line, at) => {
    const [front, back] = line.split('\t')
    if (front === undefined || back === undefined) throw new Error(`Card ${at + 1} of ${file} has no tab.`)
    return { front, back }
  })
}

function asTyped(side: string): string {
  const words = side.split(/\s+/)
  if (words.length <= TYPED_WORDS.most) return side
  return `${words.slice(0, TYPED_WORDS.first).join(' ')} … ${words.slice(-TYPED_WORDS.last).join(' ')}`
}

/** The cards a third and two thirds down, as a learner would type them. */
export function examplesFrom(cards: Example[]): Example[] {
  return [cards.length / 3, (2 * cards.length) / 3]
    .flatMap((at) => cards[Math.floor(at)] ?? [])
    .map(({ front, back }) => ({ front: asTyped(front), back: asTyped(back) }))
}
