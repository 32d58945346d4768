import type { AccountId } from '../../db/ids.ts'
import type { Account, LearnerScope } from '../learners/learner.ts'
import { unlinkAccount } from '../learners/linked-accounts.ts'
import { isRefusal, type Refusal } from '../refusal.ts'
import { passOnSanctions } from './sanctions.ts'

/** The account becomes a new learner, who inherits only the sanctions. */
export async function setAccountApart(actor: LearnerScope, id: AccountId): Promise<Account | Refusal> {
  const account = await unlinkAccount(actor, id)
  if (isRefusal(account)) return account
  const moved = actor.tx.selectFrom('accounts').select('learnerId').where('id', '=', id)
  await passOnSanctions(actor, (await moved.executeTakeFirstOrThrow()).learnerId)
  return account
}
