import { sql } from 'kysely'
import { json } from '../../db/json.ts'
import { lookAtPhoto, writeDraft, writeExamples } from '../assistant/job-kinds.ts'
import type { Draft } from '../importing/drafts/draft.ts'
import { draftChanged, readDraft } from '../importing/drafts/job-kinds.ts'
import { stopWaiting } from '../importing/drafts/uploads.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { notify } from '../learners/outbox.ts'

const AWAITED_TASKS = [readDraft, writeDraft, writeExamples, lookAtPhoto].map(({ name }) => name)

/** Cancels a draft's wait from another message. Its task will now report nothing, so the waiting message is replaced here. */
export async function cancelWaitingDraft(actor: LearnerScope, draft: Draft): Promise<void> {
  const { id: draftId, learnerId, attempt } = draft
  const tasks = await actor.tx
    .selectFrom('outbox')
    .select(['accountId', 'message'])
    .where('learnerId', '=', learnerId)
    .where('kind', 'in', AWAITED_TASKS)
    .where('state', 'in', ['waiting', 'relayed', 'begun'])
    .where('data', '@>', json({ draftId }))
    .where(sql<boolean>`coalesce((data ->> 'attempt')::int = ${attempt}, true)`)
    .execute()
  await stopWaiting(actor, draft)
  for (const { accountId, message } of tasks) {
    if (accountId && message) await notify(actor, { learnerId, accountId, message }, draftChanged, { draftId })
  }
}
