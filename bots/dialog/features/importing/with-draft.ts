import { type Draft, loadDraft, loadOpenDraft, loadUnsavedDraft } from '../../../../core/importing/drafts/draft.ts'
import { type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { DraftId } from '../../../../db/ids.ts'
import type { DialogScope } from '../../engine/feature.ts'

type Handler<First, Args extends unknown[], Result> = (
  context: DialogScope,
  first: First,
  ...args: Args
) => Promise<Result> | Result

/** Wraps a handler of a draft as a handler of its id. Another learner's draft is not found. */
export function withDraft<Args extends unknown[], Result>(
  act: Handler<Draft, Args, Result>,
): (context: DialogScope, id: DraftId, ...args: Args) => Promise<Result | Refusal> {
  return (context, id, ...args) => unlessRefused(loadDraft(context, id), (draft) => act(context, draft, ...args))
}

/** The same, for what can be done only before the draft is saved. */
export function withOpenDraft<Args extends unknown[], Result>(
  act: Handler<Draft, Args, Result>,
): (context: DialogScope, id: DraftId, ...args: Args) => Promise<Result | Refusal> {
  return (context, id, ...args) => unlessRefused(loadOpenDraft(context, id), (draft) => act(context, draft, ...args))
}

/** The same, for what can also be done with a file that was refused. */
export function withUnsavedDraft<Args extends unknown[], Result>(
  act: Handler<Draft, Args, Result>,
): (context: DialogScope, id: DraftId, ...args: Args) => Promise<Result | Refusal> {
  return (context, id, ...args) => unlessRefused(loadUnsavedDraft(context, id), (draft) => act(context, draft, ...args))
}
