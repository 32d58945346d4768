import type { LearnerId } from '../../db/ids.ts'
import { createLearner } from '../learners/begin-action.ts'
import { type Account, isSuspended, type LearnerScope } from '../learners/learner.ts'
import { listAccounts } from '../learners/linked-accounts.ts'
import { LEARNER_DATA } from './learner-data.ts'
import { dropUnlessUsed, mediaOf, picturesDrawnFor } from './media-in-use.ts'
import { passOnSanctions } from './sanctions.ts'

/** Deletes the learner on every linked account. What others depend on stays, with nothing that names them. */
export async function eraseLearner(actor: LearnerScope): Promise<void> {
  const { tx, learner } = actor
  const accounts = await listAccounts(actor)
  const media = [...(await mediaOf(actor)), ...(await picturesDrawnFor(actor))]
  for (const subject of LEARNER_DATA) await subject.erase?.(actor)
  const standInId = await leavePlaceholder(actor)
  await tx.deleteFrom('learners').where('id', '=', learner.id).execute()
  await dropUnlessUsed(actor, media)
  if (standInId) await keepBareIds(actor, accounts, standInId)
  learner.news = []
}

/**
 * Erasure must not lift a suspension, a ban or a block, so a nameless placeholder learner inherits any that there are.
 */
async function leavePlaceholder(actor: LearnerScope): Promise<LearnerId | undefined> {
  const { tx, learner } = actor
  const { id } = await createLearner(actor, { name: '' })
  if (!(await passOnSanctions(actor, id)) && !isSuspended(actor))
    return void (await tx.deleteFrom('learners').where('id', '=', id).execute())
  await tx.updateTable('learners').set({ suspendedUntil: learner.suspendedUntil }).where('id', '=', id).execute()
  await tx.updateTable('blocks').set({ shownAs: null }).where('blockedId', '=', id).execute()
  return id
}

async function keepBareIds(
  { tx, now }: LearnerScope,
  accounts: readonly Account[],
  learnerId: LearnerId,
): Promise<void> {
  const blank = { learnerId, name: '', createdAt: now }
  await tx
    .insertInto('accounts')
    .values(accounts.map(({ platform, workspace, userId }) => ({ ...blank, platform, workspace, userId })))
    .execute()
}
