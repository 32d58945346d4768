import { mean, share } from '../../../lib/statistics.ts'
import type { Column, ColumnRole } from '../reading.ts'
import { endingAgreement } from './article-side.ts'
import { type Candidate, fill } from './candidate.ts'
import { rankSides } from './choose-sides.ts'
import {
  isCounting,
  isQuestions,
  isReadingOf,
  isRepetitive,
  roleBesideFront,
  roleByContent,
  spareRole,
} from './content-roles.ts'
import { type Sides, spread } from './grid.ts'
import { keyPlace, optionPlace, readHeading } from './headings.ts'
import { areCodes } from './meanings.ts'
import { areForms } from './related-columns.ts'

export interface RankedSides extends Sides {
  /** 1 for the likeliest pair, and less the more speaks against this one. */
  likelihood: number
}

const SAMPLE_ROWS = 400
const LEAST_AGREEMENT_LEAD = 0.2
const MOST_FORMS = 3
const LONGEST_LANGUAGE_CODE = 3
const PAIRS = { most: 3, furthest: 2.5 }

/** Google Translate's saved phrases name the two languages before each phrase and its translation. */
function markLanguageNames(columns: Candidate[]): void {
  const namesLanguages = ({ cells }: Candidate) =>
    share(cells, (cell) => readHeading(cell.replace(/ ?[(（].*/, ''))?.language) >= 0.6
  const names = columns.filter((column) => !column.role && namesLanguages(column))
  if (columns.filter(({ role }) => !role).length - names.length < 2) return
  for (const column of names) column.role = 'tags'
}

function firstRole({ heading = '', named, cells, at }: Candidate): ColumnRole | undefined {
  const shown = roleByContent(cells)
  if (!named) return shown
  // `Sr` is a serial number as well as Serbian. Under `English`, figures are the numerals that a list teaches.
  const namesLanguage = named.language !== undefined && heading.length > LONGEST_LANGUAGE_CODE
  if (named.role !== 'back' && !namesLanguage && isCounting(cells)) return 'ignored'
  if (named.role === 'front' || named.role === 'back' || named.role === 'side') return undefined
  // A gender column of `m` and `f` cannot join its noun, and `Type` may hold anything.
  if (named.role === 'article') return shown === 'article' || !cells.some(Boolean) ? 'article' : 'partOfSpeech'
  // Under `Type` or `Topic` may as well stand the terms that the table explains.
  const isVaried = new Set(cells).size > Math.max(2, cells.length * 0.9) && !shown && !areCodes(cells)
  const isOpen = named.explains || (isVaried && at === 0 && (named.role === 'partOfSpeech' || named.role === 'tags'))
  return isOpen ? undefined : named.role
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
  if (share(key.cells, namesOption) < 0.95 || !isQuestions(columns[0]?.cells ?? [])) return
  key.role = undefined
  options.forEach((column, place) => {
    Object.assign(column, { role: 'wrongOption', heading: 'ABCDEFGH'[place] })
  })
}

/** With no headings, several short answers after a question are its wrong options. */
function areWrongOptions(spare: Candidate[], front: Candidate, back: Candidate): boolean {
  const length = (column: Candidate) => mean(column.cells.filter(Boolean).map((cell) => cell.length))
  const isAlike = (column: Candidate) =>
    !column.heading && length(column) < length(back) * 2.5 && !isRepetitive(column.cells)
  return spare.length >= 2 && isQuestions(front.cells) && spare.every(isAlike)
}

function candidatesOf(header: string[], rows: string[][]): Candidate[] {
  const sample = spread(rows, SAMPLE_ROWS)
  const columns = header.map((heading, at): Candidate => {
    const column = {
      at,
      heading: heading || undefined,
      named: readHeading(heading),
      cells: sample.map((row) => row[at] ?? ''),
    }
    return { ...column, role: firstRole(column) }
  })
  const questionAt = columns.findIndex((column) => !column.role && isQuestions(column.cells))
  // The answers to questions may well be numbers.
  if (questionAt >= 0)
    for (const column of columns.slice(questionAt)) if (!column.named && fill(column) > 0) column.role = undefined
  markOptions(columns.slice(Math.max(questionAt, 0)))
  markLanguageNames(columns)
  return columns
}

/** The few pairs of columns that could be the sides, the likeliest first. */
export function likelyPairs(header: string[], rows: string[][]): RankedSides[] {
  const pairs = rankSides(candidatesOf(header, rows))
  // The headings have said which it is.
  const most = pairs[0]?.back?.named ? 1 : PAIRS.most
  // A few rows can look better in another column by chance, so the order of the columns counts for more.
  const support = 1 - 1 / Math.max(1, rows.length)
  return pairs.slice(0, most).flatMap(({ front, back, extraCost }, place) => {
    const likelihood = place === 0 ? 1 : (0.8 - 0.15 * extraCost) * support
    return back && extraCost <= PAIRS.furthest ? [{ front: front.at, back: back.at, likelihood }] : []
  })
}

/** With no headings to say whose the articles are, their nouns become the front, which is where articles go. */
function likeliestSides(columns: Candidate[]): { front?: Candidate; back?: Candidate } {
  const { front, back } = rankSides(columns)[0] ?? {}
  const articles = columns.find(({ role }) => role === 'article')?.cells
  if (!front || !back || !articles || front.named?.language || back.named?.language) return { front, back }
  const lead = endingAgreement(back.cells, articles) - endingAgreement(front.cells, articles)
  return lead > LEAST_AGREEMENT_LEAD ? { front: back, back: front } : { front, back }
}

/** Gives each column its role, by its heading where that is known and otherwise by what it holds. */
export function assignRoles(header: string[], rows: string[][], sides?: Sides): Column[] {
  const columns = candidatesOf(header, rows)
  const { front, back } = sides ? { front: columns[sides.front], back: columns[sides.back] } : likeliestSides(columns)
  if (front) front.role = 'front'
  if (back) back.role = 'back'
  if (front && back) {
    const spare = columns.filter(({ role }) => !role)
    const areOptions = areWrongOptions(spare, front, back)
    // With no translation, the forms of a verb together are what is to be learnt.
    const isForm = (column: Candidate) =>
      !column.named?.language && column.named?.role !== 'back' && areForms(column, front)
    const forms = [back, ...columns.filter(({ role, named }) => !role || (role === 'remark' && named))]
    if (!sides && forms.length <= MOST_FORMS && forms.every(isForm)) for (const column of forms) column.role = 'back'
    for (const column of spare.filter(({ role }) => !role)) {
      const role = column.named
        ? 'remark'
        : (roleBesideFront(column.cells, front.cells) ??
          (isReadingOf(column.cells, back.cells) ? 'transcription' : spareRole(column.cells)))
      column.role = areOptions ? 'wrongOption' : role
    }
  }
  return columns.map(({ heading, role = 'ignored' }) => (heading ? { heading, role } : { role }))
}
