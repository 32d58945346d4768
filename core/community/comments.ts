import { isDeepStrictEqual } from 'node:util'
import type { CommentId, LearnerId, PostId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { CommentBody } from '../../db/tables/community.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { habitSummaryOf } from '../habits/summary.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import { checkTerms } from '../learners/blocked-terms.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { loadPage, type Page } from '../paging.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import { addFeedNews, leadWord } from './news.ts'
import { countWriting, noteTakingPart, writtenToday } from './participation.ts'
import { allPosts, loadPost, type Post, wrote } from './post.ts'
import { maySeeComment, maySeePost, shownName, workspaceOf } from './visibility.ts'

export type { CommentBody }

export const COMMENTING = { characters: 300, perDay: 50, perPage: 5 }

/** A comment as one learner sees it. */
export interface Comment {
  readonly id: CommentId
  readonly postId: PostId
  readonly postAuthorId: LearnerId
  readonly authorId: LearnerId
  readonly author: string | null
  readonly body: CommentBody
  readonly hiddenAt: Date | null
}

/** The caller must check that the posts themselves are visible. */
function visibleComments(actor: LearnerScope) {
  return allPosts(actor)
    .innerJoin('comments', 'comments.postId', 'posts.id')
    .innerJoin('learners as commenters', 'commenters.id', 'comments.authorId')
    .select(['comments.id', 'postId', 'comments.authorId', 'body', 'comments.hiddenAt'])
    .select(['posts.authorId as postAuthorId', shownName(actor, 'commenters').as('author')])
    .where(maySeeComment(actor))
}

export async function loadComment(actor: LearnerScope, id: CommentId): Promise<Comment | NotFound> {
  const isReadable = await maySeePost(actor)
  return (await visibleComments(actor).where('comments.id', '=', id).where(isReadable).executeTakeFirst()) ?? NOT_FOUND
}

export async function countComments(actor: LearnerScope, post: Post): Promise<number> {
  const { count } = await visibleComments(actor)
    .clearSelect()
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('postId', '=', post.id)
    .executeTakeFirstOrThrow()
  return count
}

/** The newest first. */
export async function pageOfComments(actor: LearnerScope, post: Post, index: number): Promise<Page<Comment>> {
  const newest = visibleComments(actor).where('postId', '=', post.id).orderBy('comments.id', 'desc')
  return loadPage({ index, size: COMMENTING.perPage, total: await countComments(actor, post) }, (offset, limit) =>
    newest.offset(offset).limit(limit).execute(),
  )
}

export async function writeComment(actor: AccountScope, postId: PostId, text: string): Promise<Post | Refusal> {
  const post = await loadPost(actor, postId)
  if (isRefusal(post)) return post
  const refusal = post.audience === 'everyone' ? await checkTerms(actor, [text]) : undefined
  return refusal ?? addComment(actor, post, { text })
}

/** A sticker is a badge that the learner owns. */
export async function stickBadge(actor: AccountScope, postId: PostId, name: string): Promise<Post | Refusal> {
  const post = await loadPost(actor, postId)
  const owned = (await habitSummaryOf(actor)).badges.find((badge) => badge.name === name)
  if (isRefusal(post) || !owned) return NOT_FOUND
  const { day, ...badge } = owned
  return addComment(actor, post, { badge })
}

/** A comment is its writer's to delete, and so is any under their own post. */
export function mayDelete(actor: LearnerScope, comment: Comment): boolean {
  return wrote(actor, comment) || comment.postAuthorId === actor.learner.id
}

export async function deleteComment(actor: LearnerScope, id: CommentId): Promise<Comment | NotFound> {
  const comment = await loadComment(actor, id)
  if (isRefusal(comment) || !mayDelete(actor, comment)) return NOT_FOUND
  await actor.tx.deleteFrom('comments').where('id', '=', id).execute()
  return comment
}

async function addComment(actor: AccountScope, post: Post, body: CommentBody): Promise<Post | Refusal> {
  const { tx, now, learner } = actor
  const recent = await tx
    .selectFrom('comments')
    .select('body')
    .where('postId', '=', post.id)
    .where('authorId', '=', learner.id)
    .where('writtenAt', '>', later(now, -DAY_MS))
    .execute()
  if (recent.some((earlier) => isDeepStrictEqual(earlier.body, body))) return post
  if ((await writtenToday(actor, 'comments')) >= COMMENTING.perDay)
    return refuse('too-many-comments', { limit: COMMENTING.perDay })
  const { id } = await tx
    .insertInto('comments')
    .values({
      postId: post.id,
      authorId: learner.id,
      body: json(body),
      workspace: workspaceOf(actor),
      writtenAt: now,
    })
    .returning('id')
    .executeTakeFirstOrThrow()
  await countWriting(actor, 'comments')
  if (wrote(actor, post)) return post
  const author = await lockLearner(actor, post.authorId)
  if (author && !isRefusal(await loadComment(author, id))) {
    await addFeedNews(author, { about: 'commented', word: leadWord(post) })
  }
  await noteTakingPart(actor)
  return post
}
