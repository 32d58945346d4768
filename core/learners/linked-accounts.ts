import type { AccountId } from '../../db/ids.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import { createLearner } from './begin-action.ts'
import { type Account, type LearnerScope, updateLearner } from './learner.ts'

export interface LinkedAccount extends Account {
  readonly getsReminders: boolean
}

/** Oldest first. */
export async function listAccounts({ tx, learner }: LearnerScope): Promise<LinkedAccount[]> {
  const accounts = await tx
    .selectFrom('accounts')
    .selectAll()
    .where('learnerId', '=', learner.id)
    .orderBy('id')
    .execute()
  const chosen = learner.noticeAccountId ?? accounts[0]?.id
  return accounts.map((account) => ({ ...account, getsReminders: account.id === chosen }))
}

export async function loadAccount(actor: LearnerScope, id: AccountId): Promise<LinkedAccount | NotFound> {
  return (await listAccounts(actor)).find((account) => account.id === id) ?? NOT_FOUND
}

export async function sendRemindersTo(actor: LearnerScope, id: AccountId): Promise<LinkedAccount | NotFound> {
  const account = await loadAccount(actor, id)
  if (!isRefusal(account)) await updateLearner(actor, { noticeAccountId: id })
  return account
}

/** The account starts afresh as a learner of its own, and this learner keeps everything. */
export async function unlinkAccount(actor: LearnerScope, id: AccountId): Promise<Account | Refusal> {
  const { tx, now, learner } = actor
  const accounts = await listAccounts(actor)
  const account = accounts.find((each) => each.id === id)
  if (!account) return NOT_FOUND
  if (accounts.length === 1) return refuse('only-account')

  const fresh = await createLearner(actor, { name: account.name, locale: learner.locale ?? undefined })
  await tx.updateTable('accounts').set({ learnerId: fresh.id, pendingForm: null }).where('id', '=', id).execute()
  if (learner.noticeAccountId === id) await updateLearner(actor, { noticeAccountId: null })

  // Nothing that was begun for this learner may reach the account, or be finished from it.
  await tx
    .deleteFrom('linkCodes')
    .where((code) => code.or([code('accountId', '=', id), code('claimantId', '=', id)]))
    .execute()
  await tx
    .updateTable('outbox')
    .set({ state: 'dropped', nextAt: now })
    .where((row) => row.and({ accountId: id, lane: account.platform }))
    .where('state', 'in', ['unpaced', 'waiting', 'relayed'])
    .execute()
  await tx.updateTable('outbox').set({ accountId: null, message: null }).where('accountId', '=', id).execute()
  return account
}
