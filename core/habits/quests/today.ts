import type { LearnerScope } from '../../learners/learner.ts'
import { type DailyProgress, tally } from '../daily-progress.ts'
import { saveDailyProgress, todaysProgress } from '../daily-progress-store.ts'
import { payRewards } from '../pay-rewards.ts'
import { type Earned, earnedOn } from '../xp.ts'
import { assignQuests } from './assign.ts'
import type { ReportedQuestEvent } from './kind.ts'

/** Today's progress with quests that can all be finished, or with none for a learner who has no cards. */
export async function openQuests(actor: LearnerScope): Promise<DailyProgress> {
  const daily = await todaysProgress(actor)
  await assignQuests(actor, daily)
  payRewards(daily)
  await saveDailyProgress(actor, daily)
  return todaysProgress(actor)
}

/** Counts towards today's quests. The caller must report each event only once. */
export async function recordQuestEvent(actor: LearnerScope, event: ReportedQuestEvent): Promise<Earned> {
  const daily = await todaysProgress(actor)
  if (daily.quests.length === 0) await assignQuests(actor, daily)
  tally(daily, { [event]: 1 })
  payRewards(daily)
  await saveDailyProgress(actor, daily)
  return earnedOn(daily)
}

/**
 * Called by a subject that habits may not import, as when a learner joins a first group. Quests read it from `offers`.
 */
export async function setQuestEventPossible(
  actor: LearnerScope,
  event: ReportedQuestEvent,
  isPossible: boolean,
): Promise<void> {
  const daily = await todaysProgress(actor)
  const others = daily.habit.offers.filter((offer) => offer !== event)
  daily.habit.offers = isPossible ? [...others, event] : others
  await saveDailyProgress(actor, daily)
}
