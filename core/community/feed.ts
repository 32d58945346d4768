import { sql } from 'kysely'
import type { PostId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { allPosts, LIKE_COUNT, TAKER_COUNT } from './post.ts'
import { topicsOf } from './topics.ts'
import { isFriend, maySeePost } from './visibility.ts'

/** Ranking weights. Usefulness counts logarithmically, so that a stranger's popular post does not bury a friend's. */
const RANKING = { friend: 6, group: 4, topic: 3, perLike: 1, perTaker: 3, perDayOld: -0.1 }
const POOL = { days: 60, posts: 500 }

export type FeedFilter = 'all' | 'own'

/** The best of the recent posts by others that the learner has not seen. */
export async function nextInFeed(actor: LearnerScope): Promise<PostId | undefined> {
  const { tx, now, learner } = actor
  const weight = (name: keyof typeof RANKING) => sql.lit(RANKING[name])
  const isFromFriend = isFriend(actor, sql`posts.author_id`)
  const pool = allPosts(actor)
    .selectAll('posts')
    .where(await maySeePost(actor))
    .where('authorId', '<>', learner.id)
    .where('writtenAt', '>', later(now, -POOL.days * DAY_MS))
    .where(sql<boolean>`not exists (select from post_readings where learner_id = ${learner.id} and post_id = posts.id)`)
    .orderBy(sql`${isFromFriend} or audience = 'group'`, 'desc')
    .orderBy('writtenAt', 'desc')
    .limit(POOL.posts)
  const points = sql`
    case when ${isFromFriend} then ${weight('friend')} when audience = 'group' then ${weight('group')} else 0 end
    + case when topic in ${topicsOf(actor)} then ${weight('topic')} else 0 end
    + ln(1 + ${LIKE_COUNT} * ${weight('perLike')} + ${TAKER_COUNT} * ${weight('perTaker')})
    + extract(epoch from ${now}::timestamptz - written_at) * 1000 / ${sql.lit(DAY_MS)} * ${weight('perDayOld')}`
  const best = await tx
    .selectFrom(pool.as('posts'))
    .select('id')
    .orderBy(points, 'desc')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst()
  return best?.id
}

/** For leafing back through posts, seen or not. */
export async function postBefore(
  actor: LearnerScope,
  filter: FeedFilter,
  before?: PostId,
): Promise<PostId | undefined> {
  const post = await allPosts(actor)
    .select('posts.id')
    .where(await maySeePost(actor))
    .where('authorId', filter === 'own' ? '=' : '<>', actor.learner.id)
    .$if(before !== undefined, (query) => query.where(sql<boolean>`posts.id < ${before}`))
    .orderBy('posts.id', 'desc')
    .limit(1)
    .executeTakeFirst()
  return post?.id
}

/** The caller has loaded the post. */
export async function markSeen({ tx, learner }: LearnerScope, postId: PostId): Promise<void> {
  await tx
    .insertInto('postReadings')
    .values({ learnerId: learner.id, postId })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}
