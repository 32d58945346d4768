import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import { owns } from '../decks/decks.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { type Listing, loadListing } from './listing.ts'

export interface Popularity {
  readonly learners: number
  readonly ratings: number
  /** The mean, or 0 with no ratings. */
  readonly stars: number
}

export interface AuthorFigures extends Popularity {
  /** Learners who answered one of its cards in the last `ACTIVE_DAYS`. */
  readonly active: number
  readonly copies: number
  /** Of the author, not of the deck. */
  readonly followers: number
}

export const UNKNOWN: Popularity = { learners: 0, ratings: 0, stars: 0 }
export const ACTIVE_DAYS = 7

const LEARNERS = sql`enrollments where deck_id = decks.id and learner_id is distinct from decks.owner_id`

/** For a query on `decks`. Counted on reading, so that studying writes to no shared row. */
export const POPULARITY_COLUMNS = [
  sql<number>`(select count(*) from ${LEARNERS})`.as('learners'),
  sql<number>`(select count(*) from deck_ratings where deck_id = decks.id)`.as('ratings'),
  sql<number>`(select coalesce(avg(stars), 0)::float8 from deck_ratings where deck_id = decks.id)`.as('stars'),
] as const

export async function popularityOf({ tx }: Scope, id: DeckId | undefined): Promise<Popularity> {
  return id ? tx.selectFrom('decks').select(POPULARITY_COLUMNS).where('id', '=', id).executeTakeFirstOrThrow() : UNKNOWN
}

/** The caller has checked that the deck is the learner's own. */
export function authorFigures(actor: LearnerScope, id: DeckId): Promise<AuthorFigures> {
  const active = sql<number>`(select count(*) from ${LEARNERS} and exists (
    select from reviews join notes on notes.id = note_id
    where reviews.learner_id = enrollments.learner_id and notes.deck_id = decks.id
      and day > ${todayOf(actor)}::date - ${ACTIVE_DAYS}::integer))`
  return actor.tx
    .selectFrom('decks')
    .select(POPULARITY_COLUMNS)
    .select(active.as('active'))
    .select(sql<number>`(select count(*) from deck_forks where source_id = decks.id)`.as('copies'))
    .select(sql<number>`(select count(*) from author_follows where author_id = decks.owner_id)`.as('followers'))
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
}

export function mayRate(actor: LearnerScope, listing: Pick<Listing, 'isFollowed' | 'isOffered' | 'ownerId'>): boolean {
  return listing.isFollowed && listing.isOffered && !owns(actor, listing)
}

export async function ownRating({ tx, learner }: LearnerScope, deckId: DeckId): Promise<number | undefined> {
  const rating = await tx
    .selectFrom('deckRatings')
    .select('stars')
    .where((where) => where.and({ deckId, learnerId: learner.id }))
    .executeTakeFirst()
  return rating?.stars
}

/** The first rating stands. */
export async function rateDeck(actor: LearnerScope, deckId: DeckId, stars: number): Promise<Listing | Refusal> {
  const listing = await loadListing(actor, deckId)
  if (isRefusal(listing)) return listing
  if (!mayRate(actor, listing)) return refuse('cannot-rate')
  await actor.tx
    .insertInto('deckRatings')
    .values({ learnerId: actor.learner.id, deckId, stars })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return listing
}
