import { sql } from 'kysely'
import type { CardKey } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { scheduledCards } from '../scheduling/queues.ts'
import type { Position } from '../study/round.ts'
import { startTest } from '../study/rounds/practice.ts'
import { reviewRules, startReview } from '../study/rounds/review.ts'
import { startRound } from '../study/run-round.ts'

const PRACTICE_CARDS = 10

/** Only cards that were met before, so that practice brings in no new ones past the day's allowance. */
export function practiceCards(actor: LearnerScope): Promise<CardKey[]> {
  return scheduledCards(actor)
    .select(['memories.noteId', 'memories.slot'])
    .where('hold', 'is', null)
    .orderBy(sql`hashint8extended(notes.id, ${actor.now.getTime()})`)
    .limit(PRACTICE_CARDS)
    .execute()
}

/** The day's review, or practice when that is done, so that a quest for cards or minutes can always go on. */
export async function startStudy(actor: LearnerScope): Promise<Position | undefined> {
  return (
    (await startReview(actor)) ??
    (await startRound(actor, reviewRules, { queue: await practiceCards(actor), extra: {} })) ??
    startTest(actor, {}, PRACTICE_CARDS)
  )
}
