import { z } from 'zod'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'

/** The latest requests, each by its `act`, whose waiting screen the learner has turned into another screen. */
const LEFT_WAITS: Preference<number[]> = { name: 'leftWaits', schema: z.array(z.number()), initial: [] }
const MOST_KEPT = 10

export async function leaveWait(actor: LearnerScope, act: number): Promise<void> {
  await setPreference(actor, LEFT_WAITS, [...preferenceOf(actor, LEFT_WAITS), act].slice(-MOST_KEPT))
}

/** If not, the message still says that the model is thinking, and its answer may take that place. */
export function hasLeftWait(actor: LearnerScope, act: number): boolean {
  return preferenceOf(actor, LEFT_WAITS).includes(act)
}
