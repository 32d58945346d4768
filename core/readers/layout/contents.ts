import { type Run, runsOf, share } from '../../../lib/statistics.ts'
import { type Block, findBlocks } from './blocks.ts'
import type { PlacedLine } from './flow/flow.ts'
import type { LinedPage } from './furniture.ts'
import { type Line, lineOf, lookOf } from './lines.ts'
import { textOf } from './passage.ts'
import { withExamplesApart } from './table/examples.ts'
import { isTable } from './table/false-tables.ts'
import { joinPieces, type Piece, type PlacedRow } from './table/grids.ts'
import { partedAtHeaders } from './table/header-rows.ts'
import { findRows, type TableRow } from './table/rows.ts'

/** A document's text, sorted by kind. Rows and lines are numbered together in reading order. */
export interface Contents {
  tables: PlacedRow[][]
  lines: PlacedLine[]
}

/** The likeliest way to sort the text, and any rival: two unruled columns may be paragraphs with a tab in each. */
export function findContents(pages: LinedPage[]): Run<Contents> {
  const blocks = pages.flatMap(({ page, lines }) => findBlocks(lines, { page, left: 0, right: page.width }))

  let at = 0
  const lines: PlacedLine[] = []
  const pieces: Piece[] = []
  for (const block of blocks) {
    const piece: Piece = { block, rows: [] }
    for (const cells of block.gutters.length > 0 ? findRows(block) : block.lines.map((line) => [[line]])) {
      const start = at
      const own = linesOf(cells).map((line) => ({ at: at++, line, frame: block.frame }))
      const cut = piece.rows.length === 0 ? rowCutShort(cells, block, pieces.at(-1), start) : undefined
      if (cut) {
        for (const [column, cell] of cells.entries()) cut.cells[column]?.push(...cell)
        cut.end = at
        cut.text.push(...own)
      } else if (cells.filter((cell) => cell.length > 0).length > 1 && !isNumberedHeading(cells, block)) {
        piece.rows.push({ at: start, end: at, cells, text: own })
      } else lines.push(...own)
    }
    if (piece.rows.length > 0) pieces.push(piece)
  }

  const joined = joinPieces(pieces)
  const tables = joined.filter((rows) => isTable(rows, at))
  const withTables = (kept: PlacedRow[][]): Contents => ({
    tables: kept.flatMap(partedAtHeaders).map(withExamplesApart),
    lines: [...lines, ...joined.flatMap((rows) => (kept.includes(rows) ? [] : rows.flatMap(({ text }) => text)))].sort(
      (a, b) => a.at - b.at,
    ),
  })
  const ruled = new Set(pieces.filter(({ block }) => isRuled(block)).flatMap(({ rows }) => rows))
  const firm = tables.filter((rows) => rows.some((row) => row.cells.length > 2 || ruled.has(row)))
  return firm.length < tables.length ? [withTables(tables), withTables(firm)] : [withTables(tables)]
}

function isRuled({ lines, gutters, frame }: Block): boolean {
  const [top = 0, bottom = 0] = [lines[0]?.baseline, lines.at(-1)?.baseline]
  const crossing = frame.page.across.filter(
    ({ at, from, to }) => at > top && at < bottom && gutters.some((x) => from < x && x < to),
  )
  return crossing.length > 1
}

function linesOf(cells: TableRow): Line[] {
  const parts = cells.flat().sort((a, b) => a.baseline - b.baseline)
  return runsOf(parts, (line, above) => line.baseline - above.baseline > line.size / 2).map((level) => {
    const [first, ...rest] = level.sort((a, b) => a.left - b.left)
    return rest.length === 0 ? first : lineOf([...first.words, ...rest.flatMap((line) => line.words)])
  })
}

/** "2.1", a gap and "Food", in larger or bolder type, may line up with a table's columns by chance. */
function isNumberedHeading(cells: TableRow, { frame }: Block): boolean {
  const [number, name, ...others] = cells.flat()
  if (!number || !name || others.length > 0 || !/^[\d.]+$/.test(textOf([number]))) return false
  const look = lookOf(name.words)
  return lookOf(number.words) === look && share(frame.page.words, (word) => word.look === look) < 0.2
}

/**
 * The row that the end of a page or panel cut in two, if these cells are its rest: they lack a term, and carry on in
 * the same type under cells of several words.
 */
function rowCutShort(cells: TableRow, block: Block, earlier: Piece | undefined, at: number): PlacedRow | undefined {
  const row = earlier?.rows.at(-1)
  if (row?.end !== at || earlier?.block.frame === block.frame || row.cells.length !== cells.length) return undefined
  const termColumn = row.cells.findIndex((cell) => /\p{L}{2}/u.test(textOf(cell)))
  const isRest = ([first]: Line[], column: number) => {
    const above = row.cells[column]?.at(-1)?.words ?? []
    return !first || (column > termColumn && above.length > 1 && above.at(-1)?.look === first.words[0].look)
  }
  return cells.every(isRest) ? row : undefined
}
