import { mean, share } from '../../../lib/statistics.ts'
import type { Column, ColumnRole } from '../reading.ts'
import { type Candidate, fill } from './candidate.ts'
import { chooseSides } from './choose-sides.ts'
import { isCounting, isRepetitive, roleBesideFront, roleByContent, spareRole } from './content-roles.ts'
import { keyPlace, optionPlace, readHeading } from './headings.ts'

const SAMPLE_ROWS = 400

function firstRole({ named, cells }: Candidate): ColumnRole | undefined {
  const shown = roleByContent(cells)
  if (!named) return shown
  // `Sr` is a serial number as well as Serbian.
  if (named.role !== 'back' && isCounting(cells)) return 'ignored'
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

  const [front, back] = chooseSides(columns)
  if (front) front.role = 'front'
  if (front && back) {
    back.role = 'back'
    const spare = columns.filter(({ role }) => !role)
    const areOptions = areWrongOptions(spare, front, back)
    for (const column of spare) {
      const role = column.named ? 'remark' : (roleBesideFront(column.cells, front.cells) ?? spareRole(column.cells))
      column.role = areOptions ? 'wrongOption' : role
    }
  }
  return columns.map(({ heading, role = 'ignored' }) => (heading ? { heading, role } : { role }))
}
