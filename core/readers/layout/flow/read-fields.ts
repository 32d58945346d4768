import { ranked, share, tally } from '../../../../lib/statistics.ts'
import { assignRoles } from '../../columns/assign-roles.ts'
import { noteFromCells } from '../../columns/note-from-cells.ts'
import { type Entry, entryInLines } from '../entry.ts'
import { tidy } from '../passage.ts'
import type { FlowLine } from './flow.ts'
import { SEPARATORS } from './splits.ts'

const FIELDS = { fewestLines: 5, regularity: 0.85, evidence: { dash: 1.05, sign: 1.05, gap: 0.82 } }

/** Reads lines that each have three or more fields, such as "go – went – gone – gehen", as the rows of a table. */
export function readFields(lines: FlowLine[]): Entry[] {
  for (const [kind, evidence] of Object.entries(FIELDS.evidence)) {
    const pattern = SEPARATORS[kind]?.pattern ?? ''
    // In "word — note - more" the second sign belongs to the meaning.
    const isEven = ({ passage }: FlowLine) => new Set(passage.text.match(pattern)?.map((sign) => sign.trim())).size < 2
    const rows = lines
      .map((line) => ({ line, cells: line.passage.text.split(pattern).map(tidy) }))
      .filter(({ cells }) => cells.length > 1)
    const [width = 0] = ranked(tally(rows, ({ cells }) => cells.length))
    const regular = rows.filter(({ cells }) => cells.length === width)
    if (share(regular, ({ line }) => isEven(line)) < 0.5) continue
    if (width < 3 || regular.length < Math.max(FIELDS.fewestLines, FIELDS.regularity * rows.length)) continue

    const columns = assignRoles(
      Array(width).fill(''),
      regular.map(({ cells }) => cells),
    )
    return regular
      .map(({ line, cells }) => entryInLines([line], noteFromCells(cells, columns), evidence))
      .filter(({ note }) => note.front && note.back)
  }
  return []
}
