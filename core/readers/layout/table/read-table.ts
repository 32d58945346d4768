import { neighbours, share } from '../../../../lib/statistics.ts'
import { findHeader, isKnownHeader } from '../../columns/find-header.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import { type GridReading, type GridRow, readGrid } from '../../columns/read-grid.ts'
import type { Skipped } from '../../reading.ts'
import { directionOf } from '../direction.ts'
import { noteOf } from '../flow/entry.ts'
import { doubtAbout } from '../legibility.ts'
import type { Line } from '../lines.ts'
import { markerRule } from '../markers.ts'
import { textOf } from '../passage.ts'
import type { PlacedRow } from './grids.ts'
import { findHeaderRows } from './header-rows.ts'
import { asRecords } from './records.ts'

const EDGE_SEPARATOR = { opening: /^(?:[-–—=:→|]+|[-=]+>)(?:\s+|$)/, closing: /(?:\s[-–—=→|]+|\s?[:：])$/ }

/** Turns a table's rows into notes. `tagsAt` gives the headings that stand over a place in the document. */
export function readTable(placed: PlacedRow[], tagsAt: (at: number) => string[]): GridReading {
  const table = runsFromRight(placed) ? placed.map((row) => ({ ...row, cells: row.cells.toReversed() })) : placed
  const texts = withSoundsApart(cellTexts(table))
  const records = asRecords(texts)
  if (records)
    return readGrid({
      header: records.labels,
      rows: records.rows.map(({ cells, from }) => ({ cells, tags: tagsAt(table[from]?.at ?? 0) })),
    })
  const isHeader = findHeaderRows(table, texts)
  const headers = texts.filter((_, index) => isHeader[index])
  const rows = table.flatMap(({ at, cells }, index): GridRow[] => {
    const doubt = doubtAbout(cells.flat().flatMap((line) => line.words))
    return isHeader[index] ? [] : [{ cells: texts[index] ?? [], tags: tagsAt(at), ...(doubt && { doubt }) }]
  })
  // Two unknown words over two columns may be a title, as is "Lesson 3 | Words", and must not swap the sides.
  const header = [texts[isHeader.indexOf(false) - 1], ...headers].find(
    (cells) => cells && !cells.some(isNumberedSection) && (isKnownHeader(cells) || (cells.length > 2 && isHeader[0])),
  )
  const hasPlainHeader = headers.length === 0 && findHeader(texts) === 0
  const reading = readGrid(hasPlainHeader ? { rows } : { rows, header: header ?? [] })
  const skipped = headers.map((cells): Skipped => ({ text: cells.filter(Boolean).join(' | '), reason: 'heading' }))
  return { ...reading, skipped: [...skipped, ...reading.skipped] }
}

/** A right-to-left table has its first column on the right, which is drawn first or holds the numbering. */
function runsFromRight(rows: PlacedRow[]): boolean {
  const firstWords = rows.map(({ cells }) => cells.flatMap((cell) => cell[0]?.words[0] ?? []))
  if (share(firstWords, (words) => words.some((word) => directionOf(word.text) === 'rtl')) < 0.5) return false
  const isNumbered = (side: number) => {
    const numbers = firstWords.map((words) => Number(words.at(side)?.text.replaceAll('.', '')))
    return share(neighbours(numbers), ([a, b]) => b === a + 1) > 0.7
  }
  if (isNumbered(0) || isNumbered(-1)) return !isNumbered(0)
  return share(firstWords, (words) => (words[0]?.drawn ?? 0) > (words.at(-1)?.drawn ?? 0)) > 0.7
}

function cellText(lines: Line[]): string {
  const letters = lines.flatMap((line) => line.words).filter((word) => /\p{L}/u.test(word.text))
  return textOf(lines, share(letters, (word) => directionOf(word.text) === 'rtl') > 0.5)
}

/** The text of each cell, without list markers, and without the dash or colon typed between two columns. */
function cellTexts(rows: PlacedRow[]): string[][] {
  const texts = rows.map(({ cells }) => cells.map(cellText))
  const cleaners = (texts[0] ?? []).map((_, column) => {
    const filled = texts.flatMap((cells) => cells[column] || [])
    const markerLength = markerRule(filled)
    const usual = Object.values(EDGE_SEPARATOR).filter((pattern) => share(filled, (text) => pattern.test(text)) > 0.5)
    return (text: string) =>
      usual.reduce((rest, pattern) => rest.replace(pattern, ''), text.slice(markerLength(text)) || text)
  })
  return texts.map((cells) => cells.map((text, column) => cleaners[column]?.(text) ?? text))
}

/** Where the terms have their pronunciation in their own cell, it and any part of speech get columns of their own. */
function withSoundsApart(texts: string[][]): string[][] {
  const column = texts[0]?.findIndex((_, at) => share(texts, (cells) => /\p{L}/u.test(cells[at] ?? '')) > 0.5) ?? 0
  const rows = texts.map((cells) => ({ cells, term: noteOf(cells[column] ?? '', '') }))
  if (share(rows, ({ term }) => term.transcription) < 0.5) return texts
  return rows.map(({ cells, term }) => [
    ...cells.with(column, term.front),
    term.transcription ?? '',
    term.partOfSpeech ?? '',
  ])
}
