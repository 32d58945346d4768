import { type RoundStep, resumeRound } from '../../../../core/flows/play-round.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { Position } from '../../../../core/study/round.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import { makeSpeech, speechReady, utteranceOf } from '../../../../core/study/speech.ts'
import { loadSpeech } from '../../../../core/study/speech-store.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { headed, italic } from '../../widgets/compose.ts'
import { hear } from './actions.ts'
import { hearingWords } from './hear-word.ts'
import { roundScreen } from './screens.ts'
import { speechAttachment } from './sound.ts'

/** The 🔊 button shows the same card again, with its word read aloud. */
export const hearing: Feature = {
  actions: [
    ...hearingWords.actions,
    onPress(hear, async (context, id, step) => {
      const round = await loadRound(context, id)
      if (isRefusal(round)) return round
      const position = await resumeRound(context, round)
      const { card } = position
      if (!card || position.round.step !== step) return roundScreen(context, position)
      return (await spokenScreen(context, position)) ?? requestSpeech(context, { ...position, card }, { id, step })
    }),
  ],

  notices: [
    ...hearingWords.notices,
    onNotice(speechReady, async (context, { id, step }) => {
      const round = await loadRound(context, id)
      if (isRefusal(round) || round.step !== step) return undefined
      const position = await resumeRound(context, round)
      return (await spokenScreen(context, position)) ?? silentScreen(context, position)
    }),
  ],
}

/** None while the word has not been spoken yet. */
async function spokenScreen(context: DialogScope, position: Position): Promise<Screen | undefined> {
  const { card } = position
  const utterance = card && utteranceOf(context, card.note, card.deck.frontLanguage)
  if (!utterance) return roundScreen(context, position)
  const speech = await loadSpeech(context, utterance)
  if (!speech?.mp3) return speech && silentScreen(context, position)
  const shown = await roundScreen(context, position)
  const pictures = (shown.attachments ?? []).filter(({ kind }) => kind !== 'audio')
  return { ...shown, attachments: [...pictures, speechAttachment(context, speech.mp3)] }
}

async function silentScreen(context: DialogScope, position: Position): Promise<Screen> {
  return headed([italic(context.t('speech-none'))], await roundScreen(context, position))
}

async function requestSpeech(
  context: DialogScope,
  position: Required<Pick<Position, 'round' | 'card'>>,
  awaitedAt: RoundStep,
): Promise<Screen> {
  const learnerId = context.learner.id
  const asker = { learnerId, accountId: context.account.id }
  await startTask(context, makeSpeech, { learnerId, noteIds: [position.card.noteId], awaitedAt }, { asker })
  return headed([italic(context.t('speech-coming'))], await roundScreen(context, position))
}
