import type { Actor } from '../../learners/learner.ts'
import { drawCards } from '../../scheduling/queues.ts'
import type { Position } from '../../study/round.ts'
import { reviewRules, startReview } from '../../study/rounds/review.ts'
import { startRound } from '../../study/run-round.ts'

const PRACTICE_CARDS = 10

/** The day's review, or practice when that is done, so that a quest for cards or minutes can always go on. */
export async function startStudy(actor: Actor): Promise<Position | undefined> {
  const review = await startReview(actor)
  if (review) return review
  const queue = await drawCards(actor, {}, PRACTICE_CARDS, actor.now.getTime())
  return startRound(actor, reviewRules, { queue, extra: {} })
}
