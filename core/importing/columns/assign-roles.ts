import type { Column, ColumnRole } from '../reading.ts'
import { isRepetitive, roleBesideFront, roleByContent, spareRole } from './content-roles.ts'
import { type Heading, keyPlace, optionPlace, readHeading } from './headings.ts'
import { scriptOf } from './script.ts'
import { commonest, mean, share, wordCount } from './tally.ts'

const SAMPLE_ROWS = 400

interface Candidate {
  at: number
  heading?: string
  named?: Heading
  cells: string[]
  /** Undefined while the column may still become a side. */
  role?: ColumnRole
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

const fill = (column: Candidate) => share(column.cells, Boolean)

function firstRole({ named, cells }: Candidate): ColumnRole | undefined {
  const shown = roleByContent(cells)
  if (!named) return shown
  if (named.role === 'front' || named.role === 'back' || named.role === 'side') return undefined
  // A gender column of `m` and `f` cannot join its noun, and `Type` may hold anything.
  if (named.role === 'article') return shown === 'article' || !cells.some(Boolean) ? 'article' : 'partOfSpeech'
  return named.role
}

/** Marks the columns of a question bank: lettered options, and a column that says which is right. */
function markOptions(columns: Candidate[]): void {
  const lettered = columns.filter(({ heading }) => optionPlace(heading) !== undefined)
  if (lettered.length >= 2 && columns.length > lettered.length) {
    for (const column of lettered) Object.assign(column, { role: 'wrongOption', named: undefined })
    return
  }
  const key = columns.at(-1)
  const options = columns.slice(1, -1)
  if (!key || options.length < 2 || columns.some(({ heading }) => heading)) return
  const namesOption = (cell: string, row: number) =>
    (/\D/.test(cell) && (keyPlace(cell) ?? options.length) < options.length) ||
    (options.length > 2 && cell !== '' && options.some(({ cells }) => cells[row] === cell))
  if (share(key.cells, namesOption) < 0.95 || !isQuestions(columns[0])) return
  key.role = undefined
  options.forEach((column, place) => {
    Object.assign(column, { role: 'wrongOption', heading: 'ABCDEFGH'[place] })
  })
}

function isQuestions(column: Candidate | undefined): boolean {
  return share(column?.cells ?? [], (cell) => /[?？:]$|___|\.\.\.|…/.test(cell)) >= 0.6
}

/** The columns that may be a side, with the unlikely ones (sparse, or repeating a few values) last. */
function openColumns(columns: Candidate[]): Candidate[] {
  const fullest = Math.max(...columns.map(fill))
  const isUnlikely = (column: Candidate) =>
    column.named ? fill(column) === 0 : fill(column) < fullest / 4 || isRepetitive(column.cells)
  const open = columns.filter(({ role }) => !role)
  return [...open.filter((column) => !isUnlikely(column)), ...open.filter(isUnlikely)]
}

function restoreSides(columns: Candidate[]): void {
  for (const role of STAND_INS) {
    const standIns = columns.filter((column) => column.role === role && fill(column) >= 0.5)
    // Of two columns of numbers, the first is the numbering.
    for (const column of role === 'ignored' ? standIns.reverse() : standIns) {
      const open = columns.filter((other) => !other.role && (other.named || fill(other) >= 0.25))
      if (open.length < 2) column.role = undefined
    }
  }
}

function chooseFront(open: Candidate[], hasReadings: boolean): Candidate | undefined {
  // A kanji column with holes in it can be the front only if a reading fills them.
  const isWhole = (column: Candidate) => hasReadings || open.length < 3 || fill(column) >= 0.9
  const named = open.find((column) => column.named?.role === 'front' && isWhole(column))
  if (named) return named
  const free = open.filter((column) => column.named?.role !== 'back')
  if (open.length === 2 && free.length === 2) return free.toSorted((a, b) => a.at - b.at)[0]
  return free[0] ?? open[0]
}

function chooseBack(open: Candidate[], front: Candidate): Candidate | undefined {
  const others = open.filter((column) => column !== front)
  const script = (column: Candidate) => commonest(column.cells.filter(Boolean).map(scriptOf))
  const hasTranslation = others.some((column) => script(column) !== script(front) && fill(column) >= 0.9)
  // Before a translation may stand other forms of the word, which mostly begin as it does: `see, saw, seen, видеть`.
  const beginsAlike = ({ cells }: Candidate) => share(cells, (cell, row) => cell[0] === front.cells[row]?.[0]) >= 0.6
  const isConjugation = others.length > 2 && others.slice(0, 2).every(beginsAlike)
  const isForm = (column: Candidate) =>
    hasTranslation
      ? beginsAlike(column)
      : isConjugation &&
        column !== others.findLast((other) => fill(other) >= 0.9 && spareRole(other.cells) !== 'example')
  // So may its spelling in kanji, or in Latin letters.
  const isSpelling = (column: Candidate) =>
    script(front) === 'cjk'
      ? hasTranslation && script(column) === 'cjk'
      : script(front) !== 'latin' &&
        script(column) === 'latin' &&
        others.length > 1 &&
        mirrors(column.cells, front.cells)
  const unrelated = others.filter(
    (column) =>
      column.named?.role === 'back' ||
      !(isForm(column) || isSpelling(column) || roleBesideFront(column.cells, front.cells)),
  )
  const language = front.named?.language
  const isAnswer = ({ named }: Candidate) =>
    named?.role === 'back' || (named?.language !== undefined && named.language !== language)
  return others.find((column) => isAnswer(column) && fill(column) >= 0.5) ?? unrelated[0] ?? others[0]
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

/** With no headings, several short answers after a question are its wrong options. */
function areWrongOptions(spare: Candidate[], front: Candidate, back: Candidate): boolean {
  const length = (column: Candidate) => mean(column.cells.filter(Boolean).map((cell) => cell.length))
  const isAlike = (column: Candidate) =>
    !column.heading && length(column) < length(back) * 2.5 && !isRepetitive(column.cells)
  return spare.length >= 2 && isQuestions(front) && spare.every(isAlike)
}

/** Gives each column its role, by its heading where that is known and otherwise by what it holds. */
export function assignRoles(header: string[], rows: string[][]): Column[] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS)
  const sample = rows.filter((_, at) => at % step === 0)
  const columns = header.map((heading, at): Candidate => {
    const column = {
      at,
      heading: heading || undefined,
      named: readHeading(heading),
      cells: sample.map((row) => row[at] ?? ''),
    }
    return { ...column, role: firstRole(column) }
  })
  const questionAt = columns.findIndex((column) => !column.role && isQuestions(column))
  // The answers to questions may well be numbers.
  if (questionAt >= 0)
    for (const column of columns.slice(questionAt)) if (!column.named && fill(column) > 0) column.role = undefined
  markOptions(columns.slice(Math.max(questionAt, 0)))
  restoreSides(columns)

  const open = openColumns(columns)
  const front = chooseFront(
    open,
    columns.some(({ role }) => role === 'transcription'),
  )
  const back = front && chooseBack(open, front)
  if (front) front.role = 'front'
  if (front && back) {
    back.role = 'back'
    const spare = open.filter(({ role }) => !role)
    const areOptions = areWrongOptions(spare, front, back)
    for (const column of spare) {
      const role = column.named ? 'remark' : (roleBesideFront(column.cells, front.cells) ?? spareRole(column.cells))
      column.role = areOptions ? 'wrongOption' : role
    }
  }
  return columns.map(({ heading, role = 'ignored' }) => (heading ? { heading, role } : { role }))
}
