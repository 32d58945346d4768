import { sql } from 'kysely'
import type { AccountId, LearnerId } from '../../db/ids.ts'
import type { Account, LearnerScope } from '../learners/learner.ts'
import { unlinkAccount } from '../learners/linked-accounts.ts'
import { isRefusal, type Refusal } from '../refusal.ts'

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

/** The account becomes a new learner, who inherits only the sanctions. */
export async function unlinkKeepingSanctions(actor: LearnerScope, id: AccountId): Promise<Account | Refusal> {
  const account = await unlinkAccount(actor, id)
  if (isRefusal(account)) return account
  const moved = actor.tx.selectFrom('accounts').select('learnerId').where('id', '=', id)
  await passOnSanctions(actor, (await moved.executeTakeFirstOrThrow()).learnerId)
  return account
}
