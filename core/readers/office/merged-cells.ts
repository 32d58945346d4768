import type { GridRow } from '../columns/grid.ts'

/** Rows and columns from 0, with both ends included. */
export interface Span {
  top: number
  left: number
  bottom: number
  right: number
}

/** A cell that is merged downwards serves each of its rows. One merged sideways stays in its first column. */
export function fillDown(rows: (GridRow | undefined)[], { top, left, bottom }: Span): void {
  const { cells = [], pictures = [] } = rows[top] ?? {}
  const own = pictures.filter(({ at }) => at === left)
  for (let at = top + 1; at <= Math.min(bottom, rows.length - 1); at++) {
    const row = rows[at]
    if (!row || row.cells[left]) continue
    while (row.cells.length < left) row.cells.push('')
    row.cells[left] = cells[left] ?? ''
    if (own.length > 0) row.pictures = [...(row.pictures ?? []), ...own]
  }
}

/** Drops the rows that only repeat the one above, as where every cell of a row is merged down. */
export function withoutRepeats(rows: GridRow[]): GridRow[] {
  return rows.filter(({ cells, pictures }, at) => {
    const above = rows[at - 1]?.cells ?? []
    return pictures || !cells.some(Boolean) || cells.some((cell, column) => cell && cell !== above[column])
  })
}
