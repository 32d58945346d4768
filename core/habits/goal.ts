import { z } from 'zod'
import type { Counters } from '../../db/tables/habits.ts'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'

export const GOAL_RANGE = { min: 1, max: 999 }
export const GOAL_UNITS = ['cards', 'minutes'] as const

const schema = z.object({ unit: z.enum(GOAL_UNITS), amount: z.int().min(GOAL_RANGE.min).max(GOAL_RANGE.max) })

export type Goal = z.infer<typeof schema>

const FIRST_GOAL: Goal = { unit: 'cards', amount: 10 }

export const CHOSEN_GOAL: Preference<Goal | undefined> = { name: 'goal', schema, initial: undefined }

export function goalOf(actor: LearnerScope): Goal {
  return preferenceOf(actor, CHOSEN_GOAL) ?? FIRST_GOAL
}

/** In the goal's own unit. */
export function doneTowards({ unit }: Pick<Goal, 'unit'>, { cards = 0, activeMs = 0 }: Counters): number {
  return unit === 'cards' ? cards : Math.floor(activeMs / MINUTE_MS)
}

/**
 * As `doneTowards`, less the answers that came too fast for the card to have been read, and those that a group without
 * coins asked for. Quests go by this.
 */
export function readTowards(goal: Pick<Goal, 'unit'>, tallies: Counters): number {
  const { read = 0, activeMs = 0, hastyMs = 0, unpaidMs = 0 } = tallies
  return doneTowards(goal, { cards: read, activeMs: activeMs - hastyMs - unpaidMs })
}
