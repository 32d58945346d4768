import { computeDecayFactor, fsrs } from 'ts-fsrs'
import { AGAIN, GOOD } from '../../scheduling/schedule.ts'

/** A card's memory as the planner needs it. A card that was never met has none. Today is day 0. */
export interface Trace {
  readonly stability: number
  readonly difficulty: number
  readonly reviewedOn: number
}

/** What asking a card on some day may lead to. */
export interface Outcome {
  readonly chance: number
  readonly right: Trace
  /** After the miss, and the repeat that follows it in the same round. */
  readonly missed: Trace
}

export interface MemoryModel {
  /** A card that was never met counts as not known. */
  recall(trace: Trace | undefined, day: number): number
  ask(trace: Trace | undefined, day: number): Outcome
}

/** How a learner's recent answers differ from what their FSRS parameters expect. */
export interface Calibration {
  /** The share of new cards that they get right at first sight. */
  readonly newKnown: number
  /** They forget this many times as fast: FSRS's chance of recall is raised to this power. */
  readonly forgetting: number
}

export const UNCALIBRATED: Calibration = { newKnown: 0.4, forgetting: 1 }

const WORTH_ASKING = {
  /** In recall of that card, for each answer. */
  minGain: 0.001,
  /** A card that is this fresh is left for later, when the same answer does more... */
  freshRecall: 0.97,
  /** ...unless the exam is this near. */
  lastDays: 2,
}

export function memoryModel(parameters?: readonly number[], calibration = UNCALIBRATED): MemoryModel {
  const engine = fsrs({ w: parameters })
  // The library's own curve works these out on every call, and a forecast makes tens of thousands.
  const { decay, factor } = computeDecayFactor(engine.parameters.w)
  const curve = (days: number, stability: number): number => (1 + (factor * days) / stability) ** decay
  const recall: MemoryModel['recall'] = (trace, day) =>
    trace ? curve(day - trace.reviewedOn, trace.stability) ** calibration.forgetting : 0
  return {
    recall,
    ask(trace, day) {
      const days = trace ? day - trace.reviewedOn : 0
      const expected = trace && curve(days, trace.stability)
      const right = engine.next_state(trace ?? null, days, GOOD, expected)
      const missed = engine.next_state(engine.next_state(trace ?? null, days, AGAIN, expected), 0, GOOD, 1)
      return {
        chance: trace ? recall(trace, day) : calibration.newKnown,
        right: { stability: right.stability, difficulty: right.difficulty, reviewedOn: day },
        missed: { stability: missed.stability, difficulty: missed.difficulty, reviewedOn: day },
      }
    },
  }
}

/** A miss costs a second answer. */
export function expectedAnswers({ chance }: Pick<Outcome, 'chance'>): number {
  return 2 - chance
}

/** The cards worth asking on `day`: first those that add most to expected recall on `examDay` for their effort. */
export function rankByGain<Card extends { readonly trace?: Trace }>(
  model: MemoryModel,
  cards: readonly Card[],
  day: number,
  examDay: number,
): Card[] {
  const gainOf = (trace: Trace | undefined): number => {
    if (trace && trace.reviewedOn >= day) return 0
    if (examDay - day > WORTH_ASKING.lastDays && model.recall(trace, day) > WORTH_ASKING.freshRecall) return 0
    const outcome = model.ask(trace, day)
    const { chance, right, missed } = outcome
    const after = chance * model.recall(right, examDay) + (1 - chance) * model.recall(missed, examDay)
    return (after - model.recall(trace, examDay)) / expectedAnswers(outcome)
  }
  const gainOfNew = gainOf(undefined)
  return cards
    .map((card) => ({ card, gain: card.trace ? gainOf(card.trace) : gainOfNew }))
    .filter(({ gain }) => gain >= WORTH_ASKING.minGain)
    .sort((a, b) => b.gain - a.gain)
    .map(({ card }) => card)
}
