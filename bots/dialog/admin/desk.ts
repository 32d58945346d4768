import type { Act } from '../../../core/moderation/acts.ts'
import { carryOut } from '../../../core/moderation/carry-out.ts'
import { type Desk, openDesk } from '../../../core/moderation/desk.ts'
import { isRefusal, type Refusal, refuse, unlessRefused } from '../../../core/refusal.ts'
import { headed } from '../compose.ts'
import { type Context, type Invalid, orInvalid, type Reply } from '../feature.ts'
import { backButton, go } from '../navigation.ts'
import type { ActionButton } from '../screen.ts'
import { actText } from './lines.ts'

export type AdminContext = Context & Desk

/** Every route of `/admin` goes through here, on each press: the rights are never carried by a button. */
export function atDesk<Args extends unknown[], Result>(
  handle: (context: AdminContext, ...args: Args) => Promise<Result> | Result,
): (context: Context, ...args: Args) => Promise<Result | Refusal> {
  return (context, ...args) =>
    unlessRefused(openDesk(context), (desk) =>
      context.chat.kind === 'private' ? handle({ ...context, ...desk }, ...args) : refuse('private-only'),
    ) as Promise<Result | Refusal>
}

/** Carries the act out, and says so above the next screen. */
export async function perform(context: AdminContext, act: Act, next: () => Promise<Reply>): Promise<Reply> {
  const entry = await carryOut(context, act)
  if (isRefusal(entry)) return entry
  const reply = await next()
  return 'lines' in reply ? headed([`✓ ${actText(context.t, entry)}`], reply) : reply
}

/** As `perform`, for an act that comes from a form. */
export async function submitAct(context: AdminContext, act: Act, next: () => Promise<Reply>): Promise<Reply | Invalid> {
  return orInvalid(context, await perform(context, act, next))
}

export function backToAdmin(context: Context): ActionButton {
  return backButton(context, go('admin'))
}

export const NUMBER_CHARACTERS = 10
export const SEARCH_CHARACTERS = 100
