import { type Grid, type GridReading, readGrid } from './columns/read-grid.ts'

/** Reads each of a file's tables by its own header. Columns can be reassigned only where all have the same. */
export function readGrids(grids: Grid[]): GridReading {
  const parts = grids.map(readGrid)
  const filled = parts.filter(({ rows }) => rows.length > 0)
  const rows = parts.flatMap((part) => part.rows)
  const skipped = parts.flatMap((part) => part.skipped)
  const shapes = new Set(filled.map(({ columns }) => columns?.map(({ role }) => role).join()))
  if (shapes.size === 1) return { rows, skipped, columns: filled[0]?.columns }
  return { rows: rows.map(({ cells: _, ...row }) => row), skipped }
}
