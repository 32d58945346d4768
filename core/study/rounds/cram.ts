import { sql } from 'kysely'
import type { CardKey } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isAskable, type Selection, studiedCards } from '../../scheduling/queues.ts'
import { MAX_ROUND_CARDS, type Position, type RoundRules, withRepair } from '../round.ts'
import { startRound } from '../run-round.ts'

export interface CramExtra {
  readonly selection: Selection
  /** A big deck is crammed in parts. These count the cards before this part, and in all. */
  readonly before: number
  readonly total: number
  /** The last card of this part, if another follows. */
  readonly last?: CardKey
}

/** Every card once, and a miss until it is right. As in a review, only new and due cards are rescheduled. */
export const cramRules: RoundRules<CramExtra> = {
  kind: 'cram',
  assists: true,
  schedules: 'due-and-new',
  afterAttempt({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    return {
      queue: attempt.outcome === 'wrong' ? withRepair(rest, item) : rest,
      rating: item.repair ? undefined : attempt.rating,
    }
  },
}

/** In the deck's order, but slot by slot, which keeps a note's cards apart. */
export async function startCram(
  actor: LearnerScope,
  selection: Selection,
  after?: CardKey,
): Promise<Position | undefined> {
  const placeOf = (slot: unknown, id: unknown) => sql`(abs(${slot}::smallint), ${slot}::smallint, ${id}::bigint)`
  const place = placeOf(sql.ref('card.slot'), sql.ref('notes.id'))
  const isAhead = after ? sql<boolean>`${place} > ${placeOf(after.slot, after.noteId)}` : sql<boolean>`true`
  const cards = studiedCards(actor, selection).where(isAskable(actor))
  const { total, ahead } = await cards
    .select([sql<number>`count(*)`.as('total'), sql<number>`count(*) filter (where ${isAhead})`.as('ahead')])
    .executeTakeFirstOrThrow()
  const queue = await cards
    .select(['notes.id as noteId', 'card.slot'])
    .where(isAhead)
    .orderBy(sql`abs(card.slot), card.slot, notes.id`)
    .limit(MAX_ROUND_CARDS)
    .execute()
  const last = ahead > queue.length ? queue.at(-1) : undefined
  return startRound(actor, cramRules, { queue, extra: { selection, before: total - ahead, total, last } })
}
