import { share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Column, NoteRow, Skipped } from '../reading.ts'
import { isQuestions } from './content-roles.ts'
import { columnOf, type GridReading, type GridRow, isLone, type List, spread, textOf } from './grid.ts'
import { sectionName } from './headings.ts'
import { noteFromCells } from './note-from-cells.ts'
import { formShare } from './resemblance.ts'
import { scriptOf } from './script.ts'

const NUMBERING = /^\(?\d{1,5}[.)]\s+(?=\S)/
const GAP = /\{\{c[1-9]\d*::/
const SAMPLE_ROWS = 400

const placeOf = (columns: Column[], role: Column['role']) => columns.findIndex((column) => column.role === role)

/** Gives each row a cell for every column, without the list's numbering. */
function cellCleaner(columns: Column[], sample: GridRow[]): (cells: string[]) => string[] {
  const [front, back] = [placeOf(columns, 'front'), placeOf(columns, 'back')]
  const isNumbered = sample.length > 1 && share(columnOf(sample, front), (text) => NUMBERING.test(text)) >= 0.7
  const backScripts = new Set(columnOf(sample, back).filter(Boolean).map(scriptOf))
  const isOptional = ({ role, heading }: Column, at: number) => at > front && at < back && role === 'remark' && !heading
  return (given) => {
    const cells = columns.map((_, at) => given[at] ?? '')
    if (isNumbered) cells[front] = cells[front]?.replace(NUMBERING, '') ?? ''
    // Where someone left out a field and its separator, the meaning stands one column early.
    const last = cells[back] === '' ? cells.findLastIndex(Boolean) : -1
    const [column, text = ''] = [columns[last], cells[last]]
    if (
      column &&
      isOptional(column, last) &&
      backScripts.has(scriptOf(text)) &&
      !formShare([text], [cells[front] ?? ''])
    )
      [cells[back], cells[last]] = [text, '']
    return cells
  }
}

/** A picture in a column of its own shows the meaning, so it goes on the back, unless a question asks about it. */
function withPictures(note: NoteContent, { pictures }: GridRow, columns: Column[], asks: boolean): NoteContent {
  if (!pictures) return note
  const isOnFront = ({ at }: { at: number }) => columns[at]?.role === 'front' || (asks && columns[at]?.role !== 'back')
  const frontMedia = pictures.filter(isOnFront).map(({ picture }) => picture)
  const backMedia = pictures.filter((placed) => !isOnFront(placed)).map(({ picture }) => picture)
  return { ...note, ...(frontMedia.length > 0 && { frontMedia }), ...(backMedia.length > 0 && { backMedia }) }
}

/** Makes notes from a list's rows under these roles. */
export function readList({ header, body }: List, columns: Column[]): GridReading {
  const sample = spread(body, SAMPLE_ROWS).filter(({ cells }) => !isLone(cells))
  const clean = cellCleaner(columns, sample)
  const asks = isQuestions(columnOf(sample, placeOf(columns, 'front')))
  const guidAt = header.findIndex((heading) => /^guid$/i.test(heading))

  const rows: NoteRow[] = []
  const skipped: Skipped[] = []
  const words: NoteContent[] = []
  let section: string | undefined
  for (const row of body) {
    const { cells: given, tags: givenTags = [], pictures: _, ...marks } = row
    const cells = clean(given)
    const bare = withPictures(noteFromCells(cells, columns), row, columns, asks)
    const tags = [...new Set([...givenTags, ...(section ? [section] : []), ...(bare.tags ?? [])])]
    const note = tags.length > 0 ? { ...bare, tags } : bare
    if ((note.front || note.frontMedia) && (note.back || note.backMedia || GAP.test(note.front))) {
      const guid = cells[guidAt]
      rows.push({ note, cells, ...(guid && { sourceId: guid }), ...marks })
      continue
    }
    const text = textOf(given)
    const name = isLone(given) ? sectionName(text) : undefined
    section = name ?? section
    const isTitle = rows.length === 0 && isLone(given) && !header.some(Boolean) && columns.length > 1
    if (text) skipped.push({ text, reason: name || isTitle ? 'heading' : 'one-side' })
    if (note.front && !name) words.push(note)
  }
  return { rows, skipped, columns, words }
}
