import type { Block } from '../blocks.ts'
import { type Line, lookOf } from '../lines.ts'
import { textOf } from '../passage.ts'
import { last, median, quantile, type Run, runsOf, share } from '../statistics.ts'
import { drawnWithAbove } from './drawing-order.ts'
import { cutIntoStrips, mayOverflow, type Strip, type Table } from './strips.ts'

/** The lines of each cell, a cell for each column. */
export type TableRow = Line[][]

/** Steps are in ems. */
const ROWS = {
  /** Strips this close stand beside each other, as cells centred in height do. */
  overlappingStep: 0.92,
  /** The loosest that lines within a cell are set. */
  loosestLeading: 1.75,
  /** By how much the step between rows exceeds the step within a cell, where rows are padded. */
  padding: 0.14,
  /** Of the spaces between rules, the share that must hold one row for all to be taken so. */
  ruledSingly: 0.7,
}

/** A line that ends so is unfinished. */
const OPEN_END = /[,;/(+&-]$|\([^)]*$|\b(?:a|an|the|of|to|and|or|in|for|with|that|und|oder|der|die|das|de|et)$/

export function findRows(block: Block): TableRow[] {
  const table = cutIntoStrips(block)
  const rows = byRules(joinOrphansDown(bySpacing(table), table), table)
  return rows.map((row) => table.limits.map((_, column) => row.flatMap((strip) => strip.cells[column] ?? [])))
}

function bySpacing({ strips, limits }: Table): Run<Strip>[] {
  const tangled = drawnWithAbove(strips)
  const rowStep = usualRowStep(strips, tangled)
  const hasOrder = tangled.size > 0
  const usualCells = median(strips.filter(({ filled }) => filled.length > 1).map(({ filled }) => filled.length))

  const continues = (strip: Strip, row: Run<Strip>): boolean => {
    if (strip.ruledAbove) return false
    if (strip.step < ROWS.overlappingStep || tangled.has(strip)) return true
    if (strip.spans) return false
    // A term too long for its column pushes its meaning to the next line.
    if (last(row).spans)
      return row.length === 1 && last(row).filled[0] === 0 && !strip.cells[0] && strip.step < ROWS.loosestLeading
    const isTight = strip.step < rowStep - ROWS.padding && strip.step < ROWS.loosestLeading
    if (strip.step > Math.max(rowStep + ROWS.padding, 1.35) || (!isTight && strip.step > ROWS.loosestLeading + 0.4))
      return false
    const overflows = mayOverflow(row, strip, limits)
    if (strip.filled.length === 1) {
      if (overflows && (keepsLook(row, strip) || strip.filled[0] !== 0))
        return isTight || strip.filled[0] !== 0 || readsOn(row, strip) || !hasSiblings(strip, strips)
      return isWhole(row) && (strip.filled[0] === 0 ? isTight && keepsLook(row, strip) : true)
    }
    if (strip.filled.length < usualCells && !strip.cells[0])
      return isTight || (overflows && (!hasOrder || !strip.cells[1]))
    return !hasOrder && (isTight ? isWhole(row) : overflows && readsOn(row, strip))
  }
  return runsOf(strips, (strip, _, row) => !continues(strip, row))
}

/** The step above strips that surely open a row. */
function usualRowStep(strips: Strip[], tangled: Set<Strip>): number {
  const whole = strips.filter(
    (strip, index) => index > 0 && strip.filled.length > 1 && !tangled.has(strip) && strip.step >= ROWS.overlappingStep,
  )
  const afterRows = whole.filter((strip) => (strips[strips.indexOf(strip) - 1]?.filled.length ?? 0) > 1)
  return quantile(
    (afterRows.length > 2 ? afterRows : whole).map((strip) => strip.step),
    0.5,
  )
}

function isWhole(row: Strip[]): boolean {
  return new Set(row.flatMap((strip) => strip.filled)).size > 1
}

function keepsLook(row: Strip[], strip: Strip): boolean {
  return strip.filled.every((column) =>
    row.some(
      ({ cells }) =>
        cells[column]?.words.at(-1)?.look === strip.cells[column]?.words[0].look ||
        lookOf(cells[column]?.words ?? []) === lookOf(strip.cells[column]?.words ?? []),
    ),
  )
}

/** Whether the wording says that the strip finishes what is above it. */
function readsOn(row: Strip[], strip: Strip): boolean {
  return strip.filled.some((column) => {
    const above = textOf(row.flatMap(({ cells }) => cells[column] ?? []))
    return OPEN_END.test(above) || /^[([]/.test(strip.cells[column]?.words[0].text ?? '')
  })
}

/** Whether it is one of the table's plain section headings, which open with a capital where its entries do not. */
function hasSiblings(strip: Strip, strips: Strip[]): boolean {
  const isCapital = ({ cells }: Strip) => /^\p{Lu}/u.test(cells[0]?.words[0].text ?? '')
  return isCapital(strip) && share(strips, isCapital) < 0.25 && strip.step > 1.3
}

/** Cells set at the middle or the foot of their row begin above the line on which their neighbours stand. */
function joinOrphansDown(rows: Run<Strip>[], { limits }: Table): Run<Strip>[] {
  const joined = runsOf(rows, (row, above) => {
    const [first] = row
    if (isWhole(above) || above[0].spans || first.ruledAbove || first.step > ROWS.loosestLeading) return true
    const column = above[0].filled[0] ?? 0
    // A term on one line and its meaning on the next.
    if (!isWhole(row)) return first.spans || (first.filled[0] ?? 0) <= column
    const own = { ...first, filled: [column] }
    return !(mayOverflow(above, own, limits) && keepsLook(above, own))
  })
  return joined.map(([first, ...rest]) => [...first, ...rest.flat()])
}

/** Where nearly every row has its rule, the rules know better than the spacing. */
function byRules(rows: Run<Strip>[], { limits }: Table): Run<Strip>[] {
  const slabs = runsOf(rows, ([first]) => first.ruledAbove)
  const isOneRow = (slab: Run<Run<Strip>>) =>
    slab.slice(1).every(([first], index) => !isWhole([first]) || mayOverflow(slab[index] ?? slab[0], first, limits))
  const bodies = slabs.filter((slab) => isWhole(slab.flat()))
  if (
    bodies.length < 3 ||
    share(bodies, isOneRow) < ROWS.ruledSingly ||
    bodies.length < 0.5 * rows.filter(isWhole).length
  )
    return rows
  return slabs.flatMap((slab, index): Run<Strip>[] => {
    const isOpen = index === 0 || index === slabs.length - 1
    const isList = slab.filter(isWhole).length > 2 && !isOneRow(slab)
    const parts = isList
      ? slab.map((row): Run<Run<Strip>> => [row])
      : runsOf(
          slab,
          ([first], above) =>
            isOpen &&
            (first.spans ||
              last(above).spans ||
              first.step > ROWS.loosestLeading ||
              (isWhole([first]) && !mayOverflow(above, first, limits))),
        )
    return parts.map(([first, ...rest]) => [...first, ...rest.flat()])
  })
}
