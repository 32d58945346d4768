import { type Card, createEmptyCard, type FSRS, fsrs, get_fuzz_range, State } from 'ts-fsrs'
import type { Memory, Rating } from '../../db/tables/study.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { seededRandom, shuffled } from '../../lib/random.ts'
import { addDays, dayNumberOf, dayOf, startOfDay } from '../learners/days.ts'

export type { Memory, Rating }

export const AGAIN = 1
export const HARD = 2
export const GOOD = 3
export const EASY = 4
export const RATINGS: readonly Rating[] = [AGAIN, HARD, GOOD, EASY]

export interface Scheduler {
  readonly zone: string
  readonly retention: number
  /** FSRS-6's defaults where none were fitted. */
  readonly parameters?: readonly number[]
}

/** How many cards fall due on each coming day, from `firstDay` (a day number) on. */
export interface Forecast {
  readonly firstDay: number
  readonly counts: readonly number[]
}

export type Intervals = Readonly<Record<Rating, number>>

/** Shorter intervals are too short to move by a whole day. */
const MIN_SPREAD_DAYS = 3
const MAX_INTERVAL_DAYS = 36_500

const PHASES = { learning: State.Learning, review: State.Review, relearning: State.Relearning }

/** The memory after an answer. `intervalMs`, one of `intervalsOf`, replaces FSRS's exact interval. */
export function review(
  scheduler: Scheduler,
  memory: Memory | undefined,
  rating: Rating,
  now: Date,
  intervalMs?: number,
): Memory {
  const today = dayAsDate(now, scheduler.zone)
  const { card } = engineOf(scheduler).next(toCard(memory, today, scheduler.zone), today, rating)
  return {
    phase: card.state === State.Review ? 'review' : card.state === State.Relearning ? 'relearning' : 'learning',
    step: card.learning_steps,
    stability: card.stability,
    difficulty: card.difficulty,
    reps: card.reps,
    lapses: card.lapses,
    hold: null,
    reviewedAt: now,
    dueAt: dueAfter(now, intervalMs ?? card.due.getTime() - today.getTime(), scheduler.zone),
  }
}

/**
 * The wait that each grade would give. Within FSRS's fuzz range, a card goes to the day with the least due, and
 * between equal days by a draw that is seeded by the card and its repetition.
 */
export function intervalsOf(
  scheduler: Scheduler,
  memory: Memory | undefined,
  now: Date,
  spread: { seed: string; forecast?: Forecast },
): Intervals {
  const today = dayAsDate(now, scheduler.zone)
  const card = toCard(memory, today, scheduler.zone)
  const outcomes = engineOf(scheduler).repeat(card, today)
  const elapsedDays = (today.getTime() - (card.last_review ?? today).getTime()) / DAY_MS
  const { forecast } = spread
  const loadAfter = (days: number): number => forecast?.counts[today.getTime() / DAY_MS + days - forecast.firstDay] ?? 0
  // Days past the forecast would look empty, and so draw every card.
  const isForecast = (days: number): boolean =>
    !!forecast && today.getTime() / DAY_MS + days - forecast.firstDay < forecast.counts.length

  let minDays = 0
  const intervalOf = (rating: Rating): number => {
    const exactMs = outcomes[rating].card.due.getTime() - today.getTime()
    if (exactMs < DAY_MS) return exactMs
    const exactDays = Math.round(exactMs / DAY_MS)
    const range = get_fuzz_range(exactDays, elapsedDays, MAX_INTERVAL_DAYS)
    const [min, max] = exactDays < MIN_SPREAD_DAYS ? [exactDays, exactDays] : [range.min_ivl, range.max_ivl]
    const from = Math.min(Math.max(min, minDays + 1), MAX_INTERVAL_DAYS)
    const days = Array.from({ length: Math.max(1, max - from + 1) }, (_, offset) => from + offset)
    const drawn = shuffled(days, seededRandom(spread.seed, card.reps, rating))
    minDays = (isForecast(max) ? drawn.sort((a, b) => loadAfter(a) - loadAfter(b)) : drawn)[0] ?? from
    return minDays * DAY_MS
  }
  return { 1: intervalOf(AGAIN), 2: intervalOf(HARD), 3: intervalOf(GOOD), 4: intervalOf(EASY) }
}

/** A card that is days away is due from the start of its day, so that it does not matter when in the day one studies. */
export function dueAfter(now: Date, intervalMs: number, zone: string): Date {
  if (intervalMs < DAY_MS) return later(now, intervalMs)
  return startOfDay(addDays(dayOf(now, zone), Math.round(intervalMs / DAY_MS)), zone)
}

export function isDue(memory: Memory | undefined, now: Date): boolean {
  return memory !== undefined && memory.hold !== 'learned' && memory.dueAt <= now
}

const engines = new WeakMap<Scheduler, FSRS>()

function engineOf(scheduler: Scheduler): FSRS {
  const { retention, parameters } = scheduler
  const engine = engines.get(scheduler) ?? fsrs({ request_retention: retention, w: parameters, enable_fuzz: false })
  engines.set(scheduler, engine)
  return engine
}

/** ts-fsrs counts elapsed days by UTC dates, so it is shown each of the learner's days as a UTC midnight. */
function dayAsDate(instant: Date, zone: string): Date {
  return new Date(dayNumberOf(instant, zone) * DAY_MS)
}

function toCard(memory: Memory | undefined, today: Date, zone: string): Card {
  const empty = createEmptyCard(today)
  if (!memory?.reviewedAt) return empty
  const { stability, difficulty, reps, lapses, step, phase, reviewedAt } = memory
  const lastReview = new Date(Math.min(dayAsDate(reviewedAt, zone).getTime(), today.getTime()))
  return {
    ...empty,
    stability,
    difficulty,
    reps,
    lapses,
    learning_steps: step,
    state: PHASES[phase],
    last_review: lastReview,
  }
}
