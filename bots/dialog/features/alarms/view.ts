import { QUIZ, type Quiz, type QuizExtra } from '../../../../core/alarms/quiz.ts'
import { loadRinging } from '../../../../core/alarms/ringing.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Text } from '../../widgets/compose.ts'
import { spanText } from '../../widgets/time-text.ts'
import { verdictLines } from '../round/verdict.ts'
import type { RoundView } from '../round/view.ts'
import { exitButtons, ringSpec } from './ring-screens.ts'

/** It shows its own verdicts, since an answer that comes too late is a time-out however right it is. */
export const alarmView: RoundView<QuizExtra> = {
  kind: 'alarm',
  hidesVerdicts: true,
  header(context, quiz) {
    const { t } = context
    const { rightAnswers: right, needed } = quiz.state.extra
    return [
      ...lastAnswer(context, quiz),
      '',
      `⏰ ${t('alarm-progress', { right, needed })} · ⏱ ${spanText(t, QUIZ.questionMs)}`,
    ]
  },
  controls: (context, { state }) => exitButtons(context, state.extra),
  async summary(context, quiz) {
    const ringing = await loadRinging(context, quiz.state.extra.ringId)
    const { lines, buttons } = isRefusal(ringing) ? { lines: [], buttons: [] } : await ringSpec(context, ringing)
    return { lines: [...lastAnswer(context, quiz), '', ...lines], buttons }
  },
}

function lastAnswer(context: DialogScope, { state: { extra, verdict } }: Quiz): Text[] {
  if (extra.timeOuts > 0) return [`⌛ ${context.t('alarm-timed-out')}`]
  return verdict ? verdictLines(context, verdict, true).flatMap((line) => (line ? [line] : [])) : []
}
