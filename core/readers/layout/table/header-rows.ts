import { neighbours, quantile, runsOf, share } from '../../../../lib/statistics.ts'
import { isKnownHeader } from '../../columns/find-header.ts'
import { readHeading } from '../../columns/headings.ts'
import { type Line, lookOf } from '../lines.ts'
import { textOf } from '../passage.ts'
import type { PlacedRow } from './grids.ts'

const HEADERS = {
  /** Where more rows than this stand out, the author is marking important words. */
  rare: 0.15,
  /** A header may have this many rows. */
  deepest: 3,
}

const wordsOf = (lines: Line[] = []) => lines.flatMap((line) => line.words)

/** For each row, whether it is a header: set apart in all its cells, or naming its columns in known words. */
export function findHeaderRows(rows: PlacedRow[], texts: string[][]): boolean[] {
  const apart = rowsSetApart(rows)
  const isRare = share(apart, Boolean) < HEADERS.rare
  const opens = (index: number) => index === 0 || rows[index]?.at !== rows[index - 1]?.end
  const onlyOpen = apart.every((isApart, index) => !isApart || opens(index))
  const widthOf = (cells: string[]) => cells.filter(Boolean).length
  const usualWidth = quantile(texts.map(widthOf), 0.8)
  const isHeader = (cells: string[], index: number) => {
    // A web page's menu stands alone, and has more cells than the rows.
    if (opens(index) && opens(index + 1) && widthOf(cells) > usualWidth + 1) return true
    if (!apart[index]) return opens(index) && rows.length > 1 && isKnownHeader(cells)
    return (
      isKnownHeader(cells) || (rows.length > 2 && (onlyOpen || (isRare && (opens(index) || index < HEADERS.deepest))))
    )
  }
  // It may come back on every page, with nothing above it.
  const keyOf = (cells: string[]) => cells.filter(Boolean).join('\t')
  const headers = new Set(texts.filter(isHeader).map(keyOf))
  return texts.map((cells) => headers.has(keyOf(cells)))
}

function rowsSetApart(rows: PlacedRow[]): boolean[] {
  const columns = (rows[0]?.cells ?? []).map((_, column) => {
    const words = rows.flatMap((row) => wordsOf(row.cells[column]))
    return { look: lookOf(words), bold: share(words, (word) => word.bold) > 0.5 }
  })
  return rows.map((row, index) => {
    const cells = columns
      .map((usual, column) => ({ usual, words: wordsOf(row.cells[column]) }))
      .filter(({ words }) => words.length > 0)
    const odd = cells.filter(({ usual, words }) => lookOf(words) !== usual.look)
    if (odd.length === cells.length) return index === 0 || new Set(cells.map(({ words }) => lookOf(words))).size === 1
    // Over a column of bold terms, a bold heading looks no different.
    return cells.every(({ words }) => words.every((word) => word.bold)) && odd.some(({ usual }) => !usual.bold)
  })
}

/** Tables that look alike are still read apart where their headers put other things in the columns. */
export function partedAtHeaders(rows: PlacedRow[]): PlacedRow[][] {
  const headers = rows.flatMap((row, index) => {
    const cells = row.at === rows[index - 1]?.end ? [] : row.cells.map((cell) => textOf(cell))
    return cells.length > 2 && isKnownHeader(cells)
      ? [{ row, roles: cells.map((cell) => readHeading(cell)?.role).join() }]
      : []
  })
  const changes = new Set(neighbours(headers).flatMap(([a, b]) => (a.roles === b.roles ? [] : b.row)))
  return runsOf(rows, (row) => changes.has(row))
}
