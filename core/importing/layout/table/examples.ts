import { isSentence } from '../flow/entry.ts'
import { type Line, lookOf } from '../lines.ts'
import { textOf } from '../passage.ts'
import { share } from '../statistics.ts'
import type { PlacedRow } from './grids.ts'

/** The share of rows with a sentence under the term that makes it the table's habit. */
const HABIT = 0.3

/** Gives a column of its own to the sentences that stand under the terms, in another type. */
export function withExamplesApart(rows: PlacedRow[]): PlacedRow[] {
  const isWorded = (column: number) => share(rows, ({ cells }) => /\p{L}/u.test(textOf(cells[column] ?? []))) > 0.5
  const termColumn = rows[0]?.cells.findIndex((_, column) => isWorded(column)) ?? 0
  if (share(rows, ({ cells }) => exampleIn(cells[termColumn]).length > 0) < HABIT) return rows
  return rows.map((row) => {
    const example = exampleIn(row.cells[termColumn])
    return { ...row, cells: [...row.cells.map((cell) => cell.filter((line) => !example.includes(line))), example] }
  })
}

function exampleIn([first, ...below]: Line[] = []): Line[] {
  const from = below.findIndex((line) => lookOf(line.words) !== first?.words[0].look)
  const example = from < 0 ? [] : below.slice(from)
  const text = textOf(example)
  return isSentence(text) && /^\P{Ll}/u.test(text) ? example : []
}
