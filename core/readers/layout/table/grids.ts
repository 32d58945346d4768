import { best, median } from '../../../../lib/statistics.ts'
import type { Block } from '../blocks.ts'
import type { FlowLine } from '../flow/flow.ts'
import type { Line } from '../lines.ts'
import { textOf } from '../passage.ts'
import { overlap, scriptsOf } from '../profile.ts'
import { withExamplesApart } from './examples.ts'
import { partedAtHeaders } from './header-rows.ts'
import { findRows, type TableRow } from './rows.ts'

export interface PlacedRow {
  /** Its place in the document's reading order, and that of whatever follows it. */
  at: number
  end: number
  cells: TableRow
  lines: FlowLine[]
}

/** The rows of one block. */
interface Piece {
  block: Block
  rows: PlacedRow[]
}

const SAME_PLACE_POINTS = 3
const LONG_LIST_ROWS = 8

interface Span {
  left: number
  right: number
}

interface Joined {
  rows: PlacedRow[]
  /** Where each column stood in the latest piece that had it. */
  spans: Span[]
  scripts: Map<string, number>[]
}

const rowsOfBlocks = new WeakMap<Block, TableRow[]>()

/** The rows with several cells that are made of these lines, by table. */
export function findTables(blocks: Block[], lines: FlowLine[]): PlacedRow[][] {
  const lineOfWord = new Map(lines.flatMap((own) => own.line.words.map((word) => [word, own] as const)))
  const pieces: Piece[] = []
  for (const block of blocks.filter(({ gutters }) => gutters.length > 0)) {
    const found = rowsOfBlocks.get(block) ?? findRows(block)
    rowsOfBlocks.set(block, found)
    const rows: PlacedRow[] = []
    for (const cells of found) {
      const own = [...new Set(cells.flat().flatMap(({ words }) => lineOfWord.get(words[0]) ?? []))]
      const [first] = own.sort((a, b) => a.at - b.at)
      if (!first) continue
      const row = { at: first.at, end: (own.at(-1)?.at ?? 0) + 1, cells, lines: own }
      const above = pieces.at(-1)
      const cut = rows.length === 0 && above?.block.frame !== block.frame ? above?.rows.at(-1) : undefined
      if (cut && isRestOf(cut, row)) {
        cut.cells = cut.cells.map((cell, column) => [...cell, ...(cells[column] ?? [])])
        Object.assign(cut, { end: row.end, lines: [...cut.lines, ...own] })
      } else if (cells.filter((cell) => cell.length > 0).length > 1) rows.push(row)
    }
    if (rows.length > 0) pieces.push({ block, rows })
  }
  return joinPieces(pieces).flatMap(partedAtHeaders).map(withExamplesApart)
}

/** The end of a page may cut a row in two. Its rest lacks a term, and goes on in the same type under several words. */
function isRestOf(row: PlacedRow, { at, cells }: PlacedRow): boolean {
  if (row.end !== at || row.cells.length !== cells.length) return false
  const termColumn = row.cells.findIndex((cell) => /\p{L}{2}/u.test(textOf(cell)))
  return cells.every(([first], column) => {
    const above = row.cells[column]?.at(-1)?.words ?? []
    return !first || (column > termColumn && above.length > 1 && above.at(-1)?.look === first.words[0].look)
  })
}

/** Joins the pieces of one table, across headings, panels and pages, so that its columns are judged as a whole. */
function joinPieces(pieces: Piece[]): PlacedRow[][] {
  const tables: Joined[] = []
  for (const piece of pieces.map(withoutEmptyColumns)) {
    if (
      !tables
        .slice(-2)
        .reverse()
        .some((table) => absorb(table, piece))
    )
      tables.push(piece)
  }
  return tables.map((table) => table.rows)
}

function withoutEmptyColumns({ rows, block }: Piece): Joined {
  const columns = [0, ...block.gutters].map((_, column) => rows.flatMap((row) => row.cells[column] ?? []))
  const used = columns.filter((lines) => lines.length > 0)
  const spanOf = (lines: Line[]) => ({
    left: median(lines.map((line) => line.left)),
    right: median(lines.map((line) => line.right)),
  })
  for (const row of rows) row.cells = row.cells.filter((_, column) => columns[column]?.length)
  return {
    rows,
    spans: used.map(spanOf),
    scripts: used.map((lines) => scriptsOf(lines.slice(-20))),
  }
}

function absorb(table: Joined, piece: Joined): boolean {
  // A lone row some way above a table, and out of line with it, is a title or a form.
  const [only, second] = table.rows
  if (!second && only?.end !== piece.rows[0]?.at && !placesAmong(table.spans, piece.spans)) return false
  const [wide, narrow] = piece.spans.length > table.spans.length ? [piece, table] : [table, piece]
  // A long list that lacks several columns is another table, wherever its own stand.
  if (wide.spans.length > narrow.spans.length + 1 && Math.min(narrow.rows.length, wide.rows.length) >= LONG_LIST_ROWS)
    return false
  const places =
    wide.spans.length === narrow.spans.length ? [...wide.spans.keys()] : placesAmong(narrow.spans, wide.spans)
  const agrees = (scripts: Map<string, number>, column: number) => {
    const other = wide.scripts[places?.[column] ?? -1] ?? scripts
    if (scripts.size === 0 || other.size === 0) return scripts.size === other.size
    return overlap(scripts, other) > 0.15 || Math.min(narrow.rows.length, wide.rows.length) < 3
  }
  if (!places || !narrow.scripts.every(agrees)) return false
  if (narrow.spans.length < wide.spans.length) {
    for (const row of narrow.rows) row.cells = wide.spans.map((_, column) => row.cells[places.indexOf(column)] ?? [])
  }
  table.rows.push(...piece.rows)
  Object.assign(table, { spans: wide.spans, scripts: wide.scripts })
  return true
}

/** A column that is empty on one page leaves the others where they were. */
function placesAmong(few: Span[], many: Span[]): number[] | undefined {
  const distance = (a: Span, b: Span) =>
    Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(a.left + a.right - b.left - b.right) / 2)
  const places = few.map((span) => {
    const nearest = best(many, (other) => -distance(span, other))
    return nearest && distance(span, nearest) < SAME_PLACE_POINTS ? many.indexOf(nearest) : -1
  })
  return places.includes(-1) || new Set(places).size < places.length ? undefined : places
}
