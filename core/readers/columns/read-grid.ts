import { share } from '../../../lib/statistics.ts'
import { gapNumbers } from '../../decks/gaps.ts'
import type { Column, NoteRow, Reading, Skipped } from '../reading.ts'
import { assignRoles } from './assign-roles.ts'
import { findHeader } from './find-header.ts'
import { sectionName } from './headings.ts'
import { noteFromCells } from './note-from-cells.ts'
import { sideBySide } from './side-by-side.ts'

export interface GridRow extends Pick<NoteRow, 'doubt' | 'sourceId' | 'reversed'> {
  cells: string[]
  tags?: string[]
}

export interface Grid {
  rows: GridRow[]
  /** Given where the format itself marks the header. An empty one says that there is none to look for. */
  header?: string[]
}

export type GridReading = Pick<Reading, 'rows' | 'skipped' | 'columns'>

/** Cells further right are joined to the last, so that one very wide row cannot widen every other. */
const MOST_COLUMNS = 60
const NUMBERING = /^\(?\d{1,5}[.)]\s+(?=\S)/
const PLACEHOLDER = /^(?:[-–—ー―/]{1,3}|n\/a)$/i

const textOf = (cells: string[]) => cells.filter(Boolean).join(' | ')
const isLone = (cells: string[]) => cells.filter(Boolean).length < 2

function trimCells(cells: string[]): string[] {
  const trimmed = cells.map((cell) => cell.trim())
  trimmed.length = trimmed.findLastIndex(Boolean) + 1
  if (trimmed.length <= MOST_COLUMNS) return trimmed
  return [...trimmed.slice(0, MOST_COLUMNS - 1), textOf(trimmed.slice(MOST_COLUMNS - 1))]
}

/** Takes off the titles, the header and its repeats, and unfolds lists that stand side by side. */
function findBody(grid: Grid): { header: string[]; body: GridRow[]; skipped: Skipped[] } {
  const rows = grid.rows.map((row) => ({ ...row, cells: trimCells(row.cells) })).filter(({ cells }) => cells.length > 0)
  const headerAt = grid.header ? -1 : (findHeader(rows.map(({ cells }) => cells)) ?? -1)
  const names = trimCells(grid.header ?? rows[headerAt]?.cells ?? [])
  const headerText = textOf(names).toLowerCase()
  const isHeading = ({ cells }: GridRow, at: number) => at <= headerAt || textOf(cells).toLowerCase() === headerText
  const skipped = rows.filter(isHeading).map(({ cells }): Skipped => ({ text: textOf(cells), reason: 'heading' }))
  const body = rows.filter((row, at) => !isHeading(row, at))

  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), names.length)
  const header = Array.from({ length: width }, (_, at) => names[at] ?? '')
  const groups =
    grid.header?.length === 0
      ? undefined
      : sideBySide(
          header,
          body.map(({ cells }) => cells),
        )
  if (!groups?.[0]) return { header, body, skipped }
  const pick = (cells: string[], group: number[]) => group.map((at) => cells[at] ?? '')
  const unfolded = groups.flatMap((group) => body.map((row) => ({ ...row, cells: pick(row.cells, group) })))
  return { header: pick(header, groups[0]), body: unfolded.filter(({ cells }) => cells.some(Boolean)), skipped }
}

/** Gives each row a cell for every column, without the list's numbering and the dashes that stand for nothing. */
function cellCleaner(columns: Column[], body: GridRow[]): (cells: string[]) => string[] {
  const frontAt = columns.findIndex(({ role }) => role === 'front')
  const fronts = body.map(({ cells }) => cells[frontAt] ?? '')
  const isNumbered = fronts.length > 1 && share(fronts, (front) => NUMBERING.test(front)) >= 0.7
  return (cells) =>
    columns.map(({ role }, at) => {
      const cell = cells[at] ?? ''
      if (role === 'front') return isNumbered ? cell.replace(NUMBERING, '') : cell
      return role !== 'back' && role !== 'plural' && role !== 'wrongOption' && PLACEHOLDER.test(cell) ? '' : cell
    })
}

/** Makes notes from rows of cells, whatever file they came from. */
export function readGrid(grid: Grid): GridReading {
  const { header, body, skipped } = findBody(grid)
  const paired = body.filter(({ cells }) => !isLone(cells))
  const columns = assignRoles(
    header,
    (paired.length > 0 ? paired : body).map(({ cells }) => cells),
  )
  const clean = cellCleaner(columns, paired)
  const guidAt = header.findIndex((heading) => /^guid$/i.test(heading))

  const rows: NoteRow[] = []
  let section: string | undefined
  for (const { cells: given, tags: givenTags = [], ...marks } of body) {
    const cells = clean(given)
    const note = noteFromCells(cells, columns)
    if (note.front && (note.back || gapNumbers(note.front).length > 0)) {
      const tags = [...new Set([...givenTags, ...(section ? [section] : []), ...(note.tags ?? [])])]
      const guid = cells[guidAt]
      rows.push({ note: tags.length > 0 ? { ...note, tags } : note, cells, ...(guid && { sourceId: guid }), ...marks })
      continue
    }
    const text = textOf(given)
    const name = isLone(given) ? sectionName(text) : undefined
    section = name ?? section
    const isTitle = rows.length === 0 && isLone(given) && !header.some(Boolean)
    skipped.push({ text, reason: name || isTitle ? 'heading' : 'one-side' })
  }
  return { rows, skipped, columns }
}
