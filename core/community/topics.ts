import { type RawBuilder, sql } from 'kysely'
import { hasTopic } from '../catalog/topics.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

/** Those that the learner chose, and those of the shared decks that they study. */
export function topicsOf({ learner }: LearnerScope): RawBuilder<unknown> {
  return sql`(
    select topic from topic_follows where learner_id = ${learner.id}
    union all select topic from enrollments join listings using (deck_id) where learner_id = ${learner.id})`
}

export async function followedTopics({ tx, learner }: LearnerScope): Promise<string[]> {
  const rows = await tx.selectFrom('topicFollows').select('topic').where('learnerId', '=', learner.id).execute()
  return rows.map(({ topic }) => topic)
}

export async function followTopic(actor: LearnerScope, topic: string, follows: boolean): Promise<NotFound | undefined> {
  if (!(await hasTopic(actor, topic))) return NOT_FOUND
  const row = { learnerId: actor.learner.id, topic }
  await actor.tx
    .deleteFrom('topicFollows')
    .where((follow) => follow.and(row))
    .execute()
  if (follows) await actor.tx.insertInto('topicFollows').values(row).execute()
  return undefined
}
