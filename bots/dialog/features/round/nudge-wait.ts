import { z } from 'zod'
import { leaveWait } from '../../../../core/assistant/waits.ts'
import { takeHint } from '../../../../core/flows/assistant/in-round.ts'
import type { RoundStep } from '../../../../core/flows/play-round.ts'
import { NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import type { Button } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { action, actionIdOf } from '../../engine/payload.ts'
import { roundScreen } from './screens.ts'

/**
 * A button of the one message that says a nudge is coming, around its usual payload. The round may move on from another
 * message, and only this tells whether the waiting one is still there to be replaced.
 */
const leaveNudgeWait = action('r.left', z.int(), z.string())

export function hintReply(context: DialogScope, at: RoundStep): Promise<Reply> {
  return unlessRefused(takeHint(context, at), async (position) => {
    const { step, state } = position.round
    const act = step === at.step + 1 ? state.question?.nudge?.act : undefined
    if (act === undefined) return roundScreen(context, position)
    const waiting = await roundScreen(context, position, { showsNudgeWait: true })
    const marked = (each: Button): Button =>
      'payload' in each ? { ...each, payload: leaveNudgeWait(act, each.payload.replaceAll(':', '/')) } : each
    return { ...waiting, buttons: waiting.buttons?.map((row) => row.map(marked)) }
  })
}

/** `routes` are those that a question's buttons lead to. */
export function nudgeWaitRoute(routes: readonly ActionRoute[]): ActionRoute {
  return onPress(leaveNudgeWait, async (context, act, wrapped) => {
    const payload = wrapped.replaceAll('/', ':')
    await leaveWait(context, act)
    const reply = await routes.find(({ id }) => id === actionIdOf(payload))?.press(context, payload)
    return !reply || 'fields' in reply ? NOT_FOUND : reply
  })
}
