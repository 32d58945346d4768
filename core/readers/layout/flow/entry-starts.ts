import { ranked, tally } from '../../../../lib/statistics.ts'
import { scriptOf } from '../profile.ts'
import { type FlowLine, leadLook } from './flow.ts'
import { labelOf, ownLabel } from './labels.ts'

/** What may mark the first line of each entry, and how much that proves. */
export interface Start {
  name: string
  marks: (line: FlowLine, next?: FlowLine) => boolean
  evidence: number
}

export const QUESTION = /[?？؟]$/

const RULE_EMS = { above: 3, underline: 0.3 }

const SIGNS: Start[] = [
  { name: 'label', evidence: 1, marks: (line) => labelOf(line) === 'question' },
  { name: 'question', evidence: 0.9, marks: asksQuestion },
  { name: 'capitals', evidence: 0.7, marks: ({ passage }) => /^\P{Ll}*\p{Lu}{3}\P{Ll}*$/u.test(passage.text) },
  { name: 'colon', evidence: 0.7, marks: (line) => /^.{1,50}(?:[:：]|\s[–—-])$/.test(line.passage.text) },
  { name: 'rule', evidence: 0.7, marks: standsUnderRule },
  { name: 'space', evidence: 0.6, marks: (line, next) => line.spaced || (line.step === undefined && !next?.spaced) },
  { name: 'over-bullet', evidence: 0.55, marks: (line, next) => !line.marked && next?.marked === true },
  { name: 'over-sentence', evidence: 0.5, marks: standsOverSentence },
]

type Trait = (line: FlowLine, next?: FlowLine) => string | number | undefined

const indentOf: Trait = ({ indent }) => Math.round(indent)
const both =
  (a: Trait, b: Trait): Trait =>
  (line, next) => {
    const values = [a(line, next), b(line, next)]
    return values.includes(undefined) ? undefined : values.join(' ')
  }

/** Traits that a text may reserve for the first lines of its entries. The commonest few values of each are tried. */
const TRAITS: Record<string, { of: Trait; values: number; evidence: number }> = {
  type: { of: leadLook, values: 4, evidence: 0.9 },
  'marked-type': { of: both(({ marker }) => marker, leadLook), values: 3, evidence: 0.9 },
  marker: { of: ({ marker }) => marker, values: 3, evidence: 0.8 },
  // A longer label may be a speaker's name.
  label: { of: ({ passage }) => ownLabel(passage.text)?.match(/^..?$/u)?.[0], values: 3, evidence: 0.85 },
  'unmarked-type': {
    of: both(({ marked, indent }) => (marked ? undefined : Math.round(indent)), leadLook),
    values: 4,
    evidence: 0.8,
  },
  'spaced-type': {
    of: both((line) => (line.spaced || !line.step ? '' : undefined), leadLook),
    values: 2,
    evidence: 0.75,
  },
  script: { of: ({ passage }) => scriptOf(passage.text), values: 2, evidence: 0.75 },
  indent: { of: indentOf, values: 3, evidence: 0.7 },
  face: { of: ({ passage }) => passage.sources[0]?.face, values: 2, evidence: 0.6 },
}

/** A start for the lines of a text. Numbering can be told only from the whole. */
export type StartFinder = { name: string; evidence: number; find: (lines: FlowLine[]) => Set<FlowLine> }

/** Every way in which these lines might mark the starts of their entries. */
export function startFinders(lines: FlowLine[]): StartFinder[] {
  const learnt = Object.entries(TRAITS).flatMap(([name, { of, values, evidence }]) => {
    const seen = lines.map((line, index) => of(line, lines[index + 1])).filter((value) => value !== undefined)
    return ranked(tally(seen, (value) => value))
      .slice(0, values)
      .map((value): Start => ({ name: `${name} ${value}`, evidence, marks: (line, next) => of(line, next) === value }))
  })
  const finders = [...SIGNS, ...learnt].map(({ name, evidence, marks }) => ({
    name,
    evidence,
    find: (own: FlowLine[]) => new Set(own.filter((line, index) => marks(line, own[index + 1]))),
  }))
  return [{ name: 'numbering', evidence: 0.95, find: outerNumbering }, ...finders].sort(
    (a, b) => b.evidence - a.evidence,
  )
}

/** The lines of a numbered list, without those of the numbered lists inside its entries. */
function outerNumbering(lines: FlowLine[]): Set<FlowLine> {
  const outer: FlowLine[] = []
  let inner: FlowLine | undefined
  const numbered = lines.filter((line) => line.number)
  const first =
    numbered.find((line) => numbered.some((next) => next.at > line.at && follows(next, line) && line.number !== 1)) ??
    numbered[0]
  for (const line of numbered) {
    const above = outer.at(-1)
    const isAlike = first && line.marker === first.marker && leadLook(line) === leadLook(first)
    const staysInner =
      inner && follows(line, inner) && !(above && follows(line, above) && QUESTION.test(line.passage.text))
    const isNext = !above || (line.number ?? 0) > (above.number ?? 0) || QUESTION.test(line.passage.text)
    inner = isAlike && isNext && !staysInner ? undefined : line
    if (!inner) outer.push(line)
  }
  return new Set(outer)
}

function follows(line: FlowLine, above: FlowLine): boolean {
  return line.number === (above.number ?? 0) + 1 && line.marker === above.marker && leadLook(line) === leadLook(above)
}

function asksQuestion({ passage: { text } }: FlowLine, next: FlowLine | undefined): boolean {
  if (QUESTION.test(text)) return true
  const wraps = next?.mayContinue && !next.spaced && !next.marked && !/[.!]$/.test(text)
  return wraps === true && QUESTION.test(next?.passage.text ?? '')
}

/** A line, or the edge of a box, runs between it and the text above. */
function standsUnderRule({ line, frame, step }: FlowLine): boolean {
  const above = line.baseline - (step ?? RULE_EMS.above) * line.size
  return frame.page.across.some(
    ({ at, from, to }) =>
      at > above + RULE_EMS.underline * line.size && at < line.baseline && from < line.left + 1 && to > line.right,
  )
}

/** A few words with no full stop, over a line that is far longer or has one. */
function standsOverSentence({ passage: { text } }: FlowLine, next?: FlowLine): boolean {
  const below = next?.passage.text ?? ''
  return /^(?:\S+ ){0,4}\S*[^.!,]$/.test(text) && (/\s.*\.$/.test(below) || below.length > 3 * text.length)
}
