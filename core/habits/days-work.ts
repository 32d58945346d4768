import { isSuspended, type LearnerScope, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { dueCards, newCards } from '../scheduling/queues.ts'
import { planReviews } from '../scheduling/today.ts'
import type { DailyProgress } from './daily-progress.ts'
import { loadDailyProgress } from './daily-progress-store.ts'
import { doneTowards } from './goal.ts'
import { currentPause } from './pause.ts'
import { isRestDay, REST_DAYS } from './rest-days.ts'

const STREAK_WORTH_SAVING = 2

/** False on a day off, once the goal is met, and once today's cards have all been answered. */
export async function hasWorkToday(actor: LearnerScope): Promise<boolean> {
  const today = todayOf(actor)
  if (isSuspended(actor) || isRestDay(today, preferenceOf(actor, REST_DAYS)) || (await currentPause(actor)))
    return false
  const { goal, tallies } = await loadDailyProgress(actor, today)
  if (!tallies.answers) return true
  return doneTowards(goal, tallies) < goal.amount && hasUnseenCards(actor)
}

/** A card that is back for a learning step has been seen today, and is no reason to write. */
async function hasUnseenCards(actor: LearnerScope): Promise<boolean> {
  const { due, freshLeft } = await planReviews(actor)
  const { again } = await dueCards(actor, {}, 1)
  return due.length > again || (await newCards(actor, {}, Math.min(1, freshLeft))).length > 0
}

export function isStreakAtRisk(actor: LearnerScope, { day, habit }: DailyProgress): boolean {
  const isSafe = (habit.safeThrough ?? '') >= day || isRestDay(day, preferenceOf(actor, REST_DAYS))
  return habit.streak >= STREAK_WORTH_SAVING && !isSafe
}
