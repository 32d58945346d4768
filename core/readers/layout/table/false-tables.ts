import { neighbours, runsOf, share, sum } from '../../../../lib/statistics.ts'
import { roleByContent } from '../../columns/content-roles.ts'
import { textOf } from '../passage.ts'
import type { PlacedRow } from './grids.ts'

const FALSE_TABLES = {
  /** Fewer rows together than this, amid far more text, are a form or an accident of spacing. */
  fewestRows: 3,
  timesMoreText: 3,
  /** A list that teaches the numbers stops counting one by one before this. */
  longestCount: 32,
  /** And then goes on in tens, as no numbering does. */
  numeralsLeap: 10,
}

/** Tells tables of cards from numbered lists, tables of contents and stray gaps. */
export function isTable(rows: PlacedRow[], linesInDocument: number): boolean {
  const ownLines = sum(rows.map(({ at, end }) => end - at))
  const longestRun = Math.max(...runsOf(rows, (row, above) => row.at !== above.end).map((run) => run.length))
  if (longestRun < FALSE_TABLES.fewestRows && linesInDocument > FALSE_TABLES.timesMoreText * ownLines + 2) return false

  const columns = (rows[0]?.cells ?? []).map((_, column) =>
    rows.flatMap(({ cells }) => textOf(cells[column] ?? []) || []),
  )
  const worded = columns.filter(
    (texts) => share(texts, (text) => /\p{L}/u.test(text)) > 0.3 && texts.length >= 0.2 * rows.length,
  )
  const holdsPairs = (texts: string[], least: number) => share(texts, (text) => /\s[-–—=|]\s|:\s/.test(text)) > least
  if (worded.length > 0 && worded.every((texts) => holdsPairs(texts, worded.length > 1 ? 0.8 : 0.4))) return false
  // Terms with only their grammar beside them have their meanings on the lines between.
  const isGrammar = (texts: string[]) => ['partOfSpeech', 'transcription'].includes(roleByContent(texts) ?? '')
  if (worded.length > 1) return longestRun >= FALSE_TABLES.fewestRows || !worded.slice(1).every(isGrammar)

  const others = columns.filter((texts) => !worded.includes(texts) && new Set(texts).size > 0.5 * rows.length)
  const isAlone = ownLines > 0.7 * linesInDocument
  const stepsOf = (texts: string[]) => neighbours(texts.map((text) => Number.parseFloat(text))).map(([a, b]) => b - a)
  const isNumbering = (texts: string[]) =>
    share(stepsOf(texts), (step) => step === 1) > 0.9 &&
    (texts.length > FALSE_TABLES.longestCount || texts[0]?.endsWith('.') || ownLines > 1.5 * rows.length)
  if (isAlone) return !others.every(isNumbering)
  const areNumerals = (texts: string[]) =>
    texts.every((text) => /^\d+$/.test(text)) && stepsOf(texts).some((step) => step >= FALSE_TABLES.numeralsLeap)
  if (columns.length === 2 && others[0] === columns[0] && others.some(areNumerals)) return true
  // Beside other text, numbers that only ever rise are those of sections or pages.
  return (
    others.length > 0 &&
    others.every(
      (texts) => share(texts, (text) => /\d/.test(text)) > 0.8 && share(stepsOf(texts), (step) => step >= 0) < 0.7,
    )
  )
}
