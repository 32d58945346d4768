import { cutLine, runsOver } from './gutters.ts'
import { type Line, lookOf } from './lines.ts'
import { passageOf, textOf } from './passage.ts'
import { lookAlike, overlap, type Profile, profileOf, scriptOf, spellingOf } from './profile.ts'
import { last, mean, median, neighbours, share } from './statistics.ts'

const PANELS = {
  /** Of a column's lines, for the column to be a list of pairs in itself. */
  pairedLines: 0.4,
  /** Changes of type per line that show the same. A table's headers make some too. */
  changes: { drawnInTurn: 0.2, otherwise: 0.75 },
  /** Per line: how often the drawing may come back from the right side to the left. */
  returns: 0.13,
  lengthRatio: 2.1,
  /** By which the same side of two pairs must be spelt more alike than the two sides of one pair. */
  spellingMargin: 0.02,
  relatedRows: 0.45,
}

const SEPARATOR = /\S\s*(?:\s[-–—]|[-–—]\s|[—=|→:：\t])\s*\S/

interface Column {
  index: number
  /** One for each line. */
  cells: (Line | undefined)[]
  filled: Line[]
  profile: Profile
}

/**
 * Which gutters part panels that are read one after the other, such as flowing columns or pairs side by side, and
 * not the cells of one row.
 */
export function findPanelCuts(lines: Line[], gutters: number[]): number[] {
  const rows = lines.filter((line) => !gutters.some((x) => runsOver(line, x))).map((line) => cutLine(line, gutters))
  const all = [0, ...gutters].map((_, index): Column => {
    const cells = rows.map((row) => row[index])
    const filled = cells.filter((cell) => cell !== undefined)
    return { index, cells, filled, profile: profileOf(filled) }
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
    changes(words.map((word) => scriptOf(word.text))) >= PANELS.changes.otherwise
  )
}

function areFlows(columns: Column[], drawnInTurn: boolean): boolean {
  const joints = neighbours(columns)
  if (columns.every(({ filled }) => filled.length < 3)) return false
  if (drawnInTurn && columns.every((column) => holdsPairs(column, PANELS.changes.drawnInTurn))) return true
  if (!joints.every(([a, b]) => lookAlike(a.profile, b.profile) && haveLikeLengths(a, b))) return false
  if (columns.every((column) => holdsPairs(column, PANELS.changes.otherwise))) return true
  const widthOf = ({ filled }: Column) =>
    Math.max(...filled.map((cell) => cell.right)) - Math.min(...filled.map((cell) => cell.left))
  const isRunningText = (column: Column) =>
    column.profile.length > 25 && median(column.filled.map((cell) => cell.right - cell.left)) > 0.8 * widthOf(column)
  const inStep = joints.every(([a, b]) => share(b.cells, (cell, row) => !cell === !a.cells[row]) > 0.9)
  const hasOrder = columns[0]?.filled[0]?.words[0].drawn !== undefined
  return hasOrder ? drawnInTurn && (!inStep || columns.every(isRunningText)) : columns.every(isRunningText)
}

function haveLikeLengths(a: Column, b: Column): boolean {
  const lengths = [a.profile.length + 1, b.profile.length + 1]
  return Math.max(...lengths) <= PANELS.lengthRatio * Math.min(...lengths)
}

/** Sentences end in a stop, and words and glosses do not. */
function endAlike(a: Column, b: Column): boolean {
  const stops = ({ filled }: Column) => share(filled, ({ words }) => /[.!?。]$/.test(last(words).text))
  return Math.abs(stops(a) - stops(b)) < 0.4
}

/** After how many columns the same kinds of column come round again. */
function periodOf(columns: Column[]): number | undefined {
  for (let period = 2; period <= columns.length / 2; period++) {
    if (columns.length % period !== 0) continue
    const twins = columns.slice(period).map((column, index): [Column, Column] => [columns[index] ?? column, column])
    const headings = twins.map((pair) => pair.map((column) => textOf(column.filled.slice(0, 1))))
    if (headings.every(([a, b]) => a === b)) return period
    const [term] = columns
    if (hasHeadings(columns) || columns.slice(period).some((column) => term && areRelated(term, column))) continue
    if (
      !twins.every(
        ([a, b]) => lookAlike(a.profile, b.profile) && haveLikeLengths(a, b) && endAlike(a, b) && !areRelated(a, b),
      )
    )
      continue
    const spelling = ([a, b]: [Column, Column]) => overlap(spellingOf(a.filled), spellingOf(b.filled))
    const unlike = neighbours(columns)
    const sidesDiffer = unlike.some(([a, b]) => !lookAlike(a.profile, b.profile) || !haveLikeLengths(a, b))
    if (sidesDiffer || Math.min(...twins.map(spelling)) > mean(unlike.map(spelling)) + PANELS.spellingMargin)
      return period
  }
  return undefined
}

function hasHeadings(columns: Column[]): boolean {
  const top = columns[0]?.cells.findIndex((_, row) => columns.every((column) => column.cells[row])) ?? -1
  const standsOut = ({ cells, filled }: Column) =>
    lookOf(cells[top]?.words ?? []) !== lookOf(filled.flatMap((cell) => cell.words))
  const texts = columns.map((column) => textOf(column.cells[top] ? [column.cells[top]] : []))
  return top >= 0 && columns.every(standsOut) && new Set(texts).size === texts.length
}

/** A word and its plural, or its example, share a stem. Entries that merely stand side by side do not. */
function areRelated(a: Column, b: Column): boolean {
  const pairs = a.cells.flatMap((cell, row) => {
    const other = b.cells[row]
    return cell && other ? [[textOf([cell]).toLowerCase(), textOf([other]).toLowerCase()] as const] : []
  })
  const stemOf = (text: string) =>
    text
      .split(' ')
      .reduce((longest, word) => (word.length >= longest.length ? word : longest))
      .slice(0, 4)
  return share(pairs, ([first, second]) => second.includes(stemOf(first))) > PANELS.relatedRows
}
