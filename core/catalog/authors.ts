import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { type DeckId, deckId, type LearnerId } from '../../db/ids.ts'
import { owns } from '../decks/decks.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { nicknameIn } from '../learners/nickname.ts'
import type { TaskKind } from '../learners/outbox.ts'
import { isRefusal, NOT_FOUND, type NotFound } from '../refusal.ts'
import { type CoreDeps, inScope } from '../scope.ts'
import { isFindable, type Listing, listedDecks, loadListing } from './listing.ts'

export interface Author {
  readonly id: LearnerId
  readonly nickname: string
  readonly isFollowed: boolean
}

export const ANNOUNCE_DECK: TaskKind<{ deckId: DeckId }> = {
  name: 'announce-deck',
  schema: z.object({ deckId }),
  lane: 'chores',
}

export const NEW_DECK: NewsKind<{ author: string; name: string; code: string }> = {
  name: 'author-deck',
  schema: z.object({ author: z.string(), name: z.string(), code: z.string() }),
}

export function hasAuthorPage(
  actor: LearnerScope,
  listing: Pick<Listing, 'author' | 'ownerId' | 'isOffered'>,
): boolean {
  return listing.isOffered && listing.author !== null && !owns(actor, listing)
}

/** An author is reached only through a deck that the learner may see, so people cannot be listed or probed. */
export async function loadAuthor(actor: LearnerScope, through: DeckId): Promise<Author | NotFound> {
  const listing = await loadListing(actor, through)
  if (isRefusal(listing) || !hasAuthorPage(actor, listing) || !listing.ownerId || !listing.author) return NOT_FOUND
  const follow = await actor.tx
    .selectFrom('authorFollows')
    .select('authorId')
    .where('learnerId', '=', actor.learner.id)
    .where('authorId', '=', listing.ownerId)
    .executeTakeFirst()
  return { id: listing.ownerId, nickname: listing.author, isFollowed: follow !== undefined }
}

export async function setFollowing(
  { tx, learner }: LearnerScope,
  author: Author,
  isFollowed: boolean,
): Promise<Author> {
  const follow = { learnerId: learner.id, authorId: author.id }
  if (isFollowed && !author.isFollowed) await tx.insertInto('authorFollows').values(follow).execute()
  if (!isFollowed) {
    await tx
      .deleteFrom('authorFollows')
      .where((where) => where.and(follow))
      .execute()
  }
  return { ...author, isFollowed }
}

/** Tells those of the author's followers who could find the deck by themselves. */
export async function announceDeck(core: CoreDeps, id: DeckId): Promise<void> {
  const followers = await inScope(core, ({ tx }) =>
    tx
      .selectFrom('authorFollows')
      .innerJoin('decks', 'decks.ownerId', 'authorFollows.authorId')
      .select('learnerId')
      .where('decks.id', '=', id)
      .execute(),
  )
  for (const { learnerId } of followers) {
    await inScope(core, async (scope) => {
      const follower = await lockLearner(scope, learnerId)
      if (follower) await notifyFollowers(follower, id)
    })
  }
}

async function notifyFollowers(follower: LearnerScope, id: DeckId): Promise<void> {
  const deck = await listedDecks(follower)
    .select(['decks.name', 'code', nicknameIn('authors').as('author')])
    .where('decks.id', '=', id)
    .where(await isFindable(follower))
    .executeTakeFirst()
  const news = NEW_DECK.schema.safeParse(deck).data
  const isTold = follower.learner.news.some(({ data }) => isDeepStrictEqual(data, news))
  if (news && !isTold) await addNews(follower, NEW_DECK, news)
}
