import { FORWARD, REVERSE } from '../decks/cards.ts'
import type { PastReview } from './reading.ts'

/** A file names a note's cards by direction or gap; a deck, by slot. */
export function slotOf(card: PastReview['card']): number {
  return card === 'forward' ? FORWARD : card === 'reverse' ? REVERSE : card
}

export function cardAt(slot: number): PastReview['card'] {
  return slot === FORWARD ? 'forward' : slot === REVERSE ? 'reverse' : slot
}
