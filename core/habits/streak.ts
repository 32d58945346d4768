import type { HabitTables } from '../../db/tables/habits.ts'
import { addDays, type Day, daysBetween } from '../learners/days.ts'
import { isRestDay } from './rest-days.ts'

export const MAX_FREEZES = 2

type Streak = Pick<HabitTables['habits'], 'streak' | 'bestStreak' | 'safeThrough'>
type Guarded = Pick<HabitTables['habits'], 'streak' | 'safeThrough' | 'freezes'>

/**
 * Each missed day that is no rest day uses one freeze, even if they run out, so the result does not depend on when it
 * is computed.
 */
export function streakOn(
  today: Day,
  { streak, safeThrough, freezes }: Guarded,
  restDays: readonly number[] = [],
): { streak: number; frozen: Day[] } {
  if (streak === 0 || safeThrough === null) return { streak: 0, frozen: [] }
  const frozen: Day[] = []
  for (let day = addDays(safeThrough, 1); day < today; day = addDays(day, 1)) {
    if (isRestDay(day, restDays)) continue
    if (frozen.length >= freezes) return { streak: 0, frozen }
    frozen.push(day)
  }
  return { streak, frozen }
}

export function laterDay(day: Day | null, other: Day): Day {
  return day !== null && day > other ? day : other
}

/** Counts afresh from the days that were studied and those that were excused, which keep a streak but add nothing. */
export function countStreak(studied: readonly Day[], excused: readonly Day[]): Streak {
  const counted = new Set(studied)
  const result: Streak = { streak: 0, bestStreak: 0, safeThrough: null }
  for (const day of [...new Set([...studied, ...excused])].sort()) {
    if (result.safeThrough !== addDays(day, -1)) result.streak = 0
    if (counted.has(day)) result.streak++
    result.bestStreak = Math.max(result.bestStreak, result.streak)
    result.safeThrough = day
  }
  return result
}

/** Both ends included. */
export function daysFrom(first: Day, last: Day): Day[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, at) => addDays(first, at))
}
