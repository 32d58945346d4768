import { ranked, tally } from '../../../../lib/statistics.ts'
import { scriptOf } from '../profile.ts'
import { type FlowLine, leadLook } from './flow.ts'
import { labelOf, ownLabel } from './labels.ts'

/** What may tell a term from the lines under it, and how much that proves. */
export interface Sign {
  marks: (line: FlowLine, next?: FlowLine) => boolean
  evidence: number
  /** Where any text shows the sign, it takes this many entries to make a list. */
  fewest?: number
}

export const QUESTION = /[?？]$/

const SIGNS: Sign[] = [
  { evidence: 1.1, marks: (line) => labelOf(line) === 'question' },
  { evidence: 0.9, marks: asksQuestion },
  { evidence: 0.85, marks: (line) => line.marker?.includes('0') === true },
  { evidence: 0.7, fewest: 4, marks: ({ passage }) => /^\P{Ll}*\p{Lu}{3}\P{Ll}*$/u.test(passage.text) },
  { evidence: 0.55, fewest: 6, marks: (line, next) => !line.marked && next?.marked === true },
  { evidence: 0.5, fewest: 6, marks: standsOverSentence },
  { evidence: 0.7, marks: (line) => /^.{1,50}(?:[:：]|\s[–—-])$/.test(line.passage.text) },
  { evidence: 0.6, fewest: 4, marks: (line, next) => line.spaced || (line.step === undefined && !next?.spaced) },
]

/** Traits that this text may reserve for its terms. The commonest few values of each are tried. */
const TRAITS: {
  of: (line: FlowLine, next?: FlowLine) => unknown
  values: number
  evidence: number
  fewest?: number
}[] = [
  { of: leadLook, values: 4, evidence: 0.9 },
  // A longer label may be a speaker's name.
  { of: ({ passage }) => ownLabel(passage.text)?.match(/^..?$/u)?.[0], values: 3, evidence: 0.85, fewest: 3 },
  { of: ({ marker }) => marker, values: 3, evidence: 0.65, fewest: 4 },
  { of: ({ passage }) => scriptOf(passage.text), values: 2, evidence: 0.75 },
  {
    of: ({ indent }, next) => ((next?.indent ?? 0) > indent + 0.7 ? Math.round(indent) : undefined),
    values: 2,
    evidence: 0.7,
  },
  { of: ({ passage }) => passage.sources[0]?.face, values: 2, evidence: 0.6, fewest: 6 },
]

/** Every sign by which these lines might mark their terms. */
export function termSigns(lines: FlowLine[]): Sign[] {
  const learnt = TRAITS.flatMap(({ of, values, ...weight }) => {
    const seen = lines.map((line, index) => of(line, lines[index + 1])).filter((value) => value !== undefined)
    return ranked(tally(seen, (value) => value))
      .slice(0, values)
      .map((value): Sign => ({ ...weight, marks: (line, next) => of(line, next) === value }))
  })
  return [...SIGNS, ...learnt]
}

function asksQuestion({ passage: { text } }: FlowLine, next: FlowLine | undefined): boolean {
  if (QUESTION.test(text)) return true
  const wraps = next?.mayContinue && !next.spaced && !next.marked && !/[.!]$/.test(text)
  return wraps === true && QUESTION.test(next?.passage.text ?? '')
}

/** A few words with no full stop, over a line that is far longer or has one. */
function standsOverSentence({ passage: { text } }: FlowLine, next?: FlowLine): boolean {
  const below = next?.passage.text ?? ''
  return /^(?:\S+ ){0,4}\S*[^.!,]$/.test(text) && (/\s.*\.$/.test(below) || below.length > 3 * text.length)
}
