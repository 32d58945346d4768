import { share } from '../../../lib/statistics.ts'
import type { ColumnRole } from '../reading.ts'
import type { Heading } from './headings.ts'

/** A column whose role is being decided, with a sample of its cells. */
export interface Candidate {
  at: number
  heading?: string
  named?: Heading
  cells: string[]
  /** What its heading or its cells show it to be, if not a side. */
  role?: ColumnRole
}

export function fill(column: Candidate): number {
  return share(column.cells, Boolean)
}
