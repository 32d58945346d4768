import type { Skipped } from '../reading.ts'
import { findHeader, isKnownHeader } from './find-header.ts'
import { type Grid, type GridRow, isLone, type List, textOf } from './grid.ts'
import { readHeading } from './headings.ts'
import { withoutPlaceholders } from './placeholders.ts'
import { sideBySide } from './side-by-side.ts'

/** Cells further right are joined to the last, so that one very wide row cannot widen every other. */
const MOST_COLUMNS = 120

interface Found {
  lists: List[]
  skipped: Skipped[]
}

function trimCells(cells: string[]): string[] {
  const trimmed = cells.map((cell) => cell.trim())
  trimmed.length = trimmed.findLastIndex(Boolean) + 1
  if (trimmed.length <= MOST_COLUMNS) return trimmed
  return [...trimmed.slice(0, MOST_COLUMNS - 1), textOf(trimmed.slice(MOST_COLUMNS - 1))]
}

const isFilled = ({ cells, pictures }: GridRow) => cells.some(Boolean) || pictures !== undefined
const asHeading = ({ cells }: GridRow): Skipped => ({ text: textOf(cells), reason: 'heading' })

/** A sheet may hold one table under another, each with its own header after an empty row or a title. */
function splitAtHeaders(rows: GridRow[]): GridRow[][] {
  const opensTable = (at: number) => {
    const { cells = [] } = rows[at] ?? {}
    const names = cells.filter(Boolean)
    return isKnownHeader(cells) && (names.length > 2 || names.every((name) => readHeading(name)))
  }
  const parts: GridRow[][] = [[]]
  let hasPairs = false
  for (const [at, row] of rows.entries()) {
    const above = rows[at - 1]
    if (hasPairs && above && isLone(above.cells) && !isLone(row.cells) && opensTable(at))
      parts.push(parts.at(-1)?.splice(-1) ?? [])
    parts.at(-1)?.push(row)
    hasPairs ||= !isLone(row.cells)
  }
  return parts.map((part) => part.filter(isFilled))
}

/** A second row of headings names the columns under a heading that spans them, and repeats the others or is empty. */
function isSubheader(cells: string[], names: string[]): boolean {
  const isUnderSpan = cells.some((cell, at) => cell && !names[at])
  const repeats = cells.some((cell, at) => cell && cell === names[at])
  return (isUnderSpan && repeats) || (isKnownHeader(cells) && (isUnderSpan || cells.length > 2))
}

function takeHeader(rows: GridRow[], given?: string[]): { names: string[]; body: GridRow[]; headings: GridRow[] } {
  const headerAt = given ? -1 : (findHeader(rows.slice(0, 100).map(({ cells }) => cells)) ?? -1)
  const upper = trimCells(given ?? rows[headerAt]?.cells ?? [])
  const next = rows[headerAt + 1]?.cells ?? []
  const lower = headerAt >= 0 && isSubheader(next, upper) ? next : undefined
  const names = lower ? Array.from({ length: Math.max(upper.length, lower.length) }, merged) : upper
  function merged(_: unknown, at: number): string {
    const [above = '', below = ''] = [upper[at], lower?.[at]]
    return readHeading(above) && !readHeading(below) ? above : below || above
  }
  const repeats = new Set([upper, lower ?? []].map((cells) => textOf(cells).toLowerCase()).filter(Boolean))
  const isHeading = ({ cells }: GridRow, at: number) =>
    at <= headerAt || (repeats.size > 0 && repeats.has(textOf(cells).toLowerCase()))
  return { names, body: rows.filter((row, at) => !isHeading(row, at)), headings: rows.filter(isHeading) }
}

/** One of the lists that stand side by side. The heading of an empty column before it, or a title above it, tags it. */
function pickList({ grid, header, body }: List, places: number[], title: string[], taken: Set<number>): List {
  const [start = 0] = places
  const label = (taken.has(start - 1) ? '' : header[start - 1]) || places.map((at) => title[at]).find(Boolean)
  const tags = label && !readHeading(label) ? [label.replace(/\s*:$/, '')] : []
  const rows = body.map(({ cells, pictures = [], ...row }): GridRow => {
    const own = pictures.flatMap(({ at, picture }) => (places.includes(at) ? { at: places.indexOf(at), picture } : []))
    return {
      ...row,
      cells: places.map((at) => cells[at] ?? ''),
      tags: [...(row.tags ?? []), ...tags],
      ...(own.length > 0 && { pictures: own }),
    }
  })
  return { grid, header: places.map((at) => header[at] ?? ''), body: rows.filter(isFilled) }
}

function listsIn(grid: Grid, rows: GridRow[]): Found {
  const { names, body, headings } = takeHeader(rows, grid.header)
  const widthOf = ({ cells, pictures = [] }: GridRow) =>
    pictures.reduce((widest, { at }) => Math.max(widest, Math.min(at + 1, MOST_COLUMNS)), cells.length)
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row)), names.length)
  const header = Array.from({ length: width }, (_, at) => names[at] ?? '')
  const whole = { grid, header, body: withoutPlaceholders(body).filter(isFilled) }
  const skipped = headings.map(asHeading)
  const groups = grid.header?.length === 0 ? undefined : sideBySide(header, whole.body)
  if (!groups) return { lists: [whole], skipped }

  const taken = new Set(groups.flat())
  for (const { cells } of body) {
    const text = textOf(cells.filter((_, at) => !taken.has(at)))
    if (/\p{L}/u.test(text)) skipped.push({ text, reason: 'not-a-pair' })
  }
  const title = headings.at(-2)?.cells ?? []
  const lists = groups.map((places) => pickList(whole, places, isLone(title) ? [] : title, taken))
  return { lists, skipped }
}

/** Takes off the titles, the headers and their repeats, and parts lists that stand side by side or one under another. */
export function findLists(grid: Grid): Found {
  const rows = grid.rows.map((row) => ({ ...row, cells: trimCells(row.cells) }))
  const found = (grid.header ? [rows.filter(isFilled)] : splitAtHeaders(rows)).map((part) => listsIn(grid, part))
  return {
    lists: found.flatMap(({ lists }) => lists).filter(({ body }) => body.length > 0),
    skipped: found.flatMap(({ skipped }) => skipped),
  }
}
