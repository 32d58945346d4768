import { share } from '../../../lib/statistics.ts'
import type { ColumnRole } from '../reading.ts'
import { type Candidate, fill } from './candidate.ts'
import { isQuestions, isReadingOf, isRepetitive } from './content-roles.ts'
import { areCodes } from './meanings.ts'
import { isRelated, respells } from './related-columns.ts'

/** What speaks against a column as a side. Among equals the leftmost wins. */
const COST = {
  /** It is named or seen to be something else. */
  otherRole: 10,
  /** It is something else, and mostly empty, which rules it out. */
  unfit: Infinity,
  /** It has a heading and nothing under it. */
  blank: 6,
  labels: 6,
  /** As a front, it has gaps that no reading fills. */
  gaps: 3.5,
  /** Times the share of fronts that it leaves with no back. */
  missingBacks: 8,
  /** It is the reading of a column of Han characters. */
  reading: 2,
  /** As a back, it is another form or an example of the front. */
  related: 3,
  /** As a back, times the share of its cells that repeat an earlier one, past what meanings do by chance. */
  repeats: 3,
  /** Its heading names this side, or the other. */
  named: -3,
  misnamed: 3,
}

/** Where too few columns are left for the sides, these give up their roles, in this order. */
const STAND_INS: ColumnRole[] = [
  'transcription',
  'example',
  'remark',
  'plural',
  'wrongOption',
  'article',
  'partOfSpeech',
  'level',
  'tags',
  'ignored',
]

interface Pair {
  front: Candidate
  back?: Candidate
  /** How much more speaks against it than against the first. */
  extraCost: number
}

/** Pairs of a front and a back, the likeliest first. Every column competes, so that one is found however odd the table. */
export function rankSides(columns: Candidate[]): Pair[] {
  const fullest = Math.max(...columns.map(fill))
  const costs = new Map(columns.map((column) => [column, costAsSide(column, fullest)]))
  const ranked = (among: Candidate[], costOf: (column: Candidate) => number) =>
    among
      .filter((column) => (costs.get(column) ?? 0) < COST.unfit)
      .map((column) => ({ column, cost: (costs.get(column) ?? 0) + costOf(column) }))
      .sort((a, b) => a.cost - b.cost)

  const [{ column: term } = {}] = ranked(columns, (column) => costAsFront(column, columns))
  if (!term) return []
  const others = columns.filter((column) => column !== term)
  const likely = others.filter((column) => (costs.get(column) ?? 0) < COST.labels)
  const meanings = ranked(others, (column) => costAsBack(column, term, likely))
  if (meanings.length === 0) return [{ front: term, extraCost: 0 }]
  return meanings.map(({ column: meaning, cost }) => {
    const isNamed = term.named?.role === 'front' || meaning.named?.role === 'back' || meaning.named?.explains
    const isReversed = term.named?.role === 'back' || (!isNamed && meaning.at < term.at)
    const extraCost = cost - (meanings[0]?.cost ?? 0)
    return isReversed ? { front: meaning, back: term, extraCost } : { front: term, back: meaning, extraCost }
  })
}

function costAsSide(column: Candidate, fullest: number): number {
  const { role, named, cells, at } = column
  if (role) {
    // Of two columns of numbers, the first is the numbering.
    const rank = STAND_INS.indexOf(role) - (role === 'ignored' ? at / 100 : 0)
    return fill(column) < 0.5 ? COST.unfit : COST.otherRole + rank
  }
  if (named && fill(column) === 0) return COST.blank
  if (named) return named.role !== 'back' && hasFewValues(cells.filter(Boolean)) ? COST.labels : 0
  if (fill(column) < fullest / 4) return COST.otherRole + STAND_INS.length
  return areLabels(cells.filter(Boolean)) ? COST.labels : 0
}

const hasFewValues = (texts: string[]) => new Set(texts).size * 6 <= texts.length

/** Labels sort the rows: a few values come again and again, or in runs, or they are codes. */
function areLabels(texts: string[]): boolean {
  const areAbbreviations = texts.every((text) => /^\S+\.$/.test(text)) && new Set(texts).size <= texts.length / 2
  return (
    isRepetitive(texts.map((text) => text.replace(/\d+/g, '0'))) ||
    areAbbreviations ||
    areCodes(texts) ||
    share(texts, (text, row) => text === texts[row - 1]) > 0.5 ||
    share(texts, (text) => /^[a-z]+[_\d][\w-]*$/.test(text)) > 0.9
  )
}

/** Beside `Chinese`, a column of `Chinese phrases` that each hold their row's word has its examples. */
function usesWordsOf({ cells, at }: Candidate, words: Candidate): boolean {
  const rows = cells.flatMap((cell, row) => (cell && words.cells[row] ? [{ cell, word: words.cells[row] }] : []))
  const uses = share(rows, ({ cell, word }) => cell.length > word.length && cell.includes(word))
  return words.at < at && words.named?.language !== undefined && uses >= 0.6
}

function costAsFront(column: Candidate, columns: Candidate[]): number {
  const reads = (reading: Candidate, written: Candidate) =>
    reading !== written &&
    Math.abs(reading.at - written.at) <= 2 &&
    !written.role &&
    isReadingOf(reading.cells, written.cells)
  const hasReading = columns.some((other) => other.role === 'transcription' || reads(other, column))
  const isReading = columns.length > 2 && columns.some((other) => reads(column, other))
  const named = columns.some((other) => usesWordsOf(column, other)) ? undefined : column.named?.role
  const hasGaps = !hasReading && fill(column) < (named === 'front' ? 0.9 : 0.7)
  return (
    (named === 'front' ? COST.named : 0) +
    (named === 'back' || column.named?.explains ? COST.misnamed : 0) +
    (isReading ? COST.reading : 0) +
    (hasGaps ? COST.gaps : 0)
  )
}

function costAsBack(column: Candidate, front: Candidate, likely: Candidate[]): number {
  const { named } = column
  const isAnswer = named?.role === 'back' || (named?.language !== undefined && named.language !== front.named?.language)
  if (isAnswer && fill(column) >= 0.5) return COST.named
  const isAside =
    likely.length > 1 &&
    likely.includes(column) &&
    (isRelated(column, front, likely) || likely.some((other) => respells(column, other)))
  const texts = column.cells.filter(Boolean)
  const repeated = isQuestions(front.cells) ? 0 : 1 - new Set(texts).size / Math.max(1, texts.length)
  // A word that has no kanji is answered by its reading.
  const reading = likely.find((other) => isReadingOf(other.cells, column.cells) && other !== column)
  const missing =
    COST.missingBacks * Math.max(0, 0.9 * fill(front) - Math.max(fill(column), reading ? fill(reading) : 0))
  return (isAside ? COST.related : 0) + COST.repeats * Math.max(0, repeated - 0.3) + missing
}
