import { fsrs } from 'ts-fsrs'
import { AGAIN, GOOD, type Memory, review } from '../../core/scheduling/schedule.ts'
import { calibrate, type Observed } from '../../core/study/exams/calibration.ts'
import { forecastRecall } from '../../core/study/exams/forecast.ts'
import { memoryModel, rankByGain, type Trace } from '../../core/study/exams/plan.ts'
import type { Item, Turn } from '../../core/study/round.ts'
import { type ExamExtra, examRules } from '../../core/study/rounds/exam.ts'
import type { NoteId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { Learner, State } from './learner.ts'

export interface Scenario {
  readonly cards: number
  readonly days: number
  readonly answers: number
}

/** What a policy knows of the learner: FSRS parameters if some were fitted, and their earlier answers. */
export interface Knowledge {
  readonly parameters?: readonly number[]
  readonly history: readonly Observed[]
}

const NEW_KNOWN = 0.4

export function traceOf(memory: Memory | undefined, today: number): Trace | undefined {
  return memory && { ...memory, reviewedOn: Math.floor(Number(memory.reviewedAt) / DAY_MS) - today }
}

/** The rival: every day, the cards in order of gain over expected answers, until the answers are spent. */
export function greedy(learner: Learner, { cards, days, answers }: Scenario, { parameters }: Knowledge): void {
  const engine = fsrs({ w: parameters })
  const states: (State | undefined)[] = Array.from({ length: cards }, () => undefined)
  const recall = (state: State | undefined, day: number) =>
    state ? engine.forgetting_curve(day - state.day, state.stability) : 0
  const after = (state: State | undefined, day: number, isRight: boolean): State => {
    const first = engine.next_state(state ?? null, day - (state?.day ?? day), isRight ? GOOD : AGAIN)
    return { ...(isRight ? first : engine.next_state(first, 0, GOOD)), day }
  }
  for (let day = 0; day < days; day++) {
    const gains = states.map((state, card) => {
      const chance = state ? recall(state, day) : NEW_KNOWN
      const [right, missed] = [recall(after(state, day, true), days), recall(after(state, day, false), days)]
      return { card, gain: (chance * right + (1 - chance) * missed - recall(state, days)) / (2 - chance) }
    })
    let left = answers
    for (const { card } of gains.sort((a, b) => b.gain - a.gain)) {
      if (left <= 0) break
      const isRight = learner.answer(card, day)
      if (!isRight) learner.answer(card, day)
      states[card] = after(states[card], day, isRight)
      left -= isRight ? 1 : 2
    }
  }
}

/**
 * The product's calibration, ranking, round rules, scheduler and forecast, with its tables held in memory. Returns the
 * forecast of its first screen.
 */
export async function product(
  learner: Learner,
  { cards, days, answers }: Scenario,
  { parameters, history }: Knowledge,
): Promise<number> {
  const scheduler = { zone: 'UTC', retention: 0.9, parameters }
  const memories: (Memory | undefined)[] = Array.from({ length: cards }, () => undefined)
  const effort = { examDay: days, answersToday: answers, answersADay: answers }
  const model = memoryModel(parameters, calibrate(parameters, history))
  const { recalled } = await forecastRecall(model, [{ count: cards }], effort)
  for (let day = 0; day < days; day++) {
    const noon = new Date((day + 0.5) * DAY_MS)
    const known = memories.map((memory, card) => ({ noteId: card as NoteId, slot: 0, trace: traceOf(memory, day) }))
    let queue: readonly Item[] = rankByGain(memoryModel(parameters), known, 0, days - day).slice(0, answers)
    let extra = { budget: answers, answered: 0 } as ExamExtra
    for (let [item] = queue; item; [item] = queue) {
      const isRight = learner.answer(item.noteId, day)
      const attempt = { outcome: isRight ? 'correct' : 'wrong', rating: isRight ? GOOD : AGAIN } as const
      const next = examRules.afterAttempt({ state: { queue, extra }, item, attempt } as Turn<ExamExtra>)
      if (next.rating) memories[item.noteId] = review(scheduler, memories[item.noteId], next.rating, noon)
      ;[queue, extra] = [next.queue, next.extra ?? extra]
    }
  }
  return recalled / cards
}
