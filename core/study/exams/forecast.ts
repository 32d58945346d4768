import { setImmediate } from 'node:timers/promises'
import { groupBy, sum } from '../../../lib/statistics.ts'
import { expectedAnswers, type MemoryModel, rankByGain, type Trace } from './plan.ts'

/** Cards that are remembered alike. The count is an expected value, so it need not be whole. */
export interface Cohort {
  readonly trace?: Trace
  readonly count: number
}

export interface Effort {
  /** Days from today. The last day of study is the one before it. */
  readonly examDay: number
  readonly answersToday: number
  readonly answersADay: number
}

/** In cards, on the exam's day. */
export interface Expected {
  readonly recalled: number
  readonly unmet: number
}

/** The finer these are, the more cohorts there are. Stability is compared by its logarithm. */
export const COHORT_WIDTH = { logStability: 0.25, difficulty: 2 }

/** A longer plan is simulated on this many evenly spaced days, each with the answers of the days that it stands for. */
const MAX_STUDY_DAYS = 30

/**
 * Plays the plan through to the exam, splitting each cohort that is asked into those right and those missed. Its cost
 * does not grow with the deck, and it yields to the event loop after each day.
 */
export async function forecastRecall(
  model: MemoryModel,
  start: readonly Cohort[],
  { examDay, answersToday, answersADay }: Effort,
): Promise<Expected> {
  const steps = Math.min(examDay, MAX_STUDY_DAYS) - 1
  let cohorts = studyDay(model, start, 0, examDay, answersToday)
  for (let step = 1, previous = 0; step <= steps; step++) {
    await setImmediate()
    const day = Math.round((step * (examDay - 1)) / steps)
    cohorts = studyDay(model, cohorts, day, examDay, answersADay * (day - previous))
    previous = day
  }
  return expectedOn(model, cohorts, examDay)
}

export function expectedOn(model: MemoryModel, cohorts: readonly Cohort[], day: number): Expected {
  return {
    recalled: sum(cohorts.map(({ trace, count }) => count * model.recall(trace, day))),
    unmet: sum(cohorts.map(({ trace, count }) => (trace ? 0 : count))),
  }
}

function studyDay(model: MemoryModel, cohorts: readonly Cohort[], day: number, examDay: number, answers: number) {
  const waiting = new Set(cohorts)
  const asked: Required<Cohort>[] = []
  let left = answers
  for (const cohort of rankByGain(model, cohorts, day, examDay)) {
    if (left <= 0) break
    const outcome = model.ask(cohort.trace, day)
    const count = Math.min(cohort.count, left / expectedAnswers(outcome))
    left = count < cohort.count ? 0 : left - count * expectedAnswers(outcome)
    waiting.delete(cohort)
    if (count < cohort.count) waiting.add({ ...cohort, count: cohort.count - count })
    asked.push({ trace: outcome.right, count: count * outcome.chance })
    asked.push({ trace: outcome.missed, count: count * (1 - outcome.chance) })
  }
  return [...waiting, ...mergeAlike(asked, day)]
}

function mergeAlike(cohorts: readonly Required<Cohort>[], reviewedOn: number): Cohort[] {
  const keyOf = ({ trace }: Required<Cohort>): string =>
    `${Math.round(Math.log(trace.stability) / COHORT_WIDTH.logStability)} ${Math.round(trace.difficulty / COHORT_WIDTH.difficulty)}`
  const present = cohorts.filter(({ count }) => count > 0)
  return [...groupBy(present, keyOf).values()].map((alike) => {
    const count = sum(alike.map((cohort) => cohort.count))
    const meanOf = (part: 'stability' | 'difficulty'): number =>
      sum(alike.map((cohort) => cohort.trace[part] * cohort.count)) / count
    // Rounding can take a mean just under FSRS's least difficulty, which the library refuses.
    return {
      count,
      trace: { stability: meanOf('stability'), difficulty: Math.max(1, meanOf('difficulty')), reviewedOn },
    }
  })
}
