import { setImmediate as breathe } from 'node:timers/promises'
import { FSRSAlgorithm, type FSRSState } from 'ts-fsrs'

export interface LoggedReview {
  cardId: number
  atMs: number
  /** A whole number that goes up by one each day. */
  day: number
  rating: 1 | 2 | 3 | 4
}

/** Long loops yield to the event loop after this many reviews. */
export const REVIEWS_PER_TURN = 1000

const CERTAINTY_MARGIN = 1e-6

/**
 * How badly the parameters predict recall, over the reviews from `firstScored` on that fall on a later day than their
 * card's previous one. Earlier reviews only build up each card's memory. Reviews are in order of time.
 */
export async function logLoss(
  reviews: LoggedReview[],
  firstScored: number,
  parameters: readonly number[],
): Promise<{ scored: number; loss: number }> {
  const model = new FSRSAlgorithm({ w: [...parameters], enable_short_term: true })
  const cards = new Map<number, { memory: FSRSState; day: number }>()
  let [scored, sum] = [0, 0]
  for (const [index, { cardId, day, rating }] of reviews.entries()) {
    const before = cards.get(cardId)
    const elapsedDays = before ? Math.max(0, day - before.day) : 0
    if (before && elapsedDays > 0 && index >= firstScored) {
      const recall = model.forgetting_curve(elapsedDays, before.memory.stability)
      sum -= Math.log(Math.max(CERTAINTY_MARGIN, rating > 1 ? recall : 1 - recall))
      scored++
    }
    cards.set(cardId, { memory: model.next_state(before?.memory ?? null, elapsedDays, rating), day })
    if (index % REVIEWS_PER_TURN === 0) await breathe()
  }
  return { scored, loss: sum / scored }
}
