import { type RawBuilder, sql } from 'kysely'
import { z } from 'zod'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'

/** The choices of rule. With 0, a card is learned only when it is marked so. */
export const LEARNED_DAYS = [3, 7, 21, 60, 180, 0] as const

/** A card is learned once it would be remembered for this many days. The rule is applied on reading, so it can change. */
export const LEARNED_FROM: Preference<number> = {
  name: 'learnedFromDays',
  schema: z.literal(LEARNED_DAYS),
  initial: 21,
}

export const REVIEWS_LEARNED: Preference<boolean> = { name: 'reviewsLearned', schema: z.boolean(), initial: true }

const IS_MARKED = sql<boolean>`(hold is not distinct from 'learned')`

/** A condition on `memories`: marked as learned, or learned by the learner's rule. */
export function isLearned(actor: LearnerScope): RawBuilder<boolean> {
  const days = preferenceOf(actor, LEARNED_FROM)
  return days > 0
    ? sql`(${IS_MARKED} or (hold is null and phase = 'review' and stability >= ${days}) is true)`
    : IS_MARKED
}

/** A condition on `memories`: the card is no longer reviewed. */
export function isRetired(actor: LearnerScope): RawBuilder<boolean> {
  return preferenceOf(actor, REVIEWS_LEARNED) ? IS_MARKED : isLearned(actor)
}
