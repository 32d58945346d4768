import { median, ranked, share, tally } from '../../../../lib/statistics.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import type { Entry } from '../entry.ts'
import { lookOf } from '../lines.ts'
import { leadLook } from './flow.ts'

const CONFORMITY = { nearlyAll: 0.8, rareLook: 0.25, largerType: 1.12 }

const wordsOf = ({ lines }: Entry) =>
  lines.flatMap(({ line, marked }) => line.words.slice(Number(marked && line.words.length > 1)))

/** Drops what has a separator but is not like the list's entries: headings and instructions. */
export function withoutOutsiders(entries: Entry[]): Entry[] {
  return withoutPreamble(withoutHeadings(entries))
}

/** "Unit 3 – Food" has a dash too, but is set wholly in a type that the entries do not have. */
function withoutHeadings(entries: Entry[]): Entry[] {
  const endLook = (entry: Entry) => lookOf(entry.lines.at(-1)?.passage.sources.slice(-3) ?? [])
  const counts = tally(entries, endLook)
  const size = median(entries.map(({ lines }) => lines[0]?.line.size ?? 0))
  const isAllBold = (entry: Entry) => wordsOf(entry).every((word) => word.bold)
  const usuallyBold = share(entries, isAllBold) > 0.5
  return entries.filter((entry) => {
    if (isNumberedSection(entry.note.front) && !entry.lines[0]?.marked) return false
    const isRare = (counts.get(endLook(entry)) ?? 0) < CONFORMITY.rareLook * entries.length || entries.length < 4
    const isLarger = wordsOf(entry).every((word) => word.size > CONFORMITY.largerType * size)
    return !isRare || !(isLarger || (isAllBold(entry) && !usuallyBold))
  })
}

/** Where nearly all entries have a number, or a term in one type, the list runs from the first such to the last. */
function withoutPreamble(entries: Entry[]): Entry[] {
  const styleOf = ({ lines: [first] }: Entry) => first && `${first.marked} ${leadLook(first)}`
  const [usual] = ranked(tally(entries, styleOf))
  const conforms = (entry: Entry) => styleOf(entry) === usual
  if (share(entries, conforms) < CONFORMITY.nearlyAll) return entries
  return entries.slice(entries.findIndex(conforms), entries.findLastIndex(conforms) + 1)
}
