import { fillGaps } from '../../../../core/decks/gaps.ts'
import type { MediaRef, NoteContent } from '../../../../core/decks/note-content.ts'
import { clipLine } from '../../contract/fit.ts'

const SIDE_CHARACTERS = 60
const MEDIA_MARKS = { picture: '🖼', audio: '🔊', video: '🎞' }

export function sideLine(text: string, media: readonly MediaRef[] = [], characters = SIDE_CHARACTERS): string {
  const marks = new Set(media.map(({ kind }) => MEDIA_MARKS[kind]))
  return [...marks, clipLine(fillGaps(text), characters)].filter(Boolean).join(' ')
}

/** A note in one line of a list. */
export function noteLine({ front, back, frontMedia, backMedia }: NoteContent): string {
  return [sideLine(front, frontMedia), sideLine(back, backMedia)].filter(Boolean).join(' — ')
}
