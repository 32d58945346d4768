import { share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { isPartOfSpeech } from '../columns/content-roles.ts'

/** A side is labels if it has this many cards and at most this share of distinct values. */
const LABELS = { fewestCards: 8, distinct: 0.35, share: 0.85 }

/** What stands where a meaning is missing. */
export const PLACEHOLDER = /^(?:[.…_ ]{2,}|[-–—―/…?]{1,3}|n\/a)$/i
/** Such as `L3`, `Unit 4` or `2.1`. */
const LESSON_CODE = /^\W*(?:\p{L}{1,8}\.? ?)?\d[\d\W]*\p{L}?\W*$/u

const isLabel = (text: string) => LESSON_CODE.test(text) || isPartOfSpeech(text)

function holdsNoMeanings(texts: string[]): boolean {
  if (share(texts, (text) => PLACEHOLDER.test(text)) >= LABELS.share) return true
  const areFew = texts.length >= LABELS.fewestCards && new Set(texts).size <= LABELS.distinct * texts.length
  return areFew && share(texts, isLabel) >= LABELS.share
}

/** The words, if one side of these notes has only placeholders, lesson codes or parts of speech. */
export function wordsWithoutMeanings(notes: NoteContent[]): NoteContent[] | undefined {
  if (holdsNoMeanings(notes.map(({ back }) => back))) return notes.map((note) => ({ ...note, back: '' }))
  if (holdsNoMeanings(notes.map(({ front }) => front)))
    return notes.map((note) => ({ ...note, front: note.back, back: '' }))
  return undefined
}
