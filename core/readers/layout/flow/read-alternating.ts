import { neighbours, ranked, share, tally } from '../../../../lib/statistics.ts'
import { overlap, spellingOf } from '../profile.ts'
import { type Entry, noteOf } from './entry.ts'
import type { FlowLine } from './flow.ts'

const ALTERNATING = { fewestLines: 12, otherLines: 0.2, spellingMargin: 0.15, evidence: 0.5 }

/** With no sign at all, only the spelling can show that odd and even lines are in two languages. */
export function readAlternating(lines: FlowLine[]): Entry[] {
  const [look] = ranked(tally(lines, (line) => line.look))
  const body = lines.filter((line) => line.look === look && !line.divides)
  if (
    body.length < ALTERNATING.fewestLines ||
    share(body, (line) => line.mayContinue || /:\s/.test(line.passage.text)) > ALTERNATING.otherLines
  )
    return []

  const spelling = (phase: number) => spellingOf(body.filter((_, index) => index % 4 === phase).map(({ line }) => line))
  const [a, b, c, d] = [spelling(0), spelling(1), spelling(2), spelling(3)]
  if (overlap(a, c) + overlap(b, d) < overlap(a, d) + overlap(b, c) + ALTERNATING.spellingMargin) return []
  return neighbours(body)
    .filter((_, index) => index % 2 === 0)
    .map((pair) => ({
      note: noteOf(pair[0].passage.text, pair[1].passage.text),
      lines: pair,
      evidence: ALTERNATING.evidence,
    }))
}
