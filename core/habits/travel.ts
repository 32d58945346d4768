import { json } from '../../db/json.ts'
import { type Learner, type LearnerScope, todayOf, updateLearner } from '../learners/learner.ts'
import type { DailyProgress } from './daily-progress.ts'
import { todaysProgress } from './daily-progress-store.ts'
import { reschedulePause } from './pause.ts'
import { recountStreak } from './recount-streak.ts'
import { rescheduleReminders } from './reminders/settings.ts'
import { rescheduleReport } from './stats/weekly-report.ts'
import { daysFrom } from './streak.ts'

/** The pause, reminders and report keep their times on the learner's clock. */
export async function moveToZone(
  actor: LearnerScope,
  zone: Pick<Learner, 'timeZone'> | Pick<Learner, 'groupTimeZone'>,
): Promise<void> {
  const today = await todaysProgress(actor)
  // Someone who has not studied today has no day to repeat, and so may move back into yesterday.
  const mayGoBack = 'groupTimeZone' in zone && !today.tallies.answers
  await updateLearner(actor, { ...zone, ...(!mayGoBack && { earliestDay: today.day }) })
  await carryDayOver(actor, today)
  await reschedulePause(actor)
  await rescheduleReminders(actor)
  await rescheduleReport(actor)
}

/**
 * A move eastwards can turn the learner's day into the next at a stroke. The new day then carries on from the one that
 * was `left`, with the same quests and caps, and neither of them can break the streak.
 */
export async function carryDayOver(actor: LearnerScope, left: DailyProgress): Promise<void> {
  const today = todayOf(actor)
  if (today <= left.day) return
  const { tx, learner } = actor
  const { answers: _countedForTheStreak, ...tallies } = left.tallies
  await tx
    .insertInto('habitDays')
    .values(daysFrom(left.day, today).map((day) => ({ learnerId: learner.id, day, excuse: 'travel' as const })))
    .onConflict((conflict) => conflict.columns(['learnerId', 'day']).doUpdateSet({ excuse: 'travel' }))
    .execute()
  await tx
    .updateTable('habitDays')
    .set({ tallies: json(tallies), quests: json(left.quests) })
    .where((where) => where.and({ learnerId: learner.id, day: today }))
    .execute()
  await recountStreak(actor, today)
}
