import type { Reading } from '../reading.ts'

/** One reading of a whole file. Its `skipped` must hold all the text that is in no row. */
export interface Candidate {
  /** Stable, because it comes back as `Choice.layout`. */
  name: string
  reading: Reading
  /** How plainly the file's own structure shows this reading: from 0 to 1, and 2 where the format declares it. */
  evidence: number
  /** It gives the learner's examples, and is trimmed no further. */
  isTaught?: boolean
  /** The share of the text that is left over, where the reader knows better than `skipped` tells. */
  leftOver?: number
  /** The share of the text that is unread prose. It is not counted in `leftOver`. */
  prose?: number
  /** The list's own numbers, of the rows that have one. */
  numbers?: number[]
  /** For each row, which of the lists that stand side by side it is from. */
  parts?: number[]
  /** The type in which a sample of the rows is set, where the format has any. */
  styles?: RowStyle[]
}

export interface RowStyle {
  front: string
  back: string
  isFrontMixed: boolean
  /** A gap as wide as that between columns lies inside a side. */
  hasGap: boolean
  /** More space stands inside the entry than above it, or the list's number does. */
  hasBreakInside: boolean
}

export const DECLARED_EVIDENCE = 2
