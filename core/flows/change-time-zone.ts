import { rescheduleAlarms } from '../alarms/schedule.ts'
import { reminderOf, setReminder } from '../habits/reminders.ts'
import { type Actor, todayOf, updateLearner } from '../learners/learner.ts'
import { isTimeZone } from '../learners/time-zones.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

/** Whatever was set for a time on the learner's clock keeps that time. */
export async function changeTimeZone(actor: Actor, timeZone: string): Promise<NotFound | undefined> {
  if (!isTimeZone(timeZone)) return NOT_FOUND
  await updateLearner(actor, { timeZone, earliestDay: todayOf(actor) })
  const reminder = await reminderOf(actor)
  if (reminder) await setReminder(actor, reminder.time)
  await rescheduleAlarms(actor)
  return undefined
}
