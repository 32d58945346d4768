import { z } from 'zod'
import type { Day } from '../learners/days.ts'
import type { Preference } from '../learners/preferences.ts'
import type { DailyProgress } from './daily-progress.ts'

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

const FRIDAY = 5

/** On a Friday, for a streak that began this week in someone who has never kept one through a weekend. */
export function mayWantRestDays({ day, restDays, habit }: DailyProgress): boolean {
  return (
    restDays.length === 0 && new Date(day).getUTCDay() === FRIDAY && habit.streak >= 3 && habit.bestStreak <= FRIDAY
  )
}
