import { stringify } from 'csv-stringify/sync'
import type { NoteContent } from '../../decks/note-content.ts'
import { CSV_COLUMNS, guardFormula, WRONG_OPTION } from '../../readers/text/csv-columns.ts'

function tagsCell(tags: string[] = []): string {
  return tags.map((tag) => (/[\s,;"]/.test(tag) ? `"${tag.replaceAll('"', '""')}"` : tag)).join(', ')
}

/** Every text field of the notes, as CSV that reads back unchanged. */
export function writeCsv(notes: NoteContent[]): Uint8Array {
  const optionCount = notes.reduce((most, note) => Math.max(most, note.wrongOptions?.length ?? 0), 0)
  const optionPlaces = Array.from({ length: optionCount }, (_, at) => at)
  const header = [
    ...CSV_COLUMNS.map(({ heading }) => heading),
    ...optionPlaces.map((at) => `${WRONG_OPTION.heading} ${at + 1}`),
  ]
  const rows = notes.map((note) =>
    [
      ...CSV_COLUMNS.map(({ role }) => (role === 'tags' ? tagsCell(note.tags) : note[role])),
      ...optionPlaces.map((at) => note.wrongOptions?.[at]),
    ].map((text) => text ?? ''),
  )
  return writeTable([header, ...rows])
}

/** Text stays text in a spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export function writeTable(rows: readonly (readonly (string | number)[])[]): Uint8Array {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell)))
  // Where Excel splits at semicolons, an unquoted `a;=1+1` would become a formula.
  const csv = stringify(cells, { bom: true, record_delimiter: 'windows', quoted_match: /[\n\r;\t]/ })
  return new TextEncoder().encode(csv)
}
