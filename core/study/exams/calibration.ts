import { sql } from 'kysely'
import { fsrs } from 'ts-fsrs'
import { best, sum } from '../../../lib/statistics.ts'
import { addDays, dayNumberOf } from '../../learners/days.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { schedulerOf } from '../../scheduling/preferences.ts'
import { AGAIN, type Rating } from '../../scheduling/schedule.ts'
import { type Calibration, type MemoryModel, memoryModel, type Trace, UNCALIBRATED } from './plan.ts'

/** A logged review. Its days may be counted from any day. */
export interface Observed {
  readonly card: string | number
  readonly day: number
  readonly rating: Rating
  readonly before?: Trace
  /** The card was shown before it was asked, so the answer does not tell whether it was known. */
  readonly wasTaught?: boolean
}

const EVIDENCE = {
  answers: 2000,
  /** With fewer answers to cards met on an earlier day, a forecast is mostly that of a typical learner. */
  personalFrom: 200,
  withinDays: 60,
  /** The default share of known new cards weighs as much as this many answers. */
  priorNewCards: 20,
  /** The standard deviation of the prior on the logarithm of `forgetting`. */
  priorSpread: 0.4,
}

/** From about a fifth to five times. */
const LOG_FACTORS = Array.from({ length: 33 }, (_, step) => (step - 16) / 10)

/**
 * The most probable calibration, from reviews in order of time. It has only two numbers, so it moves long before FSRS
 * can be fitted, and corrects what a fit on little history leaves.
 */
export function calibrate(parameters: readonly number[] | undefined, log: readonly Observed[]): Calibration {
  const [engine, { recall }] = [fsrs({ w: parameters }), memoryModel(parameters)]
  // The log's own stabilities may come from earlier parameters, so each card is replayed.
  const traces = new Map<Observed['card'], Trace>()
  const firsts: boolean[] = []
  const recalls: { expected: number; isRight: boolean }[] = []
  for (const { card, day, rating, before, wasTaught } of log.slice(-EVIDENCE.answers)) {
    const trace = before && (traces.get(card) ?? before)
    const days = trace ? Math.max(0, day - trace.reviewedOn) : 0
    if (!trace && !wasTaught) firsts.push(rating !== AGAIN)
    if (days > 0) recalls.push({ expected: recall(trace, day), isRight: rating !== AGAIN })
    traces.set(card, { ...engine.next_state(trace ?? null, days, rating), reviewedOn: day })
  }
  const logFactor = best(LOG_FACTORS, (tried) => {
    const power = Math.exp(tried)
    const chances = recalls.map(({ expected, isRight }) => (isRight ? expected ** power : 1 - expected ** power))
    return sum(chances.map(Math.log)) - (tried / EVIDENCE.priorSpread) ** 2 / 2
  })
  const known = firsts.filter(Boolean).length + UNCALIBRATED.newKnown * EVIDENCE.priorNewCards
  return { newKnown: known / (firsts.length + EVIDENCE.priorNewCards), forgetting: Math.exp(logFactor ?? 0) }
}

/** For forecasts. The order of cards hardly depends on the calibration, and gains nothing from its noise. */
export async function calibratedModel(actor: LearnerScope): Promise<{ model: MemoryModel; isPersonal: boolean }> {
  const { parameters, zone } = schedulerOf(actor)
  const rows = await actor.tx
    .selectFrom('reviews')
    .select(['noteId', 'slot', 'rating', 'at', 'source'])
    .select([
      sql<number>`(before ->> 'stability')::float8`.as('stability'),
      sql<number>`(before ->> 'difficulty')::float8`.as('difficulty'),
      sql<Date | null>`(before ->> 'reviewedAt')::timestamptz`.as('reviewedAt'),
    ])
    .where('learnerId', '=', actor.learner.id)
    .where('day', '>', addDays(todayOf(actor), -EVIDENCE.withinDays))
    .orderBy('day', 'desc')
    .orderBy('id', 'desc')
    .limit(EVIDENCE.answers)
    .execute()
  const log = rows.reverse().map(({ noteId, slot, rating, at, source, stability, difficulty, reviewedAt }) => ({
    card: `${noteId}:${slot}`,
    day: dayNumberOf(at, zone),
    rating,
    before: reviewedAt ? { stability, difficulty, reviewedOn: dayNumberOf(reviewedAt, zone) } : undefined,
    wasTaught: source === 'lesson',
  }))
  const recalls = log.filter(({ day, before }) => before && before.reviewedOn < day).length
  const isPersonal = parameters !== undefined || recalls >= EVIDENCE.personalFrom
  return { model: memoryModel(parameters, calibrate(parameters, log)), isPersonal }
}
