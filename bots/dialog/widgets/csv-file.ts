import { writeTable } from '../../../core/importing/export/csv.ts'
import type { Attachment } from '../contract/screen.ts'
import type { Translate } from '../i18n.ts'

/** The first row is the headings. Text that a spreadsheet would run as a formula is escaped. */
export function csvFile(t: Translate, name: string, rows: (string | number)[][]): Attachment {
  const description = t(`csv-about-${name}`)
  return { kind: 'file', name: `${name}.csv`, mimeType: 'text/csv', bytes: writeTable(rows), description }
}

export function fileLines(files: readonly Attachment[]): string[] {
  return files.map(({ name, description }) => `📄 ${name} · ${description}`)
}
