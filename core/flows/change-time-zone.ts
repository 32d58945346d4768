import { rescheduleAlarms } from '../alarms/schedule.ts'
import { moveToZone } from '../habits/travel.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isTimeZone } from '../learners/time-zones.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

/** Whatever was set for a time on the learner's clock keeps that time. */
export async function changeTimeZone(actor: LearnerScope, timeZone: string): Promise<NotFound | undefined> {
  if (!isTimeZone(timeZone)) return NOT_FOUND
  await moveToZone(actor, { timeZone })
  await rescheduleAlarms(actor)
  return undefined
}
