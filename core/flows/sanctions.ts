import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'

/**
 * Copies the learner's bans from groups, the blocks against them and a bar on their reports to someone who starts
 * afresh in their place. Returns whether there were any.
 */
export async function passOnSanctions({ tx, now, learner }: LearnerScope, heirId: LearnerId): Promise<boolean> {
  const { rows } = await sql`
    with banned as (
      insert into group_members (group_id, learner_id, role, accepted_terms, shares_results, since)
      select group_id, ${heirId}, role, accepted_terms, false, since from group_members
      where learner_id = ${learner.id} and role = 'banned' returning 1
    ), blocked as (
      insert into blocks (learner_id, blocked_id, shown_as)
      select learner_id, ${heirId}, shown_as from blocks where blocked_id = ${learner.id} returning 1
    ), barred as (
      insert into report_bars (learner_id, until)
      select ${heirId}, until from report_bars
      where learner_id = ${learner.id} and until > ${now} returning 1
    )
    table banned union table blocked union table barred`.execute(tx)
  return rows.length > 0
}
