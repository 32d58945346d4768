import type { Act } from '../../../../core/moderation/acts.ts'
import { type OperatorScope, requireOperator } from '../../../../core/moderation/operator-scope.ts'
import { performAct } from '../../../../core/moderation/perform-act.ts'
import { isRefusal, type Refusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { ActionButton } from '../../contract/screen.ts'
import { type DialogScope, type Invalid, orInvalid, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { backButton, go } from '../../widgets/navigation.ts'
import { actText } from './lines.ts'

export type AdminContext = DialogScope & OperatorScope

/** Every route of `/admin` checks the operator's rights here, on each press. A button's payload never grants them. */
export function asOperator<Args extends unknown[], Result>(
  handle: (context: AdminContext, ...args: Args) => Promise<Result> | Result,
): (context: DialogScope, ...args: Args) => Promise<Result | Refusal> {
  return (context, ...args) =>
    unlessRefused(requireOperator(context), (operatorScope) =>
      context.chat.kind === 'private' ? handle({ ...context, ...operatorScope }, ...args) : refuse('private-only'),
    ) as Promise<Result | Refusal>
}

/** Carries the act out, and says so above the next screen. */
export async function perform(context: AdminContext, act: Act, next: () => Promise<Reply>): Promise<Reply> {
  const entry = await performAct(context, act)
  if (isRefusal(entry)) return entry
  const reply = await next()
  return 'lines' in reply ? headed([`✓ ${actText(context.t, entry)}`], reply) : reply
}

/** As `perform`, for an act that comes from a form. */
export async function submitAct(context: AdminContext, act: Act, next: () => Promise<Reply>): Promise<Reply | Invalid> {
  return orInvalid(context, await perform(context, act, next))
}

export function backToAdmin(context: DialogScope): ActionButton {
  return backButton(context, go('admin'))
}

export const NUMBER_CHARACTERS = 10
export const SEARCH_CHARACTERS = 100
