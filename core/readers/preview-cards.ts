import { gapAnswer, gapNumbers, hideGap } from '../decks/gaps.ts'
import type { NoteContent } from '../decks/note-content.ts'
import { plainOf } from '../decks/rich/plain.ts'
import type { Doubt, NoteRow } from './reading.ts'

export type PreviewCard = NoteContent & {
  doubt?: Doubt
  /** The sides as they are stored, where they have notation. */
  source?: Pick<NoteContent, 'front' | 'back'>
}

/** The cards that a row makes, as the plain text that a learner would see. */
export function previewCards(row: NoteRow): PreviewCard[] {
  return cardsOf(row).map((card) => {
    const source = { front: card.front, back: card.back }
    const [front, back] = [plainOf(source.front), plainOf(source.back)]
    return front === source.front && back === source.back ? card : { ...card, front, back, source }
  })
}

function cardsOf({ note, reversed, doubt }: NoteRow): PreviewCard[] {
  const card = doubt ? { ...note, doubt } : note
  const gaps = gapNumbers(note.front)
  if (gaps.length > 0) {
    const remark = [note.back, note.remark].filter(Boolean).join('\n')
    return gaps.map((gap) => ({
      ...card,
      front: hideGap(note.front, gap),
      back: gapAnswer(note.front, gap),
      ...(remark && { remark }),
    }))
  }
  if (!reversed) return [card]
  const { front, back, frontMedia, backMedia } = note
  return [
    card,
    { ...card, front: back, back: front, frontMedia: backMedia, backMedia: frontMedia, wrongOptions: undefined },
  ]
}
