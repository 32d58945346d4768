import { QUIZ, type Quiz, type QuizExtra } from '../../../core/alarms/quiz.ts'
import { loadRinging } from '../../../core/alarms/ringing.ts'
import { isRefusal } from '../../../core/refusal.ts'
import type { Text } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { Look } from '../round/look.ts'
import { verdictLines } from '../round/verdict.ts'
import { spanText } from '../time-words.ts'
import { ringSketch, waysOut } from './ring-screens.ts'

/** It shows its own verdicts, since an answer that comes too late is a time-out however right it is. */
export const alarmLook: Look<QuizExtra> = {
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
  controls: (context, { state }) => waysOut(context, state.extra),
  async summary(context, quiz) {
    const ringing = await loadRinging(context, quiz.state.extra.ringId)
    const { lines, buttons } = isRefusal(ringing) ? { lines: [], buttons: [] } : await ringSketch(context, ringing)
    return { lines: [...lastAnswer(context, quiz), '', ...lines], buttons }
  },
}

function lastAnswer(context: Context, { state: { extra, verdict } }: Quiz): Text[] {
  if (extra.timeOuts > 0) return [`⌛ ${context.t('alarm-timed-out')}`]
  return verdict ? verdictLines(context, verdict).flatMap((line) => (line ? [line] : [])) : []
}
