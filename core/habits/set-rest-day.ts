import type { LearnerScope } from '../learners/learner.ts'
import { preferenceOf, setPreference } from '../learners/preferences.ts'
import { type Refusal, refuse } from '../refusal.ts'
import { todaysProgress } from './daily-progress-store.ts'
import { recountStreak } from './recount-streak.ts'
import { WEEKDAYS } from './reminders/settings.ts'
import { MAX_REST_DAYS, REST_DAYS } from './rest-days.ts'

/** It holds from today. Past days are settled first, so that it neither revives a streak nor breaks one. */
export async function setRestDay(actor: LearnerScope, weekday: number, isOn: boolean): Promise<Refusal | undefined> {
  await recountStreak(actor, (await todaysProgress(actor)).day)
  const chosen = preferenceOf(actor, REST_DAYS)
  const days = WEEKDAYS.filter((day) => (day === weekday ? isOn : chosen.includes(day)))
  return (await setPreference(actor, REST_DAYS, days)) ? undefined : refuse('rest-days', { max: MAX_REST_DAYS })
}
