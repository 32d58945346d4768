import type { DraftId } from '../../../db/ids.ts'
import { type AccountScope, askerOf } from '../../learners/begin-action.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { startTask } from '../../learners/outbox.ts'
import { isRefusal, type Refusal } from '../../refusal.ts'
import { type Draft, loadDraft, updateDraft } from './draft.ts'
import { type DraftChange, saveOrUndoDraft } from './job-kinds.ts'
import { countRows } from './rows.ts'
import { saveDraft, undoSave } from './save.ts'

/** Above this many rows plus reviews, a save or undo runs in a task and not in the tap's transaction. */
const MOST_ROWS_INLINE = 1000

const STEPS = {
  saving: { from: 'open', run: saveDraft, event: undefined },
  undoing: { from: 'saved', run: undoSave, event: 'undone' },
} as const

/** Saves or undoes, at once or in a job. Asking a second time changes nothing. */
export async function requestSaveOrUndo(
  actor: AccountScope,
  draft: Draft,
  step: keyof typeof STEPS,
): Promise<Refusal | undefined> {
  const { from, run } = STEPS[step]
  if (draft.state !== from) return undefined
  const { kept, reviews } = await countRows(actor, draft)
  if (kept + reviews <= MOST_ROWS_INLINE) return run(actor, draft)
  await updateDraft(actor, draft, { state: step })
  await startTask(actor, saveOrUndoDraft, { draftId: draft.id }, { asker: askerOf(actor) })
  return undefined
}

/**
 * Runs or abandons the draft's pending save or undo. Returns the change to report, or undefined if none was pending.
 */
export async function finishSaveOrUndo(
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
