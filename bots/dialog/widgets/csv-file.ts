import { writeTable } from '../../../core/importing/export/csv.ts'
import type { Attachment } from '../contract/screen.ts'

/** The first row is the headings. Text that a spreadsheet would run as a formula is escaped. */
export function csvFile(name: string, rows: (string | number)[][]): Attachment {
  return { kind: 'file', name: `${name}.csv`, mimeType: 'text/csv', bytes: writeTable(rows) }
}
