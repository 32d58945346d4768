import type { Run } from '../../../../lib/statistics.ts'
import { isWhole, mayOverflow, type Strip, type Table } from './strips.ts'

/** Where a short cell stands beside a tall one. */
export type Alignment = 'top' | 'middle' | 'foot'

const SHORTEST_WRAP_EMS = 4

/** Lone lines that end a cell are found where cells hang from the top, and lone lines that begin one where they do not. */
export function alignmentOf(table: Table, tangles: Run<Strip>[]): Alignment {
  const { strips, limits } = table
  let [ending, beginning] = [0, tangles.filter(([first]) => !isWhole([first])).length]
  for (const [index, strip] of strips.entries()) {
    if (strip.filled.length > 1 || strip.cells[0]) continue
    const [up, down] = [
      mayOverflow(strips.slice(Math.max(0, index - 2), index), strip, limits),
      leadsDown(strip, table),
    ]
    if (up && !down) ending++
    if (down && !up) beginning++
  }
  if (beginning <= ending / 3) return 'top'
  return ending <= beginning / 3 ? 'foot' : 'middle'
}

/** Whether the next line of its column could be the overflow of this lone one. */
export function leadsDown(orphan: Strip, { strips, limits }: Table): boolean {
  const index = strips.indexOf(orphan)
  const next = strips.slice(index + 1, index + 3).find(({ cells }) => orphan.filled.some((column) => cells[column]))
  if (!next || next.ruledAbove || orphan.line.right - orphan.line.left < SHORTEST_WRAP_EMS * orphan.line.size)
    return false
  const step = (next.line.baseline - orphan.line.baseline) / orphan.line.size
  return step <= Math.max(orphan.step + 0.1, 1.3) && mayOverflow([orphan], { ...next, filled: orphan.filled }, limits)
}

/** Whether a centred row still lacks lines below its term to balance those above. */
export function isTopHeavy(row: Strip[]): boolean {
  const first = row.findIndex(({ cells }) => cells[0])
  return first > row.length - 1 - row.findLastIndex(({ cells }) => cells[0])
}
