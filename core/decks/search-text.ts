import { fold } from '../../lib/fold.ts'
import { fillGaps } from './gaps.ts'
import type { NoteContent } from './note-content.ts'

/** Results are grouped in this order, and a note is listed under the first that matches. */
export const SEARCH_FIELDS = ['front', 'back', 'example', 'tags', 'details', 'mnemonic'] as const

export type SearchField = (typeof SEARCH_FIELDS)[number]

export function textsIn(note: NoteContent & { mnemonic?: string | null }, field: SearchField): string[] {
  const { transcription, article, plural, partOfSpeech, level, remark, wrongOptions = [] } = note
  const texts = field === 'details' ? [transcription, article, plural, partOfSpeech, level, remark] : [note[field]]
  return [...texts.flat(), ...(field === 'details' ? wrongOptions : [])].flatMap((text) => (text ? fillGaps(text) : []))
}

/** A line for each field, with tabs between its texts. Folded text holds neither, so no match can span two. */
export function searchTextOf(note: NoteContent): string {
  return SEARCH_FIELDS.map((field) => textsIn(note, field).map(fold).join('\t')).join('\n')
}
