import { z } from 'zod'
import type { Day } from '../learners/days.ts'
import type { Preference } from '../learners/preferences.ts'

/** With more, a streak would no longer show a habit. */
export const MAX_REST_DAYS = 3

/** Weekdays, from 1 for Monday, that keep a streak without study. */
export const REST_DAYS: Preference<number[]> = {
  name: 'restDays',
  schema: z.array(z.int().min(1).max(7)).max(MAX_REST_DAYS),
  initial: [],
}

export function isRestDay(day: Day, restDays: readonly number[]): boolean {
  return restDays.includes(new Date(day).getUTCDay() || 7)
}
