import { createHash } from 'node:crypto'
import type { PostId } from '../../db/ids.ts'
import { listDecks, owns } from '../decks/decks.ts'
import { grant } from '../habits/grant.ts'
import { awardXp } from '../habits/xp.ts'
import { type Draft, startDraft, updateDraft } from '../importing/drafts/draft.ts'
import { setRows } from '../importing/drafts/rows.ts'
import { LAST_DECK, saveDraft } from '../importing/drafts/save.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { preferenceOf, setPreference } from '../learners/preferences.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { markSeen } from './feed.ts'
import { addFeedNews, addFeedNewsFor, leadWord } from './news.ts'
import { noteTakingPart } from './participation.ts'
import { loadPost, type Post, pairText, wrote } from './post.ts'

const THANKS = { xp: 10, readersForBadge: 3, badge: 'helpful-lesson' }

export async function likePost(actor: LearnerScope, id: PostId, likes: boolean): Promise<Refusal | undefined> {
  const post = await loadPost(actor, id)
  if (isRefusal(post)) return post
  if (wrote(actor, post)) return refuse('own-post')
  if (likes === post.isLiked) return undefined
  const before = await updateReading(actor, id, { likes })
  if (before.likes !== null) return undefined
  await addFeedNewsFor(actor, post.authorId, { about: 'liked', word: leadWord(post) })
  await noteTakingPart(actor)
  return undefined
}

/**
 * Adds a post's words to the learner's deck of this name. It goes through a draft, for that one's duplicate rules and
 * undo. The photo stays with the post, so that it goes when the post does.
 */
export async function takeWords(actor: LearnerScope, id: PostId, deckName: string): Promise<Draft | Refusal> {
  const post = await loadPost(actor, id)
  if (isRefusal(post)) return post
  const deck = (await listDecks(actor)).find((each) => owns(actor, each) && each.name === deckName)
  const source = { kind: 'text', text: post.words.map(pairText).join('\n') } as const
  const draft = await startDraft(actor, { name: deckName, deckId: deck?.id, source })
  await setRows(
    actor,
    draft,
    post.words.map((note) => ({ note })),
  )
  await updateDraft(actor, draft, { state: 'open' })
  const usualDeckId = preferenceOf(actor, LAST_DECK)
  const refusal = await saveDraft(actor, draft)
  if (refusal) return refusal
  await setPreference(actor, LAST_DECK, usualDeckId)
  if (!wrote(actor, post) && !(await updateReading(actor, id, { tookWords: true })).tookWords) {
    await thankAuthor(actor, post)
    await noteTakingPart(actor)
  }
  return draft
}

/** Returns the row as it was before. */
async function updateReading(actor: LearnerScope, postId: PostId, changes: { likes: boolean } | { tookWords: true }) {
  const { tx, learner } = actor
  const key = { learnerId: learner.id, postId }
  await markSeen(actor, postId)
  const before = await tx
    .selectFrom('postReadings')
    .selectAll()
    .where((row) => row.and(key))
    .executeTakeFirstOrThrow()
  await tx
    .updateTable('postReadings')
    .set(changes)
    .where((row) => row.and(key))
    .execute()
  return before
}

/** An author is paid once for each reader whom they have helped, however many posts that reader takes. */
async function thankAuthor(reader: LearnerScope, post: Post): Promise<void> {
  const author = await lockLearner(reader, post.authorId)
  if (!author) return
  const cause = `helped:${await readerHash(reader)}`
  const { xp } = await awardXp(author, { cause, source: 'community', amount: THANKS.xp })
  await addFeedNews(author, { about: 'taken', word: leadWord(post), xp })
  const helped = await author.tx
    .selectFrom('xpEntries')
    .select('cause')
    .where('learnerId', '=', post.authorId)
    .where('cause', 'like', 'helped:%')
    .limit(THANKS.readersForBadge)
    .execute()
  if (helped.length === THANKS.readersForBadge) await grant(author, THANKS.badge, { badge: { name: THANKS.badge } })
}

/**
 * A short hash of the reader's account. It survives deleting the account and coming back, but is too short to identify
 * them.
 */
async function readerHash({ tx, learner }: LearnerScope): Promise<string> {
  const first = await tx
    .selectFrom('accounts')
    .select(['platform', 'workspace', 'userId'])
    .where('learnerId', '=', learner.id)
    .orderBy('id')
    .executeTakeFirstOrThrow()
  return createHash('sha256').update(JSON.stringify(first)).digest('hex').slice(0, 4)
}
