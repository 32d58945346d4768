import type { Grid } from '../columns/read-grid.ts'
import type { Skipped } from '../reading.ts'

/** Text cut into cells, before anything is known about what the columns mean. */
export interface Cut {
  grids: Grid[]
  skipped: Skipped[]
  title?: string
}

/** One way to cut a text. Layouts compete on a sample, and only the winner cuts the whole text. */
export interface Layout {
  /** Lasting, since it comes back as `Choice.layout`. */
  name: string
  /** About 1 where every line bears it out, and above 1 where the text declares its own layout. */
  fit: number
  /** The document's tables are parts of this layout's cards, and no lists of their own. */
  holdsTables?: boolean
  cut(text: string): Cut
}

export type Proposer = (sample: string) => Layout[]

export const DECLARED_FIT = 2
