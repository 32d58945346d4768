import { fillGaps } from '../../../../core/decks/gaps.ts'
import type { MediaRef, NoteContent } from '../../../../core/decks/note-content.ts'
import { withFuriganaShown } from '../../../../core/decks/rich/furigana.ts'
import { plainOf } from '../../../../core/decks/rich/plain.ts'
import { clipLine } from '../../contract/fit.ts'

const SIDE_CHARACTERS = 60
const MEDIA_MARKS = { picture: '🖼', audio: '🔊', video: '🎞' }

/** A note's text on one line, without its notation. */
export function textLine(text: string, characters: number): string {
  return clipLine(plainOf(withFuriganaShown(text)), characters)
}

export function sideLine(text: string, media: readonly MediaRef[] = [], characters = SIDE_CHARACTERS): string {
  const marks = new Set(media.map(({ kind }) => MEDIA_MARKS[kind]))
  return [...marks, textLine(fillGaps(text), characters)].filter(Boolean).join(' ')
}

/** A note in one line of a list. */
export function noteLine({ front, back, frontMedia, backMedia }: NoteContent): string {
  return [sideLine(front, frontMedia), sideLine(back, backMedia)].filter(Boolean).join(' — ')
}
