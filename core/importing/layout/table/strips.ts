import type { Block } from '../blocks.ts'
import { cutLine, runsOver } from '../gutters.ts'
import { type Line, mayHaveWrapped } from '../lines.ts'
import { last, type Run } from '../statistics.ts'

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
}

export interface Table {
  strips: Strip[]
  /** How far to the right each column's text can run. */
  limits: number[]
}

export function cutIntoStrips({ lines, gutters, frame }: Block): Table {
  const strips = lines.map((line, index): Strip => {
    const cells = cutLine(line, gutters)
    const filled = cells.flatMap((cell, column) => (cell ? [column] : []))
    const above = lines[index - 1]
    // Underlines, and the borders of single cells, reach across no gutter.
    const isBetween = ({ at, from, to }: { at: number; from: number; to: number }) =>
      above &&
      at > above.baseline &&
      at < line.baseline - line.size / 2 &&
      gutters.some((x) => from < x - line.size && to > x + line.size)
    return {
      line,
      cells,
      filled,
      spans: filled.length === 1 && gutters.some((x) => runsOver(line, x)),
      step: above ? (line.baseline - above.baseline) / Math.min(line.size, above.size) : Infinity,
      ruledAbove: frame.page.across.some(isBetween),
    }
  })
  const limits = [...gutters, frame.right].map((edge, column) => {
    const ends = strips.flatMap(({ cells, spans }) => (spans ? [] : (cells[column]?.right ?? [])))
    const start = gutters[column - 1] ?? Math.min(...lines.map((line) => line.left))
    const least = column < gutters.length ? start + 0.7 * (edge - start) : start
    return Math.max(least, ...ends)
  })
  return { strips, limits }
}

/** Whether every cell of a strip could be the overflow of the same cell in the row above. */
export function mayOverflow(row: Run<Strip>, strip: Strip, limits: number[]): boolean {
  return strip.filled.every((column) => {
    const above = row.findLast(({ cells }) => cells[column])?.cells[column]
    const cell = strip.cells[column]
    const isNext = above && cell && (last(row).cells[column] || cell.baseline - above.baseline < 1.6 * cell.size)
    return (
      isNext && Math.abs(above.size - cell.size) < 0.15 * cell.size && mayHaveWrapped(above, cell, limits[column] ?? 0)
    )
  })
}
