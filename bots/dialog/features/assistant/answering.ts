import { answerHeard, nudgeFinished } from '../../../../core/assistant/job-kinds.ts'
import { positionAt, requestHearing } from '../../../../core/flows/assistant/in-round.ts'
import { resumeRound } from '../../../../core/flows/play-round.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import { awaitingTypedAnswer, loadRound } from '../../../../core/study/round-store.ts'
import type { RemoteFile } from '../../contract/port.ts'
import { type DialogScope, type NoticeRoute, onNotice, type Reply, warning } from '../../engine/feature.ts'
import { button, headed, screen } from '../../widgets/compose.ts'
import { resume } from '../round/actions.ts'
import { roundScreen } from '../round/screens.ts'

export const answeringNotices: NoticeRoute[] = [
  // Each button of the screen that waits moves the round on, so at the same step it is still that screen.
  onNotice(nudgeFinished, async (context, { at }) => {
    const position = await positionAt(context, at)
    return position?.round.state.question && roundScreen(context, position)
  }),

  // This takes the place of "Listening…", which has no buttons and so cannot have become another screen.
  onNotice(answerHeard, async (context, { at, heard }) => {
    const round = await loadRound(context, at.id)
    if (isRefusal(round)) return undefined
    const head = isRefusal(heard) ? warning(context, heard) : `🎙 ${context.t('voice-heard', { text: heard })}`
    const isCurrent = round.step === at.step + (isRefusal(heard) ? 0 : 1)
    return isCurrent
      ? headed([head], await roundScreen(context, await resumeRound(context, round)))
      : screen({ lines: [head], buttons: [[button(context.t('button-continue'), resume(round.id))]] })
  }),
]

/** Where nothing can be recorded in the chat, an attached sound serves as well. */
export async function takeVoice(
  context: DialogScope,
  { handle, isVoice, mimeType }: RemoteFile,
): Promise<Reply | undefined> {
  if (!isVoice && !mimeType?.startsWith('audio/')) return undefined
  const round = await awaitingTypedAnswer(context)
  if (!round) return isVoice ? refuse('voice-unasked') : undefined
  const refusal = await requestHearing(context, round, handle)
  if (!refusal) return screen({ lines: [`🎙 ${context.t('voice-listening')}`] })
  return headed(
    [warning(context, refusal), context.t('voice-type-instead')],
    await roundScreen(context, await resumeRound(context, round)),
  )
}
