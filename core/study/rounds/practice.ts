import type { DeckId } from '../../../db/ids.ts'
import type { CardKey } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { drawCards, type Selection, weakCards } from '../../scheduling/queues.ts'
import { type Position, type RoundRules, withRepair } from '../round.ts'
import { startRound } from '../run-round.ts'

const SIZES = { weak: 15, test: 20 }
/** Enough to fill a test from notes that are studied both ways. */
const DRAWN_PER_QUESTION = 2

export interface PracticeExtra {
  /** Another round keeps to the same deck. */
  readonly deckId?: DeckId
}

/** The learner's hardest cards, whether due or not. Only those that are due count as reviewed. */
export const weakRules: RoundRules<PracticeExtra> = {
  kind: 'weak',
  assists: true,
  schedules: 'due',
  afterAttempt({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    return {
      queue: attempt.outcome === 'wrong' ? withRepair(rest, item) : rest,
      rating: item.repair ? undefined : attempt.rating,
    }
  },
}

/** One try at each card, with no help, and the marks at the end. */
export const testRules: RoundRules<PracticeExtra> = {
  kind: 'test',
  assists: false,
  schedules: 'due',
  afterAttempt: ({ state, attempt }) => ({ queue: state.queue.slice(1), rating: attempt.rating }),
}

export async function startWeakWords(actor: LearnerScope, selection: Selection): Promise<Position | undefined> {
  return startRound(actor, weakRules, {
    queue: oneANote(await weakCards(actor, selection, SIZES.weak)),
    extra: { deckId: selection.deckIds?.[0] },
  })
}

export async function startTest(
  actor: LearnerScope,
  selection: Selection,
  size = SIZES.test,
): Promise<Position | undefined> {
  const drawn = await drawCards(actor, selection, size * DRAWN_PER_QUESTION, actor.now.getTime())
  const cards = oneANote(drawn).slice(0, size)
  return startRound(actor, testRules, {
    queue: cards.map((card) => ({ ...card, way: 'checked' })),
    extra: { deckId: selection.deckIds?.[0] },
  })
}

/** A second card of a note would have been given away by the first. */
function oneANote(cards: readonly CardKey[]): CardKey[] {
  return cards.filter((card, at) => cards.findIndex(({ noteId }) => noteId === card.noteId) === at)
}
