import { best, median, ranked, tally } from '../../../../lib/statistics.ts'
import type { Block } from '../blocks.ts'
import type { PlacedLine } from '../flow/flow.ts'
import type { Line } from '../lines.ts'
import { overlap, profileOf } from '../profile.ts'
import type { TableRow } from './rows.ts'

export interface PlacedRow {
  /** Its place in the document's reading order, and that of whatever follows it. */
  at: number
  end: number
  cells: TableRow
  /** Its lines, in case it turns out to be running text. */
  text: PlacedLine[]
}

/** The rows of one block. */
export interface Piece {
  block: Block
  rows: PlacedRow[]
}

const SAME_PLACE_POINTS = 3
/** Of the page's width. */
const SAME_PANELS = 0.12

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

/** Joins the pieces of one table, across headings, panels and pages, so that its columns are judged as a whole. */
export function joinPieces(pieces: Piece[]): PlacedRow[][] {
  const tables: Joined[] = []
  for (const piece of unfolded(pieces).map(withoutEmptyColumns)) {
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

/** A few rows of lists side by side say too little by themselves, and are parted as the document's other rows are. */
function unfolded(pieces: Piece[]): Piece[] {
  const widthOf = ({ block }: Piece) => block.gutters.length + 1
  const panels = pieces.filter(({ block }) => block.frame.left > 0)
  const [width = Infinity] = ranked(tally(panels, widthOf, ({ rows }) => rows.length))
  const starts = panels.map(({ block }) => block.frame.left)
  return pieces.flatMap((piece) => {
    const { block, rows } = piece
    const isWholePage = block.frame.left === 0 && block.frame.right === block.frame.page.width
    const cut = block.gutters[width - 1] ?? Infinity
    const isAlike = starts.some((start) => Math.abs(start - cut) < SAME_PANELS * block.frame.page.width)
    if (!isWholePage || widthOf(piece) % width !== 0 || !isAlike) return piece
    return Array.from({ length: widthOf(piece) / width }, (_, panel) => ({
      block: { ...block, gutters: block.gutters.slice(panel * width, (panel + 1) * width - 1) },
      rows: rows
        .map((row) => ({
          ...row,
          cells: row.cells.slice(panel * width, (panel + 1) * width),
          text: panel ? [] : row.text,
        }))
        .filter(({ cells }) => cells.some((cell) => cell.length > 0)),
    })).filter(({ rows }) => rows.length > 0)
  })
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
    scripts: used.map((lines) => profileOf(lines.slice(-20)).scripts),
  }
}

function absorb(table: Joined, piece: Joined): boolean {
  // A lone row some way above a table, and out of line with it, is a title or a form.
  const [only, second] = table.rows
  if (!second && only?.end !== piece.rows[0]?.at && !placesAmong(table.spans, piece.spans)) return false
  const [wide, narrow] = piece.spans.length > table.spans.length ? [piece, table] : [table, piece]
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
