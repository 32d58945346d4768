import { ranked, share, tally } from '../../../../lib/statistics.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import type { Entry } from '../entry.ts'
import { leadLook } from './flow.ts'

const NEARLY_ALL = 0.8

/** Where nearly all entries have a number, or a term in one type, the list runs from the first such to the last. */
export function withoutPreamble(all: Entry[]): Entry[] {
  const entries = all.filter(({ note, lines }) => !isNumberedSection(note.front) || lines[0]?.marked)
  const styleOf = ({ lines: [first] }: Entry) => first && `${first.marked} ${leadLook(first)}`
  const [usual] = ranked(tally(entries, styleOf))
  const conforms = (entry: Entry) => styleOf(entry) === usual
  if (share(entries, conforms) < NEARLY_ALL) return entries
  return entries.slice(entries.findIndex(conforms), entries.findLastIndex(conforms) + 1)
}
