import { answerHeard, nudgeFinished } from '../../../../core/assistant/job-kinds.ts'
import { hasLeftWait } from '../../../../core/assistant/waits.ts'
import { positionAt, requestTranscription } from '../../../../core/flows/assistant/in-round.ts'
import { resumeRound } from '../../../../core/flows/play-round.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import { awaitingTypedAnswer, loadRound } from '../../../../core/study/round-store.ts'
import type { RemoteFile } from '../../contract/port.ts'
import { type DialogScope, type NoticeRoute, onNotice, type Reply, warning } from '../../engine/feature.ts'
import { button, headed, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { resume } from '../round/actions.ts'
import { roundScreen } from '../round/screens.ts'

export const answeringNotices: NoticeRoute[] = [
  // Every button on the waiting screen advances the step, so an unchanged step means that it is safe to replace.
  onNotice(nudgeFinished, async (context, { at, act }) => {
    const { t } = context
    const position = await positionAt(context, at)
    if (position?.round.state.question) return roundScreen(context, position)
    // The round has moved on from another message, and this one still says that a nudge is coming.
    return act === undefined || hasLeftWait(context, act)
      ? undefined
      : screen({ lines: [t('tip-too-late')], buttons: [[button(t('button-continue'), resume(at.id))]] })
  }),

  // Replaces "Listening…". That message has no buttons, so it cannot have been edited into another screen.
  onNotice(answerHeard, async (context, { at, heard }) => {
    const round = await loadRound(context, at.id)
    if (isRefusal(round)) return screen({ lines: [warning(context, round)], buttons: [[homeButton(context)]] })
    const head = isRefusal(heard) ? warning(context, heard) : `🎙 ${context.t('voice-heard', { text: heard })}`
    const isCurrent = round.step === at.step + (isRefusal(heard) ? 0 : 1)
    return isCurrent
      ? headed([head], await roundScreen(context, await resumeRound(context, round)))
      : screen({ lines: [head], buttons: [[button(context.t('button-continue'), resume(round.id))]] })
  }),
]

/** An attached audio file counts as a voice message, for platforms that cannot record one. */
export async function takeVoice(
  context: DialogScope,
  { handle, isVoice, mimeType }: RemoteFile,
): Promise<Reply | undefined> {
  if (!isVoice && !mimeType?.startsWith('audio/')) return undefined
  const round = await awaitingTypedAnswer(context)
  if (!round) return isVoice ? refuse('voice-unasked') : undefined
  const refusal = await requestTranscription(context, round, handle)
  if (!refusal) return screen({ lines: [`🎙 ${context.t('voice-listening')}`] })
  return headed(
    [warning(context, refusal), context.t('voice-type-instead')],
    await roundScreen(context, await resumeRound(context, round)),
  )
}
