import { findHeader, isKnownHeader } from '../../columns/find-header.ts'
import { type GridReading, type GridRow, readGrid } from '../../columns/read-grid.ts'
import type { Skipped } from '../../reading.ts'
import { directionOf } from '../direction.ts'
import { doubtAbout } from '../legibility.ts'
import { type Line, lookOf } from '../lines.ts'
import { markerRule } from '../markers.ts'
import { textOf } from '../passage.ts'
import { share } from '../statistics.ts'
import type { PlacedRow } from './grids.ts'

const EDGE_SEPARATOR = { opening: /^(?:[-–—=:→|]+|[-=]+>)(?:\s+|$)/, closing: /(?:\s[-–—=→|]+|\s?[:：])$/ }

/** Turns a table's rows into notes. `tagsAt` gives the headings that stand over a place in the document. */
export function readTable(placed: PlacedRow[], tagsAt: (at: number) => string[]): GridReading {
  const table = runsFromRight(placed) ? placed.map((row) => ({ ...row, cells: row.cells.toReversed() })) : placed
  const texts = cellTexts(table)
  const isHeader = headerRule(table, texts)
  const rows: GridRow[] = []
  const headers: string[][] = []
  for (const [index, { at, cells }] of table.entries()) {
    const doubt = doubtAbout(cells.flat().flatMap((line) => line.words))
    const own = texts[index] ?? []
    if (isHeader(index)) headers.push(own)
    else rows.push({ cells: own, tags: tagsAt(at), ...(doubt && { doubt }) })
  }
  const isUnstyledHeader = headers.length === 0 && findHeader(texts) === 0
  const header = isHeader(0) ? texts[texts.findIndex((_, index) => !isHeader(index)) - 1] : headers.find(isKnownHeader)
  const reading = readGrid(isUnstyledHeader ? { rows } : { rows, header: header ?? [] })
  const skipped = headers.map((cells): Skipped => ({ text: cells.filter(Boolean).join(' | '), reason: 'heading' }))
  return { ...reading, skipped: [...skipped, ...reading.skipped] }
}

/** A right-to-left table has its first column on the right, which is drawn first or holds the numbering. */
function runsFromRight(rows: PlacedRow[]): boolean {
  const firstWords = rows.map(({ cells }) => cells.flatMap((cell) => cell[0]?.words[0] ?? []))
  if (share(firstWords, (words) => words.some((word) => directionOf(word.text) === 'rtl')) < 0.5) return false
  const isNumbered = (side: number) =>
    share(firstWords, (words) => /^\.?\d+\.?$/.test(words.at(side)?.text ?? '')) > 0.7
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

/** A header is set apart in all its cells, or names its columns in known words; it may come back on every page. */
function headerRule(rows: PlacedRow[], texts: string[][]): (index: number) => boolean {
  const wordsOf = (lines: Line[] = []) => lines.flatMap((line) => line.words)
  const columns = (rows[0]?.cells ?? []).map((_, column) => {
    const cells = rows.map((row) => wordsOf(row.cells[column])).filter((words) => words.length > 0)
    return { usual: lookOf(cells.flat()), bold: share(cells, (words) => words[0]?.bold) > 0.5 }
  })
  const standsOut = rows.map(({ cells }) => {
    const filled = cells.flatMap((cell, column) =>
      cell.length > 0 ? [{ words: wordsOf(cell), column: columns[column] }] : [],
    )
    const odd = filled.filter(({ words, column }) => lookOf(words) !== column?.usual)
    const isBold = filled.every(({ words }) => words.every((word) => word.bold))
    return odd.length === filled.length
      ? new Set(filled.map(({ words }) => lookOf(words))).size === 1
      : isBold && odd.some(({ column }) => !column?.bold)
  })
  // Where many rows stand out, the author is marking important words.
  const isRare = share(standsOut, Boolean) < 0.15
  const keyOf = (index: number) => texts[index]?.filter(Boolean).join('\t') ?? ''
  const opens = (index: number) => index === 0 || rows[index]?.at !== rows[index - 1]?.end
  const headers = new Set(
    [...rows.keys()]
      .filter((index) => {
        const cells = texts[index] ?? []
        if (standsOut[index])
          return (
            isKnownHeader(cells) ||
            (rows.length > 2 && (opens(index) ? isRare || !standsOut[index + 1] : isRare && index < 3))
          )
        return opens(index) && rows.length > 1 && isKnownHeader(cells)
      })
      .map(keyOf),
  )
  return (index) => headers.has(keyOf(index))
}
