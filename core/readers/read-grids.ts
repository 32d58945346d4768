import { type Grid, type GridReading, prepareTables } from './columns/read-grid.ts'

export function readGrids(grids: Grid[]): GridReading {
  const { sheets: _, words: __, ...reading } = prepareTables(grids).read()
  return reading
}
