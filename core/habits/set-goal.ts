import type { Actor } from '../learners/learner.ts'
import { setPreference } from '../learners/preferences.ts'
import { CHOSEN_GOAL, type Goal } from './goal.ts'
import { settle } from './settle.ts'
import { saveSheet, todaysSheet } from './sheet-store.ts'

/** Returns whether it was a goal that can be set. One that today's work has already reached counts at once. */
export async function setGoal(actor: Actor, goal: Goal): Promise<boolean> {
  if (!(await setPreference(actor, CHOSEN_GOAL, goal))) return false
  const sheet = await todaysSheet(actor)
  settle(sheet)
  await saveSheet(actor, sheet)
  return true
}
