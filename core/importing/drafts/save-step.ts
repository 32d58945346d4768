import type { DraftId } from '../../../db/ids.ts'
import type { AccountScope } from '../../learners/begin-action.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { startTask } from '../../learners/outbox.ts'
import { isRefusal, type Refusal } from '../../refusal.ts'
import { type Draft, loadDraft, updateDraft } from './draft.ts'
import { type DraftChange, saveOrUndoDraft } from './job-kinds.ts'
import { countRows } from './rows.ts'
import { saveDraft, undoSave } from './save.ts'
import { askerOf } from './uploads.ts'

/** With more rows and reviews than this, the work is a job's. */
const MOST_IN_A_TAP = 1000

const STEPS = {
  saving: { from: 'open', run: saveDraft, event: undefined },
  undoing: { from: 'saved', run: undoSave, event: 'undone' },
} as const

/** Saves or undoes, at once or in a job. Asking a second time changes nothing. */
export async function requestStep(
  actor: AccountScope,
  draft: Draft,
  step: keyof typeof STEPS,
): Promise<Refusal | undefined> {
  const { from, run } = STEPS[step]
  if (draft.state !== from) return undefined
  const { kept, reviews } = await countRows(actor, draft)
  if (kept + reviews <= MOST_IN_A_TAP) return run(actor, draft)
  await updateDraft(actor, draft, { state: step })
  await startTask(actor, saveOrUndoDraft, { draftId: draft.id }, { asker: askerOf(actor) })
  return undefined
}

/** Does the step that the draft waits for, or gives it up. Says what to tell, unless it has been told already. */
export async function finishStep(
  actor: LearnerScope,
  draftId: DraftId,
  how: 'run' | 'give-up',
): Promise<DraftChange | undefined> {
  const draft = await loadDraft(actor, draftId)
  if (isRefusal(draft) || (draft.state !== 'saving' && draft.state !== 'undoing')) return undefined
  const { from, run, event } = STEPS[draft.state]
  const refusal = how === 'run' ? await run(actor, draft) : undefined
  if (how === 'run' && !refusal) return { draftId, event }
  await updateDraft(actor, draft, { state: from })
  return refusal ? { draftId, refusal } : { draftId, event: 'failed' }
}
