import type { MediaFile } from '../../decks/note-content.ts'
import type { Grid } from '../columns/grid.ts'
import type { Reading, Skipped } from '../reading.ts'
import type { Layout } from './layout.ts'

/** What every format but PDF and Anki's is brought to before cards are looked for. */
export interface Document {
  tables: Grid[]
  /** All that is in no table, as the Markdown that someone would have typed. */
  text: string
  /** The cards as the syntax of the tool that wrote the file declares them. */
  declared?: Declared
  /** Ways to cut the text that only its format knows, such as by slides. */
  layouts?: Layout[]
  /** Every sheet of a workbook that holds anything. The lines of those that are `inText` are in `text`. */
  sheets?: { name: string; rowCount: number; inText: boolean }[]
  /** It has so many rows that not all were loaded. */
  isTooLong?: boolean
  skipped?: Skipped[]
  /** The pictures in the tables' cells. */
  media?: MediaFile[]
}

export interface Declared {
  /** Lasting, since it comes back as `Choice.layout`. */
  name: string
  reading: Reading
}

/** The text with its tables, a row to a line. */
export function plainTextOf({ tables, text }: Document): string {
  const rows = tables.flatMap(({ rows }) =>
    rows
      .map(({ cells }) =>
        cells
          .map((cell) => cell.trim())
          .join('\t')
          .trimEnd(),
      )
      .filter(Boolean),
  )
  return [rows.join('\n'), text.replace(/\*\*([^*\n]+)\*\*/g, '$1').trim()].filter(Boolean).join('\n\n')
}
