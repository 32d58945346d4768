import { unescape as unescapeUrl } from 'node:querystring'
import type { NoteContent } from '../../decks/note-content.ts'
import { htmlToText } from '../html.ts'
import { escapeHtml } from './markup.ts'
import type { NoteType } from './note-types.ts'
import { richHtml } from './rich-html.ts'

/** How Deckhand's notes are laid out in Anki, in both directions, so that an export comes back whole. */
const DETAILS = [
  ['example', 'Example'],
  ['transcription', 'Transcription'],
  ['article', 'Article'],
  ['plural', 'Plural'],
  ['partOfSpeech', 'Part of speech'],
  ['level', 'Level'],
  ['remark', 'Remark'],
] as const

export const OWN_FIELD_NAMES = ['Front', 'Back', ...DETAILS.map(([, name]) => name), 'Wrong options', 'Add reverse']

const OPTION_SEPARATOR = '<hr>'

export function isOwnType(type: NoteType): boolean {
  return OWN_FIELD_NAMES.every((name, index) => type.fieldNames[index] === name)
}

/** The fields that follow Front and Back. */
export function writeDetails(note: NoteContent, reversed: boolean): string[] {
  const options = (note.wrongOptions ?? []).map(textToHtml).join(OPTION_SEPARATOR)
  return [...DETAILS.map(([key]) => textToHtml(note[key] ?? '')), options, reversed ? 'yes' : '']
}

export function readDetails(fields: string[]): Partial<NoteContent> {
  const details: Partial<NoteContent> = {}
  const html = (name: string): string => fields[OWN_FIELD_NAMES.indexOf(name)] ?? ''
  for (const [key, name] of DETAILS) {
    const text = htmlToText(html(name))
    if (text) details[key] = text
  }
  const wrongOptions = html('Wrong options').split(OPTION_SEPARATOR).map(htmlToText).filter(Boolean)
  return wrongOptions.length > 0 ? { ...details, wrongOptions } : details
}

/** HTML that reads back as exactly this text, with nothing that Anki would take for a sound or a field's end. */
export function textToHtml(text: string): string {
  const escaped = (part: string): string =>
    escapeHtml(part)
      .replace(/\[(?=sound:|anki:)/gi, '&#91;')
      .replaceAll('\x1f', '&#31;')
  const forms = [...(/```|\n\|/.test(text) ? [richHtml(text, escaped)] : []), escaped(text).replaceAll('\n', '<br>')]
  return (
    forms.find((html) => htmlToText(html) === text) ?? `<span style="white-space: pre-wrap">${escaped(text)}</span>`
  )
}

/** Anki ends a tag at a space, and its users write an underscore there. */
export function writeTag(tag: string): string {
  const escaped = tag.replace(/[^\S ]|[\p{Cc}"]|%(?=[0-9a-f]{2})/giu, encodeURIComponent)
  return escaped.replaceAll('_', '%5F').replaceAll(' ', '_')
}

export function readTag(tag: string): string {
  return tag.replaceAll('_', ' ').replace(/(?:%[0-9a-f]{2})+/gi, (escaped) => unescapeUrl(escaped))
}
