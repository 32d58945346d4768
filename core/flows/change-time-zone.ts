import { rescheduleAlarms } from '../alarms/schedule.ts'
import { todaysProgress } from '../habits/daily-progress-store.ts'
import { reschedulePause } from '../habits/pause.ts'
import { rescheduleReminders } from '../habits/reminders/settings.ts'
import { rescheduleReport } from '../habits/stats/weekly-report.ts'
import { carryDayOver } from '../habits/travel.ts'
import { type LearnerScope, updateLearner } from '../learners/learner.ts'
import { isTimeZone } from '../learners/time-zones.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

/** Whatever was set for a time on the learner's clock keeps that time. */
export async function changeTimeZone(actor: LearnerScope, timeZone: string): Promise<NotFound | undefined> {
  if (!isTimeZone(timeZone)) return NOT_FOUND
  const today = await todaysProgress(actor)
  await updateLearner(actor, { timeZone, earliestDay: today.day })
  await carryDayOver(actor, today)
  await reschedulePause(actor)
  await rescheduleReminders(actor)
  await rescheduleReport(actor)
  await rescheduleAlarms(actor)
  return undefined
}
