import { neighbours, ranked, share, tally } from '../../../../lib/statistics.ts'
import type { Entry } from '../entry.ts'
import type { FlowLine } from './flow.ts'
import { noteOf } from './note.ts'

const ALTERNATING = { fewestLines: 12, otherLines: 0.2, evidence: 0.5 }

/** Reads lines that take turns with no sign at all, as terms and meanings in two languages may. */
export function readAlternating(lines: FlowLine[]): Entry[] {
  const [look] = ranked(tally(lines, (line) => line.look))
  const body = lines.filter((line) => line.look === look && !line.divides)
  if (
    body.length < ALTERNATING.fewestLines ||
    // Each line has its meaning in brackets.
    share(body, (line) => /[)）]$/.test(line.passage.text)) > 1 - ALTERNATING.otherLines ||
    share(body, (line) => line.mayContinue || /:\s/.test(line.passage.text)) > ALTERNATING.otherLines
  )
    return []
  return neighbours(body)
    .filter((_, index) => index % 2 === 0)
    .map((pair) => ({
      note: noteOf(pair[0].passage.text, pair[1].passage.text),
      lines: pair,
      sides: [pair[0].line.words, pair[1].line.words],
      evidence: ALTERNATING.evidence,
    }))
}
