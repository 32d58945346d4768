import { json } from '../../db/json.ts'
import type { Scope } from '../scope.ts'
import type { AccountScope } from './begin-action.ts'
import type { AccountKey } from './identity.ts'
import type { LearnerScope } from './learner.ts'

/** Without a user id, it applies to the whole workspace. */
export async function setReachable(
  { tx, now }: Scope,
  { platform, workspace, userId }: Omit<AccountKey, 'userId'> & { userId?: string },
  reachable: boolean,
): Promise<void> {
  await tx
    .updateTable('accounts')
    .set({ pausedAt: reachable ? null : now })
    .where((where) => where.and({ platform, workspace, ...(userId !== undefined && { userId }) }))
    .execute()
}

export async function setPendingForm({ tx, account }: AccountScope, form: object | null): Promise<void> {
  if (form === null && account.pendingForm === null) return
  await tx
    .updateTable('accounts')
    .set({ pendingForm: form && json(form) })
    .where('id', '=', account.id)
    .execute()
  account.pendingForm = form
}

/** An operator is one on every account that they have linked. */
export async function isOperator({ tx, learner, installation: { operators } }: LearnerScope): Promise<boolean> {
  if (operators.length === 0) return false
  const account = await tx
    .selectFrom('accounts')
    .select('id')
    .where('learnerId', '=', learner.id)
    .where((where) => where.or(operators.map((key) => where.and({ ...key }))))
    .executeTakeFirst()
  return account !== undefined
}
