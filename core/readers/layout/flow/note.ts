import type { NoteContent } from '../../../decks/note-content.ts'
import { isPartOfSpeech } from '../../columns/content-roles.ts'
import { type Passage, tidy } from '../passage.ts'
import { scriptOf } from '../profile.ts'

export function isSentence(text: string): boolean {
  return /[.!?。"”]/.test(text.slice(-1)) && /\s/.test(text)
}

const IPA = '[ˈˌːəɪʊɛɔæʃʒŋɑʌɒɜθðʁçɐ]'
const TRANSCRIPTION = `/[^/\\s][^/]*/|\\[[^\\]]*${IPA}[^\\]]*\\]`
const GRAMMAR = '\\([^()]{1,25}\\)|\\p{Ll}{1,4}\\.|\\p{Ll}{1,12}(?![\\p{L}.])'
/** A pronunciation, with what may be a part of speech before or after it. */
const BETWEEN = `(?:(${GRAMMAR})\\s*)?(${TRANSCRIPTION})(?:\\s*(${GRAMMAR}))?`
const AFTER_TERM = new RegExp(`(?<=\\S\\s)${BETWEEN}$`, 'u')
const BEFORE_MEANING = new RegExp(`^${BETWEEN}(?=[\\s:–—-]+\\S)`, 'u')
const AFTER_MEANING = /(?<=\S\s)()(\/[^/\s][^/]*\/)$/u

/** Makes a note of two sides, moving the pronunciation and part of speech between them to their own fields. */
export function noteOf(term: string, meaning: string): NoteContent {
  const note: NoteContent = { front: tidy(term), back: tidy(meaning) }
  const side = AFTER_TERM.test(note.front) ? 'front' : 'back'
  const [whole, before = '', transcription, after = ''] =
    (side === 'front'
      ? AFTER_TERM.exec(note.front)
      : (BEFORE_MEANING.exec(note.back) ?? AFTER_MEANING.exec(note.back))) ?? []
  if (!whole || !transcription) return note
  const grammar = [before, after].find((text) => text !== 'a' && isPartOfSpeech(text))
  const kept = [before, after].filter((text) => text !== grammar).join(' ')
  note[side] = tidy(note[side].replace(whole, () => kept)).replace(/^[:–—-]\s+|\s+[–—-]$/g, '')
  return { ...note, transcription, ...(grammar && { partOfSpeech: grammar.replace(/[()]/g, '') }) }
}

/** A dictionary sets the part of speech in a type of its own, before the meaning. */
export function grammarOpening({ text, sources }: Passage): string {
  const change = sources.findIndex((word) => word.look !== sources[0]?.look)
  const opening = text.slice(0, Math.max(0, change))
  const isApart = opening.endsWith(' ') && scriptOf(opening) === scriptOf(text.slice(change))
  return isApart && isPartOfSpeech(opening) && !/^a $/i.test(opening) ? opening : ''
}

/** Or it follows the term. A gender, or anything in brackets, is part of how the author writes the term. */
export function grammarClosing({ text, sources }: Passage): string {
  const closing = text.slice(sources.findLastIndex((word) => word.look !== sources.at(-1)?.look) + 1)
  return closing !== text && /^(?!(?:[mfa]|n[mf]|pl)\b)[\p{L}. ]+$/u.test(closing) && isPartOfSpeech(closing)
    ? closing
    : ''
}
