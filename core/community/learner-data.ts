import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { isBlocked } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { listBlocked } from './blocking.ts'

export const communityData: LearnerData = {
  tables: ['friendWishes', 'friendCodes', 'blocks', 'topicFollows', 'posts', 'postReadings', 'comments'],

  async merge(into, from) {
    const { tx, learner } = into
    await mergePeople(into, from)
    await sql`
      insert into topic_follows (learner_id, topic)
      select ${learner.id}, topic from topic_follows where learner_id = ${from}
      on conflict do nothing`.execute(tx)
    await sql`
      delete from posts where author_id = ${from} and audience is null
      and exists (select from posts where author_id = ${learner.id} and audience is null)`.execute(tx)
    for (const table of ['posts', 'comments'] as const) {
      await tx.updateTable(table).set({ authorId: learner.id }).where('authorId', '=', from).execute()
    }
    await sql`
      insert into post_readings as own (learner_id, post_id, likes, took_words)
      select ${learner.id}, post_id, likes, took_words from post_readings where learner_id = ${from}
      on conflict (learner_id, post_id) do update set
        likes = greatest(own.likes, excluded.likes), took_words = own.took_words or excluded.took_words`.execute(tx)
    // One account's likes of the other's posts would become likes of the learner's own.
    await sql`
      delete from post_readings
      where learner_id = ${learner.id} and post_id in (select id from posts where author_id = ${learner.id})`.execute(
      tx,
    )
  },

  async export(actor) {
    const { tx, learner } = actor
    return {
      posts: await tx.selectFrom('posts').selectAll().where('authorId', '=', learner.id).orderBy('id').execute(),
      comments: await tx.selectFrom('comments').selectAll().where('authorId', '=', learner.id).orderBy('id').execute(),
      postsSeen: await tx.selectFrom('postReadings').selectAll().where('learnerId', '=', learner.id).execute(),
      friendsAndRequests: await tx.selectFrom('friendWishes').selectAll().where('learnerId', '=', learner.id).execute(),
      friendCode: await tx.selectFrom('friendCodes').select('code').where('learnerId', '=', learner.id).execute(),
      blocked: await listBlocked(actor),
      topicsFollowed: await tx.selectFrom('topicFollows').select('topic').where('learnerId', '=', learner.id).execute(),
    }
  },

  media: sql`select photo_hash as hash, author_id as learner_id from posts`,
}

/** A block by or against either account holds for both, and ends any friendship across it. */
async function mergePeople(into: LearnerScope, from: LearnerId): Promise<void> {
  const { tx, learner } = into
  const pairs = [
    ['friend_wishes', 'friend_id', 'created_at'],
    ['blocks', 'blocked_id', 'shown_as'],
  ] as const
  const renamed = (column: string) => sql`coalesce(nullif(${sql.ref(column)}, ${from}), ${learner.id})`
  for (const [table, other, detail] of pairs) {
    await sql`
      insert into ${sql.table(table)} (learner_id, ${sql.ref(other)}, ${sql.ref(detail)})
      select ${renamed('learner_id')}, ${renamed(other)}, ${sql.ref(detail)} from ${sql.table(table)}
      where (learner_id = ${from} or ${sql.ref(other)} = ${from}) and ${renamed('learner_id')} <> ${renamed(other)}
      on conflict do nothing`.execute(tx)
  }
  await sql`
    delete from friend_wishes
    where (learner_id = ${learner.id} and ${isBlocked(into, sql`friend_wishes.friend_id`)})
      or (friend_id = ${learner.id} and ${isBlocked(into, sql`friend_wishes.learner_id`)})`.execute(tx)
  await sql`
    update friend_codes set learner_id = ${learner.id}
    where learner_id = ${from} and not exists (select from friend_codes where learner_id = ${learner.id})`.execute(tx)
}
