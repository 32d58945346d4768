import { commentId, type LearnerId, learnerId, postId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../refusal.ts'
import { loadComment } from './comments.ts'
import { loadAcquaintance, unfriend } from './friends.ts'
import { loadPost } from './post.ts'

/** A person is blocked by way of something that the learner can see, so that ids cannot be probed for names. */
export const BLOCK_BY = ['post', 'comment', 'person'] as const
export type BlockBy = (typeof BLOCK_BY)[number]

export interface Blocked {
  readonly blockedId: LearnerId
  readonly shownAs: string | null
}

export async function whoIsBehind(actor: LearnerScope, by: BlockBy, id: number): Promise<Blocked | Refusal> {
  if (by === 'person') {
    const person = await loadAcquaintance(actor, learnerId.parse(id))
    return isRefusal(person) ? person : { blockedId: person.id, shownAs: person.name }
  }
  const writing = await (by === 'post' ? loadPost(actor, postId.parse(id)) : loadComment(actor, commentId.parse(id)))
  if (isRefusal(writing) || writing.authorId === actor.learner.id) return NOT_FOUND
  return { blockedId: writing.authorId, shownAs: writing.author }
}

/** From now on neither sees the other's posts, comments, shared decks or name in a table, nor can ask to be friends. */
export async function block(actor: LearnerScope, by: BlockBy, id: number): Promise<Blocked | Refusal> {
  const other = await whoIsBehind(actor, by, id)
  if (isRefusal(other)) return other
  await actor.tx
    .insertInto('blocks')
    .values({ ...other, learnerId: actor.learner.id })
    .execute()
  await unfriend(actor, other.blockedId)
  return other
}

export async function unblock({ tx, learner }: LearnerScope, blockedId: LearnerId): Promise<void> {
  await tx
    .deleteFrom('blocks')
    .where((row) => row.and({ learnerId: learner.id, blockedId }))
    .execute()
}

export function listBlocked({ tx, learner }: LearnerScope): Promise<Blocked[]> {
  const own = tx.selectFrom('blocks').where('learnerId', '=', learner.id)
  return own.select(['blockedId', 'shownAs']).orderBy('shownAs').orderBy('blockedId').execute()
}
