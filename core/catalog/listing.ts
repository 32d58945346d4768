import { type RawBuilder, sql } from 'kysely'
import type { DeckId, LearnerId } from '../../db/ids.ts'
import type { Level, Visibility } from '../../db/tables/catalog.ts'
import type { DeckFacts } from '../decks/decks.ts'
import { isBlocked } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameIn } from '../learners/nickname.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import { isPublicSharingOn } from './operator-controls.ts'

export type { Level, Visibility }

/** A stored deck as the catalogue shows it to one learner. */
export interface Listing extends DeckFacts {
  readonly id: DeckId
  readonly origin: string | null
  readonly ownerId: LearnerId | null
  /** The author's nickname. */
  readonly author: string | null
  readonly noteCount: number
  readonly visibility: Visibility
  readonly level: Level | null
  readonly topic: string | null
  readonly isHidden: boolean
  /** Whether the learner could follow it today. Its owner and its followers see the page even if not. */
  readonly isOffered: boolean
  readonly isFollowed: boolean
}

/** A condition on `listedDecks`: the decks that this learner can find without a link. */
export async function isFindable(actor: LearnerScope): Promise<RawBuilder<boolean>> {
  const { id } = actor.learner
  return sql`(${isLive(actor)} and case listings.visibility
    when 'public' then ${await isPublicSharingOn(actor)}
    when 'group' then ${isMember(id)} and ${isMember(sql`decks.owner_id`)}
    when 'workspace' then (listings.platform, listings.workspace) in (
      select platform, workspace from accounts where learner_id = ${id})
    else false end)`
}

export function listedDecks({ tx }: LearnerScope) {
  return tx
    .selectFrom('decks')
    .leftJoin('listings', 'listings.deckId', 'decks.id')
    .leftJoin('learners as authors', 'authors.id', 'decks.ownerId')
}

/** The one place that decides who may see a deck's page, and so try, follow, copy, rate or report it. */
export async function loadListing(actor: LearnerScope, id: DeckId): Promise<Listing | NotFound> {
  const mine = sql`learner_id = ${actor.learner.id} and deck_id = decks.id`
  const hasLink = sql`listings.visibility = 'link' and exists (select from deck_passes where ${mine})`
  const isOffered = sql<boolean>`coalesce(
    decks.origin is not null or ${await isFindable(actor)} or (${isLive(actor)} and ${hasLink}), false)`
  const listing = await listedDecks(actor)
    .select(['decks.id', 'origin', 'ownerId', 'decks.name', 'description', 'frontLanguage', 'backLanguage'])
    .select(['noteCount', 'level', 'topic', nicknameIn('authors').as('author'), isOffered.as('isOffered')])
    .select(sql<Visibility>`coalesce(visibility, 'private')`.as('visibility'))
    .select(sql<boolean>`hidden_at is not null`.as('isHidden'))
    .select(sql<boolean>`exists (select from enrollments where ${mine})`.as('isFollowed'))
    .where('decks.id', '=', id)
    .executeTakeFirst()
  return listing && (listing.isOffered || listing.isFollowed) ? listing : NOT_FOUND
}

function isLive(actor: LearnerScope): RawBuilder<boolean> {
  return sql`decks.deleted_at is null and listings.hidden_at is null
    and (authors.suspended_until is null or authors.suspended_until <= ${actor.now})
    and not ${isBlocked(actor, sql.ref('decks.owner_id'))}`
}

function isMember(learner: LearnerId | RawBuilder<unknown>): RawBuilder<boolean> {
  return sql`exists (
    select from group_members
    where group_id = listings.group_id and learner_id = ${learner} and role in ('owner', 'moderator', 'member'))`
}
