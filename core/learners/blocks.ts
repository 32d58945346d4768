import { type RawBuilder, sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from './learner.ts'

/** Whether either of the two has blocked the other. */
export function isBlocked({ learner }: LearnerScope, other: RawBuilder<unknown> | LearnerId): RawBuilder<boolean> {
  return sql`exists (
    select from blocks
    where (blocks.learner_id = ${learner.id} and blocks.blocked_id = ${other})
      or (blocks.blocked_id = ${learner.id} and blocks.learner_id = ${other}))`
}

export async function blockedEitherWay({ tx, learner }: LearnerScope): Promise<Set<LearnerId>> {
  const { rows } = await sql<{ id: LearnerId }>`
    select blocked_id as id from blocks where learner_id = ${learner.id}
    union select learner_id from blocks where blocked_id = ${learner.id}`.execute(tx)
  return new Set(rows.map(({ id }) => id))
}
