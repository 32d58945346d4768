import { sql } from 'kysely'
import type { CardKey } from '../decks/cards.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { newCardsQuery, type Selection } from './queues.ts'

/** New cards from each deck in turn, so that a big old deck does not keep a later one waiting. */
export async function sharedNewCards(actor: LearnerScope, selection: Selection, limit: number): Promise<CardKey[]> {
  if (limit <= 0) return []
  const ofDeck = newCardsQuery(actor, selection).where(sql<boolean>`notes.deck_id = taken.deck_id`).limit(limit)
  // With more decks than cards, those that get one change from day to day.
  const { rows } = await sql<CardKey>`
    select note_id, slot from (
      select note_id, slot, deck_id, created_at, row_number() over (partition by deck_id order by note_id) as turn
      from enrollments taken cross join lateral ${ofDeck} fresh
      where learner_id = ${actor.learner.id}
        and (${selection.deckIds ?? null}::bigint[] is null or deck_id = any(${selection.deckIds ?? null}))
    ) as dealt
    order by turn,
      case when count(*) filter (where turn = 1) over () > ${limit} then md5(deck_id || ${todayOf(actor)}::text) end,
      created_at, deck_id
    limit ${limit}`.execute(actor.tx)
  return rows
}
