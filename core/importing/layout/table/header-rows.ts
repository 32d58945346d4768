import { isKnownHeader } from '../../columns/find-header.ts'
import { type Line, lookOf } from '../lines.ts'
import { quantile, share } from '../statistics.ts'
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
