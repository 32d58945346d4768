import type { NoteContent } from '../../../decks/note-content.ts'
import { isPartOfSpeech } from '../../columns/content-roles.ts'
import { tidy } from '../passage.ts'
import type { FlowLine } from './flow.ts'

/** A note that one reading of running text finds. */
export interface Entry {
  note: NoteContent
  lines: FlowLine[]
  /** How plainly the layout shows it, from 0 to 1. */
  evidence: number
  /** Text of its lines that is in no note, such as the label before a run of pairs. */
  label?: string
}

/** One way to read running text. */
export type FlowReader = (lines: FlowLine[]) => Entry[]

export function isSentence(text: string): boolean {
  return /\s.*[.!?。"”]$/.test(text)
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
