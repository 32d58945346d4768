import type { LearnerScope } from '../learners/learner.ts'
import { setPreference } from '../learners/preferences.ts'
import { saveDailyProgress, todaysProgress } from './daily-progress-store.ts'
import { CHOSEN_GOAL, type Goal } from './goal.ts'
import { payRewards } from './pay-rewards.ts'

/** Returns whether it was a goal that can be set. One that today's work has already reached counts at once. */
export async function setGoal(actor: LearnerScope, goal: Goal): Promise<boolean> {
  if (!(await setPreference(actor, CHOSEN_GOAL, goal))) return false
  const daily = await todaysProgress(actor)
  payRewards(daily)
  await saveDailyProgress(actor, daily)
  return true
}
