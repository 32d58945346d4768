import { alarmRang, questionOverdue } from '../../../../core/alarms/job-kinds.ts'
import { getUp, giveUp, loadRinging, type Ringing, snooze, timeOutQuestion } from '../../../../core/alarms/ringing.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, type NoticeRoute, onNotice, onPress } from '../../engine/feature.ts'
import { screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { ringSpec, snoozedSpec } from './ring-screens.ts'

export const ringActions: ActionRoute[] = [
  onPress(actions.getUp, (context, id) =>
    unlessRefused(getUp(context, id), (next) =>
      'round' in next ? roundScreen(context, next) : ringScreen(context, next),
    ),
  ),
  onPress(actions.snooze, (context, id, snoozes) =>
    unlessRefused(snooze(context, id, snoozes), ({ ring, alarm }) =>
      alarm && ring.sends === 0 ? screen(snoozedSpec(context, ring)) : ringScreen(context, { ring, alarm }),
    ),
  ),
  onPress(
    actions.giveUp,
    (context, id) => unlessRefused(giveUp(context, id), (ringing) => ringScreen(context, ringing)),
    {
      whileSuspended: true,
    },
  ),
]

export const ringNotices: NoticeRoute[] = [
  onNotice(alarmRang, async (context, { ringId }) => {
    const ringing = await loadRinging(context, ringId)
    const isUnanswered = !isRefusal(ringing) && ringing.alarm && ringing.ring.sends > 0
    return isUnanswered ? ringScreen(context, ringing) : undefined
  }),
  onNotice(questionOverdue, async (context, overdue) => {
    const position = await timeOutQuestion(context, overdue)
    return position && roundScreen(context, position)
  }),
]

export async function ringScreen(context: DialogScope, ringing: Ringing): Promise<Screen> {
  const { lines, buttons = [] } = await ringSpec(context, ringing)
  return screen({ lines, buttons: [...buttons, [!ringing.alarm && homeButton(context)]] })
}
