import { isSuspended, type LearnerScope, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { newCards } from '../scheduling/queues.ts'
import { planReviews } from '../scheduling/today.ts'
import { examOutlooks } from '../study/exams/outlook.ts'
import type { DailyProgress } from './daily-progress.ts'
import { loadDailyProgress } from './daily-progress-store.ts'
import { doneTowards } from './goal.ts'
import { currentPause } from './pause.ts'
import { isRestDay, REST_DAYS } from './rest-days.ts'

const STREAK_WORTH_SAVING = 2

/** False on a day off. Otherwise an exam's plan must be done, and either the goal met or today's cards all answered. */
export async function hasWorkToday(actor: LearnerScope): Promise<boolean> {
  const today = todayOf(actor)
  if (isSuspended(actor) || isRestDay(today, preferenceOf(actor, REST_DAYS)) || (await currentPause(actor)))
    return false
  const { goal, tallies } = await loadDailyProgress(actor, today)
  if (!tallies.answers) return true
  if ((await examOutlooks(actor)).some(({ answersLeft }) => answersLeft > 0)) return true
  return doneTowards(goal, tallies) < goal.amount && hasUnseenCards(actor)
}

/** A card that is back for a learning step has been seen today, and is no reason to write. */
async function hasUnseenCards(actor: LearnerScope): Promise<boolean> {
  const { due, again, freshLeft } = await planReviews(actor)
  return due.length > again || (await newCards(actor, { outsideExams: true }, Math.min(1, freshLeft))).length > 0
}

export function isStreakAtRisk({ day, habit, restDays }: DailyProgress): boolean {
  const isSafe = (habit.safeThrough ?? '') >= day || isRestDay(day, restDays)
  return habit.streak >= STREAK_WORTH_SAVING && !isSafe
}
