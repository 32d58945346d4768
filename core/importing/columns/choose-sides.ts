import type { ColumnRole } from '../reading.ts'
import { isReadingOf, isRepetitive, roleBesideFront, spareRole } from './content-roles.ts'
import type { Heading } from './headings.ts'
import { scriptOf } from './script.ts'
import { commonest, share, wordCount } from './tally.ts'

export interface Candidate {
  at: number
  heading?: string
  named?: Heading
  cells: string[]
  /** What its heading or its cells show it to be, if not a side. */
  role?: ColumnRole
}

/** What speaks against a column as a side. Among equals the leftmost wins. */
const COST = {
  /** It is named or seen to be something else. */
  otherRole: 10,
  /** It has next to nothing in it. */
  blank: 100,
  sparse: 6,
  labels: 6,
  /** It has gaps that no reading fills. */
  gaps: 3.5,
  /** It is the reading of a column of Han characters. */
  reading: 2,
  /** As a back, it is another form or an example of the front. */
  related: 2,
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

export const fill = (column: Candidate): number => share(column.cells, Boolean)
const script = (column: Candidate) => commonest(column.cells.filter(Boolean).map(scriptOf))

/** The front and the back. Every column competes, so that some pair is found however odd the table. */
export function chooseSides(columns: Candidate[]): [front?: Candidate, back?: Candidate] {
  const fullest = Math.max(...columns.map(fill))
  const costs = new Map(columns.map((column) => [column, costAsSide(column, fullest)]))
  const cheapest = (among: Candidate[], costOf: (column: Candidate) => number) =>
    among
      .map((column) => ({ column, cost: (costs.get(column) ?? 0) + costOf(column) }))
      .filter(({ cost }) => cost < COST.blank / 2)
      .sort((a, b) => a.cost - b.cost)[0]?.column

  const term = cheapest(columns, (column) => costAsFront(column, columns))
  if (!term) return []
  const others = columns.filter((column) => column !== term)
  const likely = others.filter((column) => (costs.get(column) ?? 0) < COST.sparse)
  const meaning = cheapest(others, (column) => costAsBack(column, term, likely))
  const isNamed = term.named?.role === 'front' || meaning?.named?.role === 'back'
  const isReversed = meaning && (term.named?.role === 'back' || (!isNamed && meaning.at < term.at))
  return isReversed ? [meaning, term] : [term, meaning]
}

function costAsSide(column: Candidate, fullest: number): number {
  const { role, named, cells, at } = column
  if (role) {
    // Of two columns of numbers, the first is the numbering.
    const rank = STAND_INS.indexOf(role) - (role === 'ignored' ? at / 100 : 0)
    return fill(column) < 0.5 ? COST.blank : COST.otherRole + rank
  }
  if (named) return fill(column) === 0 ? COST.sparse : 0
  if (fill(column) < fullest / 4) return COST.otherRole + STAND_INS.length
  return areLabels(cells.filter(Boolean)) ? COST.labels : 0
}

/** Labels sort the rows: a few values come again and again, or in runs, or they are codes. */
function areLabels(texts: string[]): boolean {
  const areAbbreviations = texts.every((text) => /^\S+\.$/.test(text)) && new Set(texts).size <= texts.length / 2
  return (
    isRepetitive(texts.map((text) => text.replace(/\d+/g, '0'))) ||
    areAbbreviations ||
    share(texts, (text, row) => text === texts[row - 1]) > 0.5 ||
    share(texts, (text) => /^[a-z]+[_\d][\w-]*$/.test(text)) > 0.9
  )
}

function costAsFront(column: Candidate, columns: Candidate[]): number {
  const reads = (reading: Candidate, written: Candidate) =>
    reading !== written &&
    Math.abs(reading.at - written.at) <= 2 &&
    !written.role &&
    isReadingOf(reading.cells, written.cells)
  const hasReading = columns.some((other) => other.role === 'transcription' || reads(other, column))
  const isReading = columns.length > 2 && columns.some((other) => reads(column, other))
  const named = { front: COST.named, back: COST.misnamed }[column.named?.role as string] ?? 0
  const hasGaps = !hasReading && fill(column) < (named < 0 ? 0.9 : 0.7)
  return named + (isReading ? COST.reading : 0) + (hasGaps ? COST.gaps : 0)
}

function costAsBack(column: Candidate, front: Candidate, likely: Candidate[]): number {
  const { named } = column
  const isAnswer = named?.role === 'back' || (named?.language !== undefined && named.language !== front.named?.language)
  if (isAnswer && fill(column) >= 0.5) return COST.named
  const isAside = likely.length > 1 && likely.includes(column) && isRelated(column, front, likely)
  return (isAside ? COST.related : 0) + (fill(column) < 0.7 * fill(front) ? COST.gaps : 0)
}

/** Before a translation may stand other forms of the word, its spelling in other letters, or an example. */
function isRelated(column: Candidate, front: Candidate, others: Candidate[]): boolean {
  const hasTranslation = others.some((other) => script(other) !== script(front) && fill(other) >= 0.9)
  // Forms mostly begin as the word does: `see, saw, seen, видеть`.
  const beginsAlike = ({ cells }: Candidate) => share(cells, (cell, row) => cell[0] === front.cells[row]?.[0]) >= 0.6
  const isConjugation = others.length > 2 && others.slice(0, 2).every(beginsAlike)
  const isForm = hasTranslation
    ? beginsAlike(column)
    : isConjugation && column !== others.findLast((other) => fill(other) >= 0.9 && spareRole(other.cells) !== 'example')
  const sharesStem = share(column.cells, (cell, row) => cell.slice(0, 3) === front.cells[row]?.slice(0, 3)) >= 0.8
  const isSpelling =
    script(front) === 'cjk'
      ? hasTranslation && script(column) === 'cjk'
      : script(front) !== 'latin' && script(column) === 'latin' && mirrors(column.cells, front.cells)
  return (
    isForm ||
    sharesStem ||
    isSpelling ||
    followsInitials(column.cells, front.cells) ||
    roleBesideFront(column.cells, front.cells) !== undefined
  )
}

/** A transliteration has as many words as its original, and a few letters more. */
function mirrors(cells: string[], originals: string[]): boolean {
  const letters = (text: string) => text.normalize('NFD').replace(/\P{L}/gu, '').length
  const isAlike = (cell: string, row: number) => {
    const original = originals[row] ?? ''
    const extra = letters(cell) - letters(original)
    return wordCount(cell) === wordCount(original) && extra >= -1 && extra <= 1 + letters(original) / 2
  }
  return cells.length >= 8 && share(cells, isAlike) >= 0.85
}

/** In whatever letters a word is respelt, words that begin alike still do. Their translations do not. */
function followsInitials(cells: string[], originals: string[]): boolean {
  const initial = (text = '') => /^(?:\S{1,3} )?\P{L}*(.?)/u.exec(text.toLowerCase().normalize('NFD'))?.[1]
  const rows = cells
    .slice(0, 100)
    .flatMap((cell, row) => (cell && originals[row] ? [[initial(originals[row]), initial(cell)]] : []))
  const pairs = rows.flatMap((a, row) =>
    rows.slice(0, row).map((b) => ({ before: a[0] === b[0], after: a[1] === b[1] })),
  )
  const alike = pairs.filter(({ before }) => before)
  return alike.length >= 3 && share(alike, ({ after }) => after) - share(pairs, ({ after }) => after) > 0.6
}
