import { median, neighbours, share } from '../../../lib/statistics.ts'
import { cutLine, runsOver } from './gutters.ts'
import type { Line } from './lines.ts'
import { passageOf, textOf } from './passage.ts'
import { type Column, haveLikeLengths, periodOf } from './period.ts'
import { contrastOf, lookAlike, profileOf, scriptOf } from './profile.ts'

const PANELS = {
  /** Of a column's lines, for the column to be a list of pairs in itself. */
  pairedLines: 0.4,
  /** Changes of type per line that show the same. A table's headers make some too. */
  changes: { drawnInTurn: 0.2, inLikeColumns: 0.35, otherwise: 0.75, ofScript: 0.5 },
  /** In characters to the line. */
  runningLength: 25,
  /** Per line: how often the drawing may come back from the right side to the left. */
  returns: 0.13,
  /** How far columns differ in spelling. */
  oneLanguage: 0.06,
  twoLanguages: 0.2,
  fewestLines: 8,
}

const SEPARATOR = /\S\s*(?:\s[-–—]|[-–—]\s|[—=|→:：\t])\s*\S/

/**
 * Which gutters part panels that are read one after the other, such as flowing columns or pairs side by side, and
 * not the cells of one row.
 */
export function findPanelCuts(lines: Line[], gutters: number[]): number[] {
  const rows = lines.filter((line) => !gutters.some((x) => runsOver(line, x))).map((line) => cutLine(line, gutters))
  // A line by itself may be a heading, which says nothing of its column.
  const whole = rows.filter((row) => row.filter(Boolean).length > 1)
  const all = [0, ...gutters].map((_, index): Column => {
    const cells = rows.map((row) => row[index])
    const filled = cells.filter((cell) => cell !== undefined)
    const inRows = whole.flatMap((row) => row[index] ?? [])
    return { index, cells, filled, profile: profileOf(inRows.length > filled.length / 2 ? inRows : filled) }
  })
  const columns = all.filter(({ filled }) => share(filled, (cell) => /\p{L}/u.test(textOf([cell]))) > 0.5)
  if (columns.length < 2) return []

  const isNumbered = columns[0]?.index !== 0
  const cutBetween = ([left, right]: [Column, Column]) => gutters[isNumbered ? left.index : right.index - 1] ?? 0
  const joints = neighbours(columns)
  const inTurn = joints.filter(([left, right]) =>
    isDrawnBefore(
      columns.filter((column) => column.index <= left.index),
      right,
    ),
  )
  const flowing = inTurn.filter(([left]) => {
    const sides = [
      columns.filter((column) => column.index <= left.index),
      columns.filter((column) => column.index > left.index),
    ]
    return sides.every(
      (side) => side.length > 1 || side.every((column) => holdsPairs(column, PANELS.changes.drawnInTurn)),
    )
  })
  if (flowing.length > 0 && inTurn.length < joints.length) return flowing.map(cutBetween)
  if (areFlows(columns, inTurn.length === joints.length)) return joints.map(cutBetween)
  const period = periodOf(columns)
  return period ? joints.filter((_, index) => (index + 1) % period === 0).map(cutBetween) : []
}

function isDrawnBefore(lefts: Column[], right: Column): boolean {
  const orderOf = (cells: Line[]) => cells.flatMap((cell) => cell.words[0].drawn ?? [])
  const [before, after] = [orderOf(lefts.flatMap((column) => column.filled)), orderOf(right.filled)]
  if (before.length < 3 || after.length < 2) return false
  // Headings that span the page restart the columns, so what counts is how seldom the drawing changes sides.
  const sides = [...before.map((drawn) => ({ drawn, side: 0 })), ...after.map((drawn) => ({ drawn, side: 1 }))].sort(
    (a, b) => a.drawn - b.drawn,
  )
  const returns = neighbours(sides).filter(([a, b]) => a.side > b.side).length
  return returns <= PANELS.returns * Math.min(before.length, after.length)
}

/** Whether a column alone holds both sides: by separators, or by changing type or script within or between lines. */
function holdsPairs({ filled }: Column, leastChanges: number): boolean {
  const words = filled.flatMap((cell) => cell.words).filter((word) => /\p{L}/u.test(word.text))
  const changes = (traits: (string | undefined)[]) =>
    neighbours(traits).filter(([a, b]) => a !== b).length / filled.length
  return (
    share(filled, (cell) => SEPARATOR.test(passageOf([cell]).text)) >= PANELS.pairedLines ||
    changes(words.map((word) => word.look)) >= leastChanges ||
    changes(words.map((word) => scriptOf(word.text))) >= Math.max(leastChanges, PANELS.changes.ofScript)
  )
}

/** A column that flows is filled before the next begins, and both are in the same languages. */
function carriesOn([{ filled: left }, { filled: right }]: [Column, Column]): boolean {
  const isFilledFirst = right.length >= PANELS.fewestLines && left.length > 0.7 * right.length
  return isFilledFirst && contrastOf(left, right) < PANELS.oneLanguage
}

function areFlows(columns: Column[], drawnInTurn: boolean): boolean {
  const joints = neighbours(columns)
  if (columns.every(({ filled }) => filled.length < 3) || columns.some(({ filled }) => filled.length < 2)) return false
  if (drawnInTurn && columns.every((column) => holdsPairs(column, PANELS.changes.drawnInTurn))) return true
  if (!joints.every(([a, b]) => lookAlike(a.profile, b.profile) && haveLikeLengths([a, b]))) return false
  if (drawnInTurn && joints.every(carriesOn)) return true
  const contrast = Math.max(...joints.map(([a, b]) => contrastOf(a.filled, b.filled)))
  if (!drawnInTurn && contrast > PANELS.twoLanguages) return false
  const areOfOneKind =
    columns.length > 2 &&
    contrast < PANELS.oneLanguage &&
    columns.every(({ filled }) => filled.length >= PANELS.fewestLines)
  const least = ({ profile }: Column) =>
    areOfOneKind || profile.length > PANELS.runningLength ? PANELS.changes.inLikeColumns : PANELS.changes.otherwise
  if (columns.every((column) => holdsPairs(column, least(column)))) return true
  const widthOf = ({ filled }: Column) =>
    Math.max(...filled.map((cell) => cell.right)) - Math.min(...filled.map((cell) => cell.left))
  const isRunningText = (column: Column) =>
    column.profile.length > PANELS.runningLength &&
    median(column.filled.map((cell) => cell.right - cell.left)) > 0.8 * widthOf(column)
  const inStep = joints.every(([a, b]) => share(b.cells, (cell, row) => !cell === !a.cells[row]) > 0.9)
  const hasOrder = columns[0]?.filled[0]?.words[0].drawn !== undefined
  return hasOrder ? drawnInTurn && (!inStep || columns.every(isRunningText)) : columns.every(isRunningText)
}
