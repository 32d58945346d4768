import { last, median, neighbours, quantile, runsOf, share } from '../../../../lib/statistics.ts'
import type { Block } from '../blocks.ts'
import type { Line } from '../lines.ts'
import { textOf } from '../passage.ts'
import { type Alignment, alignmentOf, isTopHeavy, leadsDown } from './alignment.ts'
import { findTangles } from './drawing-order.ts'
import { byRules } from './ruled-rows.ts'
import {
  cutIntoStrips,
  isWhole,
  keepsLook,
  linesIn,
  mayOverflow,
  merged,
  type Row,
  type Strip,
  type Table,
} from './strips.ts'

/** The lines of each cell, a cell for each column. */
export type TableRow = Line[][]

/** Steps are in ems. */
const ROWS = {
  /** Strips this close stand beside each other, as cells centred in height do. */
  overlappingStep: 0.92,
  /** The loosest that lines within a cell are set. */
  loosestLeading: 1.9,
  /** By how much the step between rows exceeds the step within a cell, where rows are padded. */
  padding: 0.14,
}

/** A line that ends so is unfinished. */
const OPEN_END = /\p{L}[,;/(+&-]$|\([^)]*$|\S (?:a|an|the|of|and|or|that|und|oder|der|die|das|et)$/u

/** What a table's own habits say about its rows. */
interface Habits extends Table {
  /** Strips that the order of drawing ties to the one above, and those that it shows to open a row. */
  tied: Set<Strip>
  opening: Set<Strip>
  rowStep: number
  usualCells: number
  capitalised: boolean
  alignment: Alignment
}

export function findRows(block: Block): TableRow[] {
  const habits = habitsOf(cutIntoStrips(block))
  const spaced = runsOf(habits.strips, (strip, _, row) => !continues(row, strip, habits))
  const rows = byRules(joinOrphansDown(spaced, habits), habits, habits.rowStep)
  return rows.map((row) => habits.limits.map((_, column) => linesIn(row, column)))
}

function habitsOf(table: Table): Habits {
  const tangles = findTangles(table)
  const tied = new Set(tangles.flatMap((tangle) => tangle.slice(1)))
  const whole = table.strips.filter((strip) => isWhole([strip]))
  const steps = neighbours(table.strips)
    .filter(
      ([above, strip]) => isWhole([strip]) && !above.spans && !tied.has(strip) && strip.step >= ROWS.overlappingStep,
    )
    .map(([, strip]) => strip.step)
  return {
    ...table,
    tied,
    opening: new Set(tangles.map(([first]) => first)),
    rowStep: quantile(steps, 0.55),
    usualCells: median(whole.map(({ filled }) => filled.length)),
    capitalised: share(whole, isCapitalised) > 0.25,
    alignment: alignmentOf(table, tangles),
  }
}

function continues(row: Row, strip: Strip, habits: Habits): boolean {
  if (strip.ruledAbove) return false
  if (habits.tied.has(strip)) return true
  if (strip.step < ROWS.overlappingStep) return !row.some((above) => sharedColumns(above, strip) > 1)
  if (habits.opening.has(strip)) return false
  if (strip.step > ROWS.loosestLeading) return false
  if (strip.spans) return false
  // A term too long for its column pushes its meaning to the next line.
  if (last(row).spans) return row.length === 1 && row[0].filled[0] === 0 && !strip.cells[0]
  if (strip.step > Math.max(habits.rowStep + ROWS.padding, 1.4)) return false

  const isTight = strip.step < habits.rowStep - ROWS.padding
  const overflows = mayOverflow(row, strip, habits.limits)
  if (strip.filled.length === 1 && !strip.cells[0]) {
    const mayRise = habits.alignment !== 'top' && isWhole(row) && leadsDown(strip, habits)
    if (!mayRise) return overflows || isWhole(row)
    return overflows && (habits.tied.size > 0 || (habits.alignment === 'middle' && isTopHeavy(row)))
  }
  if (strip.filled.length === 1) {
    const isHeading = isCapitalised(strip) && !habits.capitalised && !readsOn(row, strip)
    return keepsLook(row, strip) && (isTight ? overflows || isWhole(row) : overflows && !isHeading)
  }
  // Where cells are seen to be drawn one by one, two that wrap together would have been tangled.
  if (habits.tied.size > 0) return false
  const isDrawn = strip.line.words[0].drawn !== undefined
  if (strip.filled.length < habits.usualCells && !strip.cells[0])
    return isTight || (overflows && (!isDrawn || readsOn(row, strip)))
  return overflows && (isTight || readsOn(row, strip))
}

function sharedColumns(a: Strip, b: Strip): number {
  return a.filled.filter((column) => b.cells[column]).length
}

function isCapitalised({ line }: Strip): boolean {
  return /^\p{Lu}/u.test(line.words[0].text)
}

/** Whether the wording says that the strip finishes what is above it. */
function readsOn(row: Row, strip: Strip): boolean {
  return strip.filled.some((column) => OPEN_END.test(textOf(linesIn(row, column))))
}

/** Cells set at the middle or the foot of their row begin above the line on which their neighbours stand. */
function joinOrphansDown(rows: Row[], { limits, alignment, rowStep }: Habits): Row[] {
  const leadsInto = (above: Row, row: Row) => {
    const [first] = row
    const column = above[0].filled[0] ?? 0
    if (isWhole(above) || above[0].spans || first.spans || first.ruledAbove || first.step > ROWS.loosestLeading)
      return false
    // A term on one line and its meaning on the next.
    if (!isWhole(row)) return (first.filled[0] ?? 0) > column || (column > 0 && alignment !== 'top')
    const own = { ...first, filled: [column] }
    const mayLead = alignment !== 'top' || first.step < rowStep - ROWS.padding || readsOn(above, own)
    return mayLead && mayOverflow(above, own, limits) && keepsLook(above, own)
  }
  return runsOf(rows, (row, above, run) => isWhole(run.flat()) || !leadsInto(above, row)).map(merged)
}
