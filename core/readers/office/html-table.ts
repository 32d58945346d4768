import { DomUtils } from 'htmlparser2'
import { share, wordCount } from '../../../lib/statistics.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import type { GridRow } from '../columns/grid.ts'
import { fillDown, type Span, withoutRepeats } from './merged-cells.ts'
import { type Element, isElement } from './xml.ts'

const WIDEST_SPAN = 20
const LIST_IN_CELL = { fewestLines: 4, mostWords: 7 }

const childrenNamed = (parent: Element, name: RegExp) =>
  parent.children.filter(isElement).filter((child) => name.test(child.name))

const spanOf = (given: string | undefined) => Math.max(1, Math.floor(Number(given)) || 1)

/** Some people type a whole list into one row, with its words in one cell and their meanings in the next. */
function splitListsInCells(row: GridRow): GridRow[] {
  if (row.pictures || !row.cells.some((cell) => cell.trim().includes('\n'))) return [row]
  const columns = row.cells.map((cell) => cell.split('\n').map((line) => line.trim()))
  const filled = columns.map((lines) => lines.filter(Boolean))
  const counts = filled.map((lines) => lines.length).filter(Boolean)
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)]
  const isList =
    counts.length > 1 &&
    fewest >= Math.max(LIST_IN_CELL.fewestLines, most * 0.8) &&
    share(filled.flat(), (line) => wordCount(line) <= LIST_IN_CELL.mostWords) >= 0.8
  if (!isList) return [row]
  // Where the counts differ, empty lines may be what keeps the two in step.
  const lines = fewest === most ? filled : columns
  const length = Math.max(...lines.map((column) => column.length))
  return Array.from({ length }, (_, at) => ({
    ...row,
    cells: lines.map((column) => column[at] ?? ''),
    ...(fewest < most && { doubt: 'unsure-split' }),
  }))
}

export function rowElementsOf(table: Element): Element[] {
  return [table, ...childrenNamed(table, /^t(head|body|foot)$/)].flatMap((section) => childrenNamed(section, /^tr$/))
}

/** A table's rows, with each cell in the column where it shows. */
export function rowsOf(table: Element, textOf: (cell: Element) => string, media: Map<string, MediaFile>): GridRow[] {
  const spans: Span[] = []
  const coveredUntil: number[] = []
  const rows = rowElementsOf(table).map((element, top): GridRow => {
    const cells: string[] = []
    const pictures: NonNullable<GridRow['pictures']> = []
    for (const cell of childrenNamed(element, /^t[dh]$/)) {
      while ((coveredUntil[cells.length] ?? -1) >= top) cells.push('')
      const left = cells.length
      const bottom = top + spanOf(cell.attribs.rowspan) - 1
      const right = left + Math.min(spanOf(cell.attribs.colspan), WIDEST_SPAN) - 1
      for (let at = left; at <= right; at++) {
        cells.push(at === left ? textOf(cell) : '')
        coveredUntil[at] = bottom
      }
      if (bottom > top) spans.push({ top, left, bottom, right })
      for (const { attribs } of media.size > 0 ? DomUtils.getElementsByTagName('img', cell) : []) {
        const file = media.get(attribs.src ?? '')
        if (file) pictures.push({ at: left, picture: { hash: file.hash, kind: file.kind } })
      }
    }
    return { cells, ...(pictures.length > 0 && { pictures }) }
  })
  for (const span of spans) fillDown(rows, span)
  return (spans.length > 0 ? withoutRepeats(rows) : rows).flatMap(splitListsInCells)
}
