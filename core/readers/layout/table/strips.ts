import { median, type Run } from '../../../../lib/statistics.ts'
import type { Block } from '../blocks.ts'
import { cutLine, runsOver } from '../gutters.ts'
import { type Line, lineOf, lookOf, mayHaveWrapped } from '../lines.ts'
import type { Rule } from '../page.ts'
import { rulingsAt } from '../vertical-rulings.ts'

/** One line of a table, cut into its columns. A row is one strip, or several where its cells wrap. */
export interface Strip {
  line: Line
  cells: (Line | undefined)[]
  /** The columns in which it has text. */
  filled: number[]
  /** Its one stretch of text runs across columns. */
  spans: boolean
  /** From the baseline of the strip above, in ems. */
  step: number
  ruledAbove: boolean
  /** A ruling line runs down past it. */
  hasRuling: boolean
}

export type Row = Run<Strip>

export interface Table {
  strips: Strip[]
  /** How far to the right each column's text does run, and how far it surely could. */
  longest: number[]
  limits: number[]
}

const WIDEST_PADDING_EMS = 2

export function cutIntoStrips({ lines, gutters, frame }: Block): Table {
  const strips = lines.map((line, index): Strip => {
    const cells = cellsOf(line, gutters)
    const filled = cells.flatMap((cell, column) => (cell ? [column] : []))
    const above = lines[index - 1]
    // Underlines, and the borders of single cells, reach across no gutter.
    const isBetween = ({ at, from, to }: Rule) =>
      above &&
      // The text of a cell that spans several rows may stand level with a rule between two of them.
      at > above.baseline - (from > above.right ? above.size : 0) &&
      at < line.baseline - line.size / 2 &&
      gutters.some((x) => from < x - line.size && to > x + line.size)
    return {
      line,
      cells,
      filled,
      spans: filled.length === 1 && gutters.some((x) => runsOver(line, x)),
      step: above ? (line.baseline - above.baseline) / Math.min(line.size, above.size) : Infinity,
      ruledAbove: frame.page.across.some(isBetween),
      hasRuling: rulingsAt(line, frame.page.down).some((x) => x > frame.left && x < frame.right),
    }
  })
  const longest = [...gutters, Infinity].map((edge, column) => {
    const ends = strips.flatMap(({ cells, spans }) => (spans ? [] : (cells[column]?.right ?? [])))
    return Math.max(0, ...ends.filter((end) => end < edge))
  })
  const padding = WIDEST_PADDING_EMS * median(lines.map((line) => line.size))
  return { strips, longest, limits: longest.map((end, column) => Math.max(end, (gutters[column] ?? 0) - padding)) }
}

/** Where the gap is typed, a short term's meaning may begin before the gutter. */
function cellsOf(line: Line, gutters: number[]): (Line | undefined)[] {
  const cells = cutLine(line, gutters)
  const hasTerm = line.chunks[0]?.some(({ text }) => /\p{L}/u.test(text))
  const isPair = gutters.length === 1 && line.chunks.length === 2 && !cells[1] && hasTerm
  return isPair ? line.chunks.map((chunk) => lineOf(chunk)) : cells
}

/** Whether these strips have text in more than one column. */
export function isWhole(strips: Strip[]): boolean {
  return new Set(strips.flatMap((strip) => strip.filled)).size > 1
}

export function merged([first, ...rest]: Run<Row>): Row {
  return [...first, ...rest.flat()]
}

export function linesIn(row: Strip[], column: number): Line[] {
  return row.flatMap(({ cells }) => cells[column] ?? [])
}

/** Whether every cell of a strip could be the overflow of the same cell in the row above. */
export function mayOverflow(row: Strip[], strip: Strip, limits: number[]): boolean {
  const cells = strip.filled.map((column) => ({
    above: linesIn(row, column).at(-1),
    cell: strip.cells[column],
    column,
  }))
  // In a column of single words each one fills its line, which proves nothing.
  const hasPhrase = cells.some(
    ({ above }) => above && (above.words.length > 1 || above.right - above.left > 6 * above.size),
  )
  return (
    (hasPhrase || cells.length === 1) &&
    cells.every(({ above, cell, column }) => {
      if (!above || !cell || Math.abs(above.size - cell.size) > 0.15 * cell.size) return false
      // A centred or right-aligned line has room on its left as well.
      const slack = Math.max(0, above.left - cell.left)
      return (
        cell.baseline - above.baseline < 2.2 * cell.size && mayHaveWrapped(above, cell, (limits[column] ?? 0) + slack)
      )
    })
  )
}

export function keepsLook(row: Strip[], strip: Strip): boolean {
  return strip.filled.every((column) => {
    const [above, own] = [linesIn(row, column).flatMap((line) => line.words), strip.cells[column]?.words ?? []]
    return above.at(-1)?.look === own[0]?.look || lookOf(above) === lookOf(own)
  })
}
