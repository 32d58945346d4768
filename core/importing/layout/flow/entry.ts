import type { NoteContent } from '../../../decks/note-content.ts'
import { roleByContent } from '../../columns/content-roles.ts'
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

const IPA = '[ˈˌːəɪʊɛɔæʃʒŋɑʌɒɜθðʁçɐ]'
const TRANSCRIPTION = `/[^/\\s][^/]*/|\\[[^\\]]*${IPA}[^\\]]*\\]`
const AFTER_TERM = {
  transcription: new RegExp(`\\s+(${TRANSCRIPTION})(?=$|\\s*\\()`, 'u'),
  partOfSpeech: /\s*\(([^()]+)\)$/,
}
const BEFORE_MEANING = new RegExp(`^(${TRANSCRIPTION})[\\s:–—-]+(?=\\S)`, 'u')

/** Makes a note of two sides, moving the pronunciation that stands between them to its own field. */
export function noteOf(term: string, meaning: string): NoteContent {
  const note: NoteContent = { front: tidy(term), back: tidy(meaning) }
  const transcription = AFTER_TERM.transcription.exec(note.front) ?? BEFORE_MEANING.exec(note.back)
  if (!transcription?.[1]) return note
  const side = transcription.input === note.front ? 'front' : 'back'
  note[side] = note[side].replace(transcription[0], '')
  note.transcription = transcription[1]
  const [grammar, partOfSpeech] = AFTER_TERM.partOfSpeech.exec(note.front) ?? []
  if (grammar && partOfSpeech && roleByContent([partOfSpeech]) === 'partOfSpeech') {
    Object.assign(note, { front: note.front.slice(0, -grammar.length), partOfSpeech })
  }
  return note
}
