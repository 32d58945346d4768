import type { Column } from '../reading.ts'

/** The columns of an exported deck. Any number of `Wrong option` columns follow. */
export const CSV_COLUMNS = [
  { heading: 'Front', role: 'front' },
  { heading: 'Back', role: 'back' },
  { heading: 'Example', role: 'example' },
  { heading: 'Transcription', role: 'transcription' },
  { heading: 'Article', role: 'article' },
  { heading: 'Plural', role: 'plural' },
  { heading: 'Part of speech', role: 'partOfSpeech' },
  { heading: 'Level', role: 'level' },
  { heading: 'Remark', role: 'remark' },
  { heading: 'Tags', role: 'tags' },
] as const satisfies Column[]

export const WRONG_OPTION = { heading: 'Wrong option', role: 'wrongOption' } as const satisfies Column

/** A spreadsheet would run these. Text that already has apostrophes before one gets another, so none is lost. */
const FORMULA = /^'*[\s=+\-@＝＋－＠]/

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell
}
