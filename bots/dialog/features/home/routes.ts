import { findReadyDeck } from '../../../../core/decks/ready/list.ts'
import { followReadyDeck } from '../../../../core/decks/ready/store.ts'
import { firstDecks, starterDeck } from '../../../../core/decks/starter.ts'
import { stopRound } from '../../../../core/flows/play-round.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { NOT_FOUND } from '../../../../core/refusal.ts'
import { unfinishedRound } from '../../../../core/study/round-store.ts'
import { startReview } from '../../../../core/study/rounds/review.ts'
import { type DialogScope, type Feature, onPress, type Reply } from '../../engine/feature.ts'
import { dropForm, pendingForm } from '../../engine/forms.ts'
import { headed } from '../../widgets/compose.ts'
import { cancelReading } from '../importing/cancel.ts'
import { roundReply, roundScreen } from '../round/screens.ts'
import { currentScreen } from './current.ts'
import { helpScreen, showTopic, topicScreen } from './help.ts'
import { homeScreen, moreScreen } from './home.ts'
import {
  firstDecksScreen,
  otherLanguages,
  otherLanguagesScreen,
  pickLanguage,
  showMore,
  tryStarter,
} from './welcome.ts'

export const home: Feature = {
  commands: [{ name: 'start', run: homeScreen }],
  actions: [
    onPress(showMore, moreScreen),
    onPress(pickLanguage, firstDecksScreen),
    onPress(otherLanguages, otherLanguagesScreen),
    onPress(tryStarter, async (context, wanted) => {
      const deck = wanted ? (findReadyDeck(wanted) ?? firstDecks(context, wanted)[0]) : starterDeck(context)
      if (!deck) return NOT_FOUND
      const position = await startReview(context, { deckIds: [await followReadyDeck(context, deck)] })
      return position ? roundScreen(context, position) : homeScreen(context)
    }),
  ],
}

export const help: Feature = {
  commands: [
    { name: 'cancel', keepsForm: true, run: cancel },
    { name: 'help', whileSuspended: true, run: helpScreen },
  ],
  actions: [onPress(dropForm, currentScreen), onPress(showTopic, topicScreen, { whileSuspended: true })],
}

/** Backs out of the innermost thing: a form, a file being read, or a round. */
async function cancel(context: DialogScope): Promise<Reply> {
  if (pendingForm(context)) {
    await setPendingForm(context, null)
    return headed([context.t('cancelled')], await currentScreen(context))
  }
  const reading = await cancelReading(context)
  if (reading) return reading
  const round = await unfinishedRound(context)
  if (round) return roundReply(context, stopRound(context, round))
  return headed([context.t('nothing-to-cancel')], await homeScreen(context))
}
