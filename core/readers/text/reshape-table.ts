import { share } from '../../../lib/statistics.ts'
import { isKnownHeader } from '../columns/find-header.ts'
import { columnOf, type Grid, isLone } from '../columns/grid.ts'
import { languageContrast } from '../columns/resemblance.ts'
import { MARKS } from './marks.ts'

const ACROSS = { mostRows: 4, fewestColumns: 10 }
const SAMPLE_ROWS = 100
const LEAST_CONTRAST = { ofEntries: 0.08, ofRows: 0.15 }
const IN_CELL = MARKS.filter(({ weight, name }) => weight >= 0.85 || name === 'script')

/** One typed line may be the card `front, back`. A table with only that row is empty. */
function withBareHeader(grid: Grid): Grid | undefined {
  const [only, second] = grid.rows.filter(({ cells }) => !isLone(cells))
  return only && !second && isKnownHeader(only.cells) ? { ...grid, header: only.cells } : undefined
}

function splitCell(cell: string): string[] | undefined {
  const [first = '', ...rest] = cell.trim().split(/\s*\n\s*/)
  const marked = IN_CELL.map((mark) => mark.split({ text: first })).find(Boolean)
  return marked ?? (rest.length > 0 ? [first, rest.join('\n')] : undefined)
}

/** A table that only sets a list in columns, with a whole entry in each cell, or several. */
function withEntriesInCells(grid: Grid): Grid | undefined {
  const entriesIn = (cell: string) => {
    const lines = cell.split('\n').filter((line) => line.trim())
    return lines.length > 1 && share(lines, splitCell) > 0.7 ? lines : cell.trim() ? [cell] : []
  }
  const width = grid.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  const columnsOf = (rows: Grid['rows']) =>
    Array.from({ length: width }, (_, at) => columnOf(rows, at).flatMap(entriesIn)).filter((cells) => cells.length > 0)
  const [first, ...others] = columnsOf(grid.rows.slice(0, SAMPLE_ROWS))
  if (!first || others.length === 0 || first.length < 3) return undefined
  if (![first, ...others].every((cells) => share(cells, splitCell) >= 0.7)) return undefined
  const sides = (cells: string[]): [string[], string[]] => {
    const pairs = cells.map(splitCell)
    return [pairs.map((pair) => pair?.[0] ?? ''), pairs.map((pair) => pair?.[1] ?? '')]
  }
  if (!others.every((cells) => languageContrast(sides(first), sides(cells)) > LEAST_CONTRAST.ofEntries))
    return undefined
  const tags = grid.rows[0]?.tags
  return {
    ...grid,
    rows: columnsOf(grid.rows).flatMap((cells) => cells.map((cell) => ({ cells: splitCell(cell) ?? [cell], tags }))),
  }
}

/** Words run along a row with their meanings in the row below, once or all the way down. */
function turned(grid: Grid): Grid | undefined {
  const rows = grid.rows.filter(({ cells }) => !isLone(cells))
  const [top] = rows
  if (!top || rows.length < 2 || top.cells.length < 3 || isKnownHeader(top.cells)) return undefined
  const across = (band: Grid['rows']) =>
    (band[0]?.cells ?? []).map((_, at) => ({ cells: columnOf(band, at), tags: band[0]?.tags }))
  const titles = grid.rows.filter(({ cells }) => isLone(cells))
  if (rows.length <= ACROSS.mostRows && top.cells.filter(Boolean).length >= ACROSS.fewestColumns)
    return { ...grid, rows: [...titles, ...across(rows)] }
  const sample = rows.slice(0, SAMPLE_ROWS)
  const every = (step: number, rest: number) =>
    sample.filter((_, at) => at % step === rest).flatMap(({ cells }) => cells)
  if (
    rows.length < 4 ||
    languageContrast([every(4, 0), every(4, 1)], [every(4, 2), every(4, 3)]) <= LEAST_CONTRAST.ofRows
  )
    return undefined
  return {
    ...grid,
    rows: [...titles, ...rows.flatMap((_, at) => (at % 2 === 0 ? across(rows.slice(at, at + 2)) : []))],
  }
}

/** A file's table with one entry in each row, however it was laid out. */
export function reshapeTable(grid: Grid): Grid {
  if (grid.header || grid.rows.some(({ pictures }) => pictures)) return grid
  return withBareHeader(grid) ?? withEntriesInCells(grid) ?? turned(grid) ?? grid
}
