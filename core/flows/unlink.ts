import { sql } from 'kysely'
import type { AccountId } from '../../db/ids.ts'
import type { Account, Actor } from '../learners/learner.ts'
import { unlinkAccount } from '../learners/linked-accounts.ts'
import { isRefusal, type Refusal } from '../refusal.ts'

/** The account starts afresh, except that bans from groups, blocks against it and a bar on reports go with it. */
export async function setAccountApart(actor: Actor, id: AccountId): Promise<Account | Refusal> {
  const account = await unlinkAccount(actor, id)
  if (isRefusal(account)) return account
  const [old, fresh] = [actor.learner.id, sql`(select learner_id from accounts where id = ${id})`]
  await sql`
    with banned as (
      insert into group_members (group_id, learner_id, role, accepted_terms, shares_results, since)
      select group_id, ${fresh}, role, accepted_terms, false, since from group_members
      where learner_id = ${old} and role = 'banned'
    ), blocked as (
      insert into blocks select learner_id, ${fresh}, shown_as from blocks where blocked_id = ${old}
    )
    insert into report_bars select ${fresh}, until from report_bars where learner_id = ${old}`.execute(actor.tx)
  return account
}
