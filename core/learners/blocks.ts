import { type RawBuilder, sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { Actor } from './learner.ts'

/** Whether either of the two has blocked the other. */
export function isBlocked({ learner }: Actor, other: RawBuilder<unknown> | LearnerId): RawBuilder<boolean> {
  return sql`exists (
    select from blocks
    where (blocks.learner_id = ${learner.id} and blocks.blocked_id = ${other})
      or (blocks.blocked_id = ${learner.id} and blocks.learner_id = ${other}))`
}
