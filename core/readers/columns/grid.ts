import type { MediaRef, NoteContent } from '../../decks/note-content.ts'
import type { NoteRow, Reading } from '../reading.ts'

export interface GridRow extends Pick<NoteRow, 'doubt' | 'sourceId' | 'reversed' | 'place'> {
  cells: string[]
  tags?: string[]
  /** Each with the place of its cell. */
  pictures?: { at: number; picture: MediaRef }[]
}

export interface Grid {
  rows: GridRow[]
  /** Given where the format itself marks the header. An empty one says that there is none to look for. */
  header?: string[]
  sheet?: string
  /** The learner asked for it, so it is read even if it seems to hold no meanings. */
  isWanted?: boolean
}

/** One list within a grid. Its header has an entry for every column, empty where it has no name. */
export interface List {
  grid: Grid
  header: string[]
  body: GridRow[]
}

/** Places of columns, from 0. Where lists stand side by side, they count within one list. */
export interface Sides {
  front: number
  back: number
}

export interface GridReading extends Pick<Reading, 'rows' | 'skipped' | 'columns'> {
  /** The words of lists that give no meanings, each with an empty back. Their text is in `skipped` as well. */
  words?: NoteContent[]
}

export const textOf = (cells: string[]): string => cells.filter(Boolean).join(' | ')
export const isLone = (cells: string[]): boolean => cells.filter(Boolean).length < 2

/** At most so many items, evenly spread. */
export function spread<T>(items: T[], most: number): T[] {
  const step = Math.ceil(items.length / most)
  return items.filter((_, at) => at % step === 0)
}

export function columnOf(rows: GridRow[], at: number): string[] {
  return rows.map(({ cells }) => cells[at] ?? '')
}
