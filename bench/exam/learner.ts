import { default_w, fsrs } from 'ts-fsrs'
import { AGAIN, GOOD } from '../../core/scheduling/schedule.ts'
import { seededRandom } from '../../lib/random.ts'
import { mean } from '../../lib/statistics.ts'

/** The FSRS-6 parameters that a simulated learner really has, and the share of new cards that they already know. */
export interface Person {
  readonly parameters: readonly number[]
  readonly newKnown: number
}

function withChanges(changes: Record<number, number>): number[] {
  return default_w.map((weight, at) => changes[at] ?? weight)
}

export const PEOPLE = {
  default: { parameters: default_w, newKnown: 0.4 },
  // First stabilities are halved, they grow more slowly, and the curve is steeper.
  forgetful: { parameters: withChanges({ 0: 0.1, 1: 0.6, 2: 1.1, 3: 4, 8: 1.5, 20: 0.22 }), newKnown: 0.25 },
  retentive: { parameters: withChanges({ 0: 0.6, 1: 3, 2: 6, 3: 16, 8: 2.1, 20: 0.12 }), newKnown: 0.55 },
} satisfies Record<string, Person>

export interface State {
  readonly stability: number
  readonly difficulty: number
  readonly day: number
}

export type Learner = ReturnType<typeof simulatedLearner>

/**
 * Uses ts-fsrs directly, and nothing of the planner. Each card has its own stream of luck, so two policies that ask
 * the same cards on the same days get the same answers.
 */
export function simulatedLearner({ parameters, newKnown }: Person, cards: number, seed: string) {
  const engine = fsrs({ w: parameters })
  const states: (State | undefined)[] = Array.from({ length: cards }, () => undefined)
  const luck = states.map((_, card) => seededRandom(seed, card))
  const recall = (state: State | undefined, day: number): number =>
    state ? engine.forgetting_curve(day - state.day, state.stability) : 0
  return {
    /** A repeat on the same day is always right, so a miss costs two answers. */
    answer(card: number, day: number): boolean {
      const state = states[card]
      const isRight = state?.day === day || (luck[card]?.() ?? 1) < (state ? recall(state, day) : newKnown)
      states[card] = { ...engine.next_state(state ?? null, day - (state?.day ?? day), isRight ? GOOD : AGAIN), day }
      return isRight
    },
    recallOn: (day: number): number => mean(states.map((state) => recall(state, day))),
  }
}
