import type { Actor } from '../../learners/learner.ts'
import { drawCards, type Selection, weakCards } from '../../scheduling/queues.ts'
import { type Position, type RoundRules, withRepair } from '../round.ts'
import { startRound } from '../run-round.ts'

const SIZES = { weak: 15, test: 20 }

/** The learner's hardest cards, whether due or not. Only those that are due count as reviewed. */
export const weakRules: RoundRules<null> = {
  kind: 'weak',
  assists: true,
  schedules: 'due',
  settle({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    return {
      queue: attempt.outcome === 'wrong' ? withRepair(rest, item) : rest,
      rating: item.repair ? undefined : attempt.rating,
    }
  },
}

/** One try at each card, with no help, and the marks at the end. */
export const testRules: RoundRules<null> = {
  kind: 'test',
  assists: false,
  schedules: 'due',
  settle: ({ state, attempt }) => ({ queue: state.queue.slice(1), rating: attempt.rating }),
}

export async function startWeakWords(actor: Actor, selection: Selection): Promise<Position | undefined> {
  return startRound(actor, weakRules, { queue: await weakCards(actor, selection, SIZES.weak), extra: null })
}

export async function startTest(actor: Actor, selection: Selection, size = SIZES.test): Promise<Position | undefined> {
  const cards = await drawCards(actor, selection, size, actor.now.getTime())
  const oneANote = cards.filter((card, at) => cards.findIndex(({ noteId }) => noteId === card.noteId) === at)
  return startRound(actor, testRules, { queue: oneANote.map((card) => ({ ...card, way: 'checked' })), extra: null })
}
