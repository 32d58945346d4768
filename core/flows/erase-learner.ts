import { createLearner } from '../learners/arrive.ts'
import { type Account, type Actor, isSuspended } from '../learners/learner.ts'
import { listAccounts } from '../learners/linked-accounts.ts'
import { LEARNER_DATA } from './learner-data.ts'
import { dropUnlessUsed, mediaOf, picturesDrawnFor } from './media-in-use.ts'

/** Deletes the learner on every linked account. What others depend on stays, with nothing that names them. */
export async function eraseLearner(actor: Actor): Promise<void> {
  const { tx, learner } = actor
  const accounts = await listAccounts(actor)
  const media = [...(await mediaOf(actor)), ...(await picturesDrawnFor(actor))]
  for (const subject of LEARNER_DATA) await subject.erase?.(actor)
  await tx.deleteFrom('learners').where('id', '=', learner.id).execute()
  await dropUnlessUsed(actor, media)
  if (isSuspended(actor)) await keepSuspension(actor, accounts)
  learner.news = []
}

/** Leaving is no way out of a suspension, so the accounts' bare ids are kept with its end. */
async function keepSuspension(actor: Actor, accounts: readonly Account[]): Promise<void> {
  const { tx, now, learner } = actor
  const { id } = await createLearner(actor, { name: '' })
  await tx.updateTable('learners').set({ suspendedUntil: learner.suspendedUntil }).where('id', '=', id).execute()
  const blank = { learnerId: id, name: '', createdAt: now }
  await tx
    .insertInto('accounts')
    .values(accounts.map(({ platform, workspace, userId }) => ({ ...blank, platform, workspace, userId })))
    .execute()
}
