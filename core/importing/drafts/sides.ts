import { gapNumbers } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { NoteRow, PastReview } from '../../readers/reading.ts'
import type { Edits } from './rows.ts'

/** Gaps and wrong options make sense in one direction only. */
function isOneWay({ front, back, example = '', wrongOptions }: NoteContent): boolean {
  return !!wrongOptions?.length || [front, back, example].some((text) => gapNumbers(text).length > 0)
}

function otherWay(card: PastReview['card']): PastReview['card'] {
  return typeof card === 'number' ? card : card === 'forward' ? 'reverse' : 'forward'
}

/** Doing it twice gives the row back. */
export function swapSides<Swapped extends NoteRow & { edits?: Edits }>(row: Swapped): Swapped {
  if (isOneWay(row.note)) return row
  const { front, back, frontMedia, backMedia, ...rest } = row.note
  const note: NoteContent = { ...rest, front: back, back: front }
  if (backMedia) note.frontMedia = backMedia
  if (frontMedia) note.backMedia = frontMedia
  const history = row.history?.map((review) => ({ ...review, card: otherWay(review.card) }))
  const was = row.edits?.was
  const edits = was ? { ...row.edits, was: { front: was.back, back: was.front } } : row.edits
  // A note that is asked one way has one card, whichever side is its front.
  return { ...row, note, history, edits, suspended: row.reversed ? row.suspended?.map(otherWay) : row.suspended }
}
