import { commonest, last, runsOf, share } from '../../../../lib/statistics.ts'
import { isSentence } from '../flow/note.ts'
import { type Line, lookOf } from '../lines.ts'
import { textOf } from '../passage.ts'
import type { PlacedRow } from './grids.ts'

/** The share of rows with a sentence under their own text that makes it the table's habit. */
const HABIT = 0.3
/** The step is in ems. */
const PARAGRAPHS = { step: 2.1, habit: 0.75, fewestRows: 6 }

/** Gives columns of their own to the sentences and asides that stand under the entries, in another type. */
export function withExamplesApart(table: PlacedRow[]): PlacedRow[] {
  const rows = withParagraphsApart(withExampleRowsRaised(table))
  const columns = [...(rows[0]?.cells.keys() ?? [])].filter(
    (column) => share(rows, ({ cells }) => exampleIn(cells[column]).length > 0) >= HABIT,
  )
  if (columns.length === 0) return rows[0]?.cells.length === table[0]?.cells.length ? table : rows
  return rows.map((row) => {
    const examples = columns.map((column) => exampleIn(row.cells[column]))
    const own = row.cells.map((cell) => cell.filter((line) => !examples.flat().includes(line)))
    return { ...row, cells: [...own, ...examples] }
  })
}

/** Gives a column of their own to the lines of a cell that have none of their column's usual type, however few. */
export function withNotesApart(rows: PlacedRow[]): PlacedRow[] {
  const looks = rows[0]?.cells.map((_, column) =>
    commonest(rows.flatMap(({ cells }) => cells[column]?.[0]?.words[0].look ?? [])),
  )
  const notesIn = (cell: Line[], column: number) => {
    const notes = cell.filter(({ words }) => words.every(({ look }) => look !== looks?.[column]))
    // An italic aside may run on into the next line.
    const isOwn =
      notes[0] && !cell[cell.indexOf(notes[0]) - 1]?.words.some(({ look }) => look === notes[0]?.words[0].look)
    return isOwn && notes.length < cell.length ? notes : []
  }
  if (rows.every(({ cells }) => cells.flatMap(notesIn).length === 0)) return rows
  return rows.map((row) => {
    const notes = row.cells.flatMap(notesIn)
    return { ...row, cells: [...row.cells.map((cell) => cell.filter((line) => !notes.includes(line))), notes] }
  })
}

/** An example and its translation may have a row of their own, under the word's. */
function withExampleRowsRaised(rows: PlacedRow[]): PlacedRow[] {
  const illustrates = (row: PlacedRow, above: PlacedRow) => {
    const column = row.cells.findIndex((cell) => cell.length > 0)
    const [term = [], own = []] = [above.cells[column], row.cells[column]]
    return row.at === above.end && !isSentence(textOf(term)) && exampleIn([...term, ...own]).length === own.length
  }
  const entries = runsOf(rows, (row, above) => !illustrates(row, above))
  if (share(entries, (entry) => entry.length > 1) < HABIT) return rows
  return entries.map((entry) => ({
    ...entry[0],
    end: last(entry).end,
    cells: entry[0].cells.map((_, column) => entry.flatMap(({ cells }) => cells[column] ?? [])),
  }))
}

function exampleIn([first, ...below]: Line[] = []): Line[] {
  const from = below.findIndex((line) => lookOf(line.words) !== first?.words[0].look)
  const example = from < 0 ? [] : below.slice(from)
  const text = textOf(example)
  const isAside = /^\(.*\)$/.test(text) && example.every(({ size }) => size < 0.9 * (first?.size ?? 0))
  return isAside || (isSentence(text) && /^\P{Ll}/u.test(text)) ? example : []
}

/** Where nearly every cell of a column has an empty line in it, what follows that is a column of its own. */
function withParagraphsApart(rows: PlacedRow[]): PlacedRow[] {
  const paragraphsOf = (cell: Line[] = []) =>
    runsOf(cell, (line, above) => line.baseline - above.baseline > PARAGRAPHS.step * line.size)
  const column = rows[0]?.cells.findIndex(
    (_, at) => share(rows, ({ cells }) => paragraphsOf(cells[at]).length === 2) >= PARAGRAPHS.habit,
  )
  if (column === undefined || column < 0 || rows.length < PARAGRAPHS.fewestRows) return rows
  return rows.map((row) => {
    const paragraphs = paragraphsOf(row.cells[column])
    const [first = [], ...rest] = paragraphs
    return { ...row, cells: row.cells.toSpliced(column, 1, first, rest.flat()) }
  })
}
