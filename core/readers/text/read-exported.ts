import type { NoteContent } from '../../decks/note-content.ts'
import { splitTags } from '../columns/note-from-cells.ts'
import type { Column, Reading } from '../reading.ts'
import { CSV_COLUMNS, unguardFormula, WRONG_OPTION } from './csv-columns.ts'
import { splitRecords } from './split-records.ts'

/** With fewer of the export's headings than this, it is anyone's table. */
const FEWEST_COLUMNS = 5

function columnOf(cell: string): Column {
  const heading = cell.trim()
  const name = heading.toLowerCase().replace(/ \d+$/, '')
  return {
    heading,
    role: [...CSV_COLUMNS, WRONG_OPTION].find((known) => known.heading.toLowerCase() === name)?.role ?? 'ignored',
  }
}

function noteOf(cells: string[], columns: Column[]): NoteContent {
  const note: NoteContent = { front: '', back: '' }
  for (const [at, { role, heading }] of columns.entries()) {
    const text = cells[at] ?? ''
    if (role === 'tags') note.tags = splitTags({ text, heading })
    else if (role === 'wrongOption') note.wrongOptions = [...(note.wrongOptions ?? []), text]
    else if (role !== 'ignored') note[role] = text
  }
  return note
}

/**
 * Reads a deck that `writeCsv` wrote, perhaps since edited in a spreadsheet. Nothing is guessed or cleaned, since
 * what looks like numbering, HTML or a header here is someone's card.
 */
export function readExported(text: string): Reading | undefined {
  const [, separator] = /^"?front"?([,;\t])/i.exec(text) ?? []
  if (!separator) return undefined
  const columns = splitRecords(text.slice(0, text.indexOf('\n')), separator)[0]?.cells.map(columnOf) ?? []
  const isExport = columns.every(({ heading, role }) => !heading || role !== 'ignored') && columns[1]?.role === 'back'
  if (!isExport || new Set(columns.map(({ role }) => role)).size < FEWEST_COLUMNS) return undefined
  const rows = splitRecords(text, separator)
    .slice(1)
    .map((record) => {
      const cells = columns.map((_, at) => unguardFormula(record.cells[at] ?? ''))
      return { note: noteOf(cells, columns), cells }
    })
  return { rows, skipped: [], columns }
}
