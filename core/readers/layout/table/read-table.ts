import { neighbours, share } from '../../../../lib/statistics.ts'
import { findHeader, isKnownHeader } from '../../columns/find-header.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import { type Grid, likelySides, readGrid, type Sides } from '../../columns/read-grid.ts'
import type { ColumnRole } from '../../reading.ts'
import { directionOf } from '../direction.ts'
import type { Entry } from '../entry.ts'
import type { Line } from '../lines.ts'
import { markerRule } from '../markers.ts'
import { type Passage, passageOf, textOf, tidy } from '../passage.ts'
import type { PlacedRow } from './grids.ts'
import { findHeaderRows } from './header-rows.ts'
import { asRecords } from './records.ts'

const EDGE_SEPARATOR = { opening: /^(?:[-–—=:→|]+|[-=]+>)(?:\s+|$)/, closing: /(?:\s[-–—=→|]+|\s?[:：])$/ }

const EVIDENCE = { ruled: 1.05, unruled: 0.95 }

/** The pairs of columns that may be the sides of a table, the likeliest first. */
export function sidesOf(placed: PlacedRow[]): Sides[] {
  return likelySides(prepare(placed).grid)
}

function prepare(placed: PlacedRow[]): { table: PlacedRow[]; grid: Grid; labels?: string[] } {
  const table = runsFromRight(placed) ? placed.map((row) => ({ ...row, cells: row.cells.toReversed() })) : placed
  const texts = cellTexts(table)
  const { labels, rows } = asRecords(texts) ?? {}
  const grid = rows
    ? { header: labels, rows: rows.map(({ cells, from }) => ({ cells, sourceId: `${from}` })) }
    : gridOf(table, texts)
  return { table, grid, labels }
}

/** Turns a table's rows into entries, by the given sides or by the likeliest. */
export function readTable(placed: PlacedRow[], sides?: Sides): Entry[] {
  const { table, grid, labels } = prepare(placed)
  const { rows, columns = [] } = readGrid(grid, sides)
  const evidence = isRuled(table) ? EVIDENCE.ruled : EVIDENCE.unruled
  return rows.flatMap(({ note, cells = [], sourceId }) => {
    const own = table.slice(Number(sourceId), Number(sourceId) + (labels?.length ?? 1))
    const cellLines = labels ? own.map((row) => row.cells.at(-1) ?? []) : (own[0]?.cells ?? [])
    const side = (role: ColumnRole) =>
      (cellLines[columns.findIndex((column) => column.role === role)] ?? []).flatMap(({ words }) => words)
    const number = Number.parseInt(textOf(cellLines.find((cell) => cell.length > 0) ?? []), 10) || undefined
    return {
      note,
      lines: own.flatMap((row) => row.lines),
      sides: [side('front'), side('back')],
      evidence,
      row: { lines: own.flatMap((row) => row.cells), cells, columns, number },
    }
  })
}

function isRuled(rows: PlacedRow[]): boolean {
  const isUnderRule = ([
    above,
    {
      lines: [first],
      cells,
    },
  ]: [PlacedRow, PlacedRow]) => {
    const [top, edges] = [above.lines.at(-1)?.line.baseline ?? 0, cells.flat().map(({ left }) => left)]
    return first?.frame.page.across.some(
      ({ at, from, to }) =>
        at > top &&
        at < first.line.baseline &&
        from < Math.min(...edges) + first.line.size * 3 &&
        to > Math.max(...edges),
    )
  }
  return share(neighbours(rows.slice(0, 20)), isUnderRule) > 0.6
}

/** Each row's `sourceId` is its place in the table. */
function gridOf(table: PlacedRow[], texts: string[][]): Grid {
  const isHeader = findHeaderRows(table, texts)
  const headers = texts.filter((_, index) => isHeader[index])
  const rows = texts.flatMap((cells, index) => (isHeader[index] ? [] : { cells, sourceId: `${index}` }))
  // Two unknown words over two columns may be a title, as is "Lesson 3 | Words", and must not swap the sides.
  const header = [texts[isHeader.indexOf(false) - 1], ...headers].find(
    (cells) => cells && !cells.some(isNumberedSection) && (isKnownHeader(cells) || (cells.length > 2 && isHeader[0])),
  )
  return headers.length === 0 && findHeader(texts) === 0 ? { rows } : { rows, header: header ?? [] }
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

export function cellPassage(lines: Line[]): Passage {
  const letters = lines.flatMap((line) => line.words).filter((word) => /\p{L}/u.test(word.text))
  return passageOf(lines, share(letters, (word) => directionOf(word.text) === 'rtl') > 0.5)
}

/** The text of each cell, without list markers, and without the dash or colon typed between two columns. */
function cellTexts(rows: PlacedRow[]): string[][] {
  const texts = rows.map(({ cells }) => cells.map((cell) => tidy(cellPassage(cell).text)))
  const cleaners = (texts[0] ?? []).map((_, column) => {
    const filled = texts.flatMap((cells) => cells[column] || [])
    const markerLength = markerRule(filled)
    const usual = Object.values(EDGE_SEPARATOR).filter((pattern) => share(filled, (text) => pattern.test(text)) > 0.5)
    return (text: string) =>
      usual.reduce((rest, pattern) => rest.replace(pattern, ''), text.slice(markerLength(text)) || text)
  })
  return texts.map((cells) => cells.map((text, column) => cleaners[column]?.(text) ?? text))
}
