import { sql } from 'kysely'
import type { LearnerId, PostId } from '../../db/ids.ts'
import type { Audience, Word } from '../../db/tables/community.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import { maySeePost, shownName } from './visibility.ts'

export type { Audience, Word }

/** A post as one learner sees it. */
export interface Post {
  readonly id: PostId
  readonly authorId: LearnerId
  readonly author: string | null
  readonly photoHash: string
  readonly caption: string
  readonly words: Word[]
  readonly topic: string | null
  readonly audience: Audience
  readonly groupName: string | null
  readonly writtenAt: Date
  readonly hiddenAt: Date | null
  readonly likeCount: number
  readonly takerCount: number
  readonly isLiked: boolean
}

export const LIKE_COUNT = sql<number>`(select count(*) from post_readings where post_id = posts.id and likes)`
export const TAKER_COUNT = sql<number>`(select count(*) from post_readings where post_id = posts.id and took_words)`

/** To be narrowed by `maySeePost`. */
export function allPosts({ tx }: LearnerScope) {
  return tx.selectFrom('posts').innerJoin('learners as authors', 'authors.id', 'posts.authorId')
}

/** The one way to a post. To anyone outside its audience it does not exist. */
export async function loadPost(actor: LearnerScope, id: PostId): Promise<Post | NotFound> {
  const isLiked = sql<boolean>`exists (
    select from post_readings where post_id = posts.id and learner_id = ${actor.learner.id} and likes)`
  const post = await allPosts(actor)
    .leftJoin('groups', 'groups.id', 'posts.groupId')
    .select(['posts.id', 'authorId', 'photoHash', 'caption', 'words', 'topic', 'audience', 'writtenAt', 'hiddenAt'])
    .select([shownName(actor, 'authors').as('author'), 'groups.name as groupName'])
    .select([LIKE_COUNT.as('likeCount'), TAKER_COUNT.as('takerCount'), isLiked.as('isLiked')])
    .where('posts.id', '=', id)
    .where(await maySeePost(actor))
    .$narrowType<{ audience: Audience }>()
    .executeTakeFirst()
  return post ?? NOT_FOUND
}

export function wrote({ learner }: LearnerScope, { authorId }: { authorId: LearnerId | null }): boolean {
  return authorId === learner.id
}

/** Its comments go with it. Words that others took stay theirs. */
export async function deletePost({ tx, learner }: LearnerScope, id: PostId): Promise<NotFound | undefined> {
  const gone = await tx
    .deleteFrom('posts')
    .where((post) => post.and({ id, authorId: learner.id }))
    .returning('id')
    .executeTakeFirst()
  return gone ? undefined : NOT_FOUND
}

export function textsOf({ caption, words }: Pick<Post, 'caption' | 'words'>): string[] {
  return [caption, ...words.map(pairText)].filter(Boolean)
}

export function pairText({ front, back }: Word): string {
  return `${front} - ${back}`
}
