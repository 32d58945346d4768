import { runsOf, share } from '../../../../lib/statistics.ts'
import { scriptOf } from '../profile.ts'
import type { Entry, FlowReader } from './entry.ts'
import { type FlowLine, leadLook, passageOfLines, tailLook } from './flow.ts'
import { labelled, labelOf } from './labels.ts'
import { findSplits } from './splits.ts'
import { entryOfStack, PRONUNCIATION, type Stack } from './stack-entry.ts'
import { QUESTION, type Sign, termSigns } from './term-signs.ts'

/** Readings in which each term stands on a line above its meaning: one for each sign that might mark the terms. */
export function stackedReaders(lines: FlowLine[]): FlowReader[] {
  return termSigns(lines).map((sign) => (own) => readStacked(own, sign))
}

function readStacked(lines: FlowLine[], { marks, evidence, fewest = 1 }: Sign): Entry[] {
  const said = lines.filter((line) => !line.divides)
  const terms = new Set(
    said.filter(
      (line, index) => marks(line, said[index + 1]) && !isField(line) && !PRONUNCIATION.test(line.passage.text),
    ),
  )
  const groups = runsOf(
    lines,
    (line, above) => line.at !== above.at + 1 || (terms.has(line) && !(terms.has(above) && isRestOfTerm(line, above))),
  )
  const stacks = groups
    .filter(([first]) => terms.has(first))
    .map((group): Stack => {
      const [term = [], ...rest] = runsOf(
        group.filter((line) => !line.divides),
        (line, above) => !isRestOfTerm(line, above),
      )
      return { term, below: rest.flat() }
    })
    .filter(({ below }) => below.length > 0)
  if (stacks.length < fewest) return []
  const weight = evidence * credibility(stacks)
  return stacks.flatMap((stack) => entryOfStack(stack, weight) ?? [])
}

/** "Examples:" may be as bold as the terms. */
function isField({ passage: { text } }: FlowLine): boolean {
  const { label } = labelled(text)
  return label !== undefined && label !== 'question' && label !== 'language' && /^[^\d]*[:：]/.test(text)
}

function isRestOfTerm(line: FlowLine, above: FlowLine): boolean {
  const [text, before] = [line.passage.text, above.passage.text]
  const isAlike = line.look === above.look && scriptOf(text) === scriptOf(before)
  return (
    line.mayContinue &&
    isAlike &&
    !line.spaced &&
    !line.marked &&
    !/[?？:.]$/.test(before) &&
    labelOf(line) !== 'answer'
  )
}

function credibility(stacks: Stack[]): number {
  const backwards = share(stacks, isBackwards)
  const topHeavy = share(stacks, ({ term, below }) => {
    const { text } = passageOfLines(term)
    return text.length > 2 * passageOfLines(below).text.length && !QUESTION.test(text)
  })
  // The "term" is merely the first line of a paragraph.
  const runsOn = share(stacks, ({ term, below: [next] }) => {
    const end = term.at(-1)
    return (
      end &&
      next?.mayContinue &&
      scriptOf(next.passage.text) === scriptOf(end.passage.text) &&
      /^\p{Ll}/u.test(next.passage.text) &&
      tailLook(end) === leadLook(next)
    )
  })
  const areWhole = share(stacks, ({ term }) => holdsItsMeaning(term)) > 0.6
  return (1 - runsOn) * (areWhole ? 0.2 : 1) * (backwards > 0.6 ? 0.3 : 1) * (topHeavy > 0.6 ? 0.7 : 1)
}

/** Read from the wrong end, a meaning pairs with the next term, which is further off, further out or bolder. */
function isBackwards({ term: [term], below: [meaning] }: Stack): boolean {
  if (!term || !meaning || (term.marker && !term.marked && meaning.marker)) return false
  const isBold = ({ line }: FlowLine) => line.words.every((word) => word.bold)
  const isOutdented = term.indent - meaning.indent > 0.7 && term.indent < 5 && meaning.indent < 2
  return (
    (meaning.step ?? 0) > (term.step ?? Infinity) + 0.15 ||
    isOutdented ||
    (isBold(meaning) && !isBold(term) && !term.marked && !labelOf(term) && !QUESTION.test(term.passage.text))
  )
}

/** A bold word, a dash and a phrase are an entry already, and what stands under them are notes on it. */
function holdsItsMeaning(term: FlowLine[]): boolean {
  const passage = passageOfLines(term)
  if (labelled(passage.text).label || QUESTION.test(passage.text)) return false
  return findSplits(passage).some(
    ({ kind, marked, to }) =>
      marked && (kind === 'dash' || kind === 'colon') && passage.text.slice(to).split(' ').length >= 3,
  )
}
