import { best, last, mean, neighbours, share } from '../../../lib/statistics.ts'
import { isKnownHeader } from '../columns/find-header.ts'
import { type Line, lookOf } from './lines.ts'
import { textOf } from './passage.ts'
import { likenessOf, lookAlike, type Profile } from './profile.ts'

export interface Column {
  index: number
  /** One for each line. */
  cells: (Line | undefined)[]
  filled: Line[]
  profile: Profile
}

type Pair = [Column, Column]

const PERIOD = { lengthRatio: 2.1, chanceLength: 60, stops: 0.4, relatedRows: 0.45, stemLetters: 4 }

/** After how many columns the same kinds of column come round again, as they do where lists stand side by side. */
export function periodOf(columns: Column[]): number | undefined {
  const periods = [...columns.keys()].filter((period) => period >= 2 && columns.length % period === 0)
  // A multiple of the true period fits as well as it does, so the shorter is given a head start.
  const scores = periods.map((period) => ({ period, score: evidenceFor(period, columns) / period }))
  const likeliest = best(scores, ({ score }) => score)
  return likeliest && likeliest.score > 0 ? likeliest.period : undefined
}

/** Short columns may differ by chance. */
export function haveLikeLengths([a, b]: Pair): boolean {
  const chance = 1 + PERIOD.chanceLength / Math.max(a.filled.length, b.filled.length)
  const lengths = [a.profile.length + chance, b.profile.length + chance]
  return Math.max(...lengths) <= PERIOD.lengthRatio * Math.min(...lengths)
}

function evidenceFor(period: number, columns: Column[]): number {
  const twins = columns.slice(period).map((column, index): Pair => [columns[index] ?? column, column])
  if (twins.every(([a, b]) => textOf(a.filled.slice(0, 1)) === textOf(b.filled.slice(0, 1)))) return 2

  const isAlike = (pair: Pair) => lookAlike(pair[0].profile, pair[1].profile) && haveLikeLengths(pair)
  const withTerm = columns.slice(period).map((column): Pair => [columns[0] ?? column, column])
  if (
    hasHeadings(columns) ||
    !twins.every((pair) => isAlike(pair) && endAlike(pair)) ||
    [...twins, ...withTerm].some(areRelated)
  )
    return 0
  if (columns.slice(0, period).filter(isVaried).length < 2) return 0
  if (!neighbours(columns).every(isAlike)) return 1
  // Two languages in one script and one type: twins must be spelt more alike than neighbours.
  const spelling = ([a, b]: Pair) => likenessOf(a.filled, b.filled)
  return mean(twins.map(spelling)) - mean(neighbours(columns).map(spelling))
}

/** Articles and parts of speech repeat, and cannot be a side. */
function isVaried({ filled }: Column): boolean {
  return new Set(filled.map((cell) => textOf([cell]))).size > filled.length / 2
}

/** Sentences end in a stop, and words and glosses do not. */
function endAlike([a, b]: Pair): boolean {
  const stops = ({ filled }: Column) => share(filled, ({ words }) => /[.!?。]$/.test(last(words).text))
  return Math.abs(stops(a) - stops(b)) < PERIOD.stops
}

/** Whether a header gives every column a name of its own. */
function hasHeadings(columns: Column[]): boolean {
  const top = columns[0]?.cells.findIndex((_, row) => columns.every((column) => column.cells[row])) ?? -1
  const headings = columns.flatMap(({ cells, filled }) => {
    const cell = cells[top]
    return cell && lookOf(cell.words) !== lookOf(filled.flatMap(({ words }) => words)) ? [textOf([cell])] : []
  })
  const names = columns.map(({ filled }) => textOf(filled.slice(0, 1)))
  return new Set(isKnownHeader(names) ? names : headings).size === columns.length
}

/** A word and its plural, or its example, share a stem. Entries that merely stand side by side do not. */
function areRelated([a, b]: Pair): boolean {
  const sharing = a.cells.flatMap((cell, row) => {
    const other = b.cells[row]
    const stem =
      cell &&
      best(cell.words.toReversed(), ({ text }) => text.length)
        ?.text.toLowerCase()
        .slice(0, PERIOD.stemLetters)
    return stem && other ? [textOf([other]).toLowerCase().includes(stem)] : []
  })
  return share(sharing, Boolean) > PERIOD.relatedRows
}
