import type { GridRow } from './grid.ts'

const PLACEHOLDER =
  /^(?:[-–—―/／\\?？]{1,5}|\.{2,}|…+|_{2,}|[(（]\s*[)）]|n\/a|#(?:N\/A|VALUE!|REF!|NAME\?|ERROR!|DIV\/0!)|Loading\.\.\.)$/i
/** These may be meant, unless they come again and again. */
const WORD = /^(?:x{1,3}|todo|tbd)$/i
const FEWEST_REPEATS = 4
const SYMBOL = /^[^\p{L}\p{N}]{1,4}$/u
const LONGEST = 60

export function isPlaceholder(text: string): boolean {
  return text.length <= LONGEST && PLACEHOLDER.test(text)
}

/**
 * Empties the cells that stand for nothing. Among other signs, as in a table of operators or of Morse code, a dash
 * that comes once is a sign too.
 */
export function withoutPlaceholders(rows: GridRow[]): GridRow[] {
  const seen: Map<string, number>[] = []
  for (const { cells } of rows) {
    for (const [at, cell] of cells.entries()) {
      if (!SYMBOL.test(cell) && !isPlaceholder(cell) && !WORD.test(cell)) continue
      seen[at] ??= new Map()
      seen[at].set(cell, (seen[at].get(cell) ?? 0) + 1)
    }
  }
  if (seen.length === 0) return rows
  const hasSigns = seen.map((counts) => {
    const signs = [...counts.keys()].filter((text) => SYMBOL.test(text))
    return signs.length > 3 || signs.some((text) => !isPlaceholder(text))
  })
  const isNothing = (cell: string, at: number) => {
    const count = seen[at]?.get(cell) ?? 0
    if (count === 0 || WORD.test(cell)) return count >= Math.max(FEWEST_REPEATS, rows.length / 10)
    return isPlaceholder(cell) && !(hasSigns[at] && SYMBOL.test(cell) && count <= 2)
  }
  return rows.map((row) =>
    row.cells.some(isNothing) ? { ...row, cells: row.cells.map((cell, at) => (isNothing(cell, at) ? '' : cell)) } : row,
  )
}
