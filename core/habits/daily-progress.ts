import type { DeckId } from '../../db/ids.ts'
import type { Counters, HabitTables, Quest, XpSource } from '../../db/tables/habits.ts'
import { sum } from '../../lib/statistics.ts'
import { addDays, type Day } from '../learners/days.ts'
import type { Achievement } from './achievements.ts'
import type { Amounts, EconomyEvent } from './economy.ts'
import type { Goal } from './goal.ts'
import { levelOf } from './levels.ts'
import { isRestDay } from './rest-days.ts'
import { daysFrom, streakOn } from './streak.ts'

export type Habit = Omit<HabitTables['habits'], 'learnerId'>
export type RunningEvent = Pick<EconomyEvent, 'name' | 'title' | 'multiplier' | 'cards' | 'endsAt'>

/** One learner's habits on one day, in memory. The rules work on it without a query, and it is saved in one. */
export interface DailyProgress {
  readonly now: Date
  readonly day: Day
  readonly goal: Goal
  readonly restDays: readonly number[]
  readonly amounts: Amounts
  readonly events: readonly RunningEvent[]
  /** Its XP, coins and gems stay as they were read. Saving adds the new ledger entries to them. */
  readonly habit: Habit
  tallies: Counters
  quests: Quest[]
  /** These are new since it was read. */
  readonly entries: XpEntry[]
  readonly rewards: Reward[]
  readonly frozen: Day[]
  readonly rested: Day[]
  readonly flags: HabitTables['xpFlags']['reason'][]
  readonly achievements: Achievement[]
}

export interface XpEntry {
  /** The idempotency key: each cause is paid once. */
  readonly cause: string
  readonly source: XpSource
  readonly amount: number
  readonly deckId?: DeckId
}

export interface Reward {
  readonly cause: string
  readonly coins: number
  readonly gems: number
}

const BOOSTER_MULTIPLIER = 2

export function tally(daily: DailyProgress, more: Counters): void {
  daily.tallies = plus(daily.tallies, more)
}

export function countUp({ habit }: DailyProgress, more: Counters): void {
  habit.counts = plus(habit.counts, more)
}

export function isBoosted({ habit, now }: DailyProgress): boolean {
  return habit.boostUntil !== null && habit.boostUntil > now
}

/** Of events that overlap, the most generous counts. */
function multiplierOf(daily: DailyProgress): number {
  return Math.max(1, ...daily.events.map((event) => event.multiplier)) * (isBoosted(daily) ? BOOSTER_MULTIPLIER : 1)
}

export function newXp({ entries }: DailyProgress): number {
  return sum(entries.map(({ amount }) => amount))
}

/** Returns what was paid. The cap comes before the multiplier, so a booster is worth as much on a busy day. */
export function payXp(daily: DailyProgress, entry: XpEntry): number {
  const { source } = entry
  let { amount } = entry
  if (source !== 'prize' && source !== 'penalty') {
    const room = Math.max(0, daily.amounts[`cap-${source}`] - (daily.tallies[`xp-${source}`] ?? 0))
    const base = Math.min(amount, room)
    tally(daily, { [`xp-${source}`]: base })
    amount = Math.round(base * multiplierOf(daily))
  }
  const before = daily.habit.xp + newXp(daily)
  const level = levelOf(before + amount)
  if (level > levelOf(before)) daily.achievements.push({ about: 'level', level })
  daily.entries.push({ ...entry, amount })
  return amount
}

/** Applies rest days and freezes to the days missed since the last visit, or breaks the streak. */
export function catchUp(daily: DailyProgress): void {
  const { habit, day, restDays } = daily
  const { streak, frozen } = streakOn(day, habit, restDays)
  const coveredThrough = streak > 0 ? addDays(day, -1) : frozen.at(-1)
  if (coveredThrough && habit.safeThrough && coveredThrough > habit.safeThrough) {
    const covered = daysFrom(addDays(habit.safeThrough, 1), coveredThrough)
    daily.rested.push(...covered.filter((each) => isRestDay(each, restDays)))
    habit.safeThrough = coveredThrough
  }
  habit.streak = streak
  habit.freezes -= frozen.length
  daily.frozen.push(...frozen)
  if (frozen.length > 0) daily.achievements.push({ about: 'freeze', used: frozen.length, streak })
}

/** Counters that come to 0 are left out, so adding and then subtracting gives back what there was. */
export function plus(counters: Counters, more: Counters, sign: 1 | -1 = 1): Counters {
  const names = Object.keys({ ...counters, ...more })
  const sums = names.map((name) => [name, (counters[name] ?? 0) + sign * (more[name] ?? 0)] as const)
  return Object.fromEntries(sums.filter(([, sum]) => sum !== 0))
}

export function minus(counters: Counters, less: Counters): Counters {
  return plus(counters, less, -1)
}
