import { NOT_FOUND, type Refusal, refuse } from '../../../../core/refusal.ts'
import { planReviews } from '../../../../core/scheduling/today.ts'
import { startTest } from '../../../../core/study/rounds/practice.ts'
import { startReview } from '../../../../core/study/rounds/review.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { nothingToReviewScreen } from '../review/screens.ts'
import { roundScreen } from '../round/screens.ts'

const PRACTICE_CARDS = 5

/** For a button that everyone in a chat sees. An outsider is told the same whether or not the group exists. */
export function joinFirst(refusal: Refusal): Refusal {
  return refusal === NOT_FOUND ? refuse('group-join-first') : refusal
}

/** With no decks given, it reviews all of the learner's cards. Where a group's cards are all done, it practises a few. */
export async function studyDecks(context: DialogScope, deckIds: DeckId[]): Promise<Reply> {
  const selection = deckIds.length > 0 ? { deckIds } : {}
  const position = await startReview(context, selection)
  if (position) return roundScreen(context, position)
  const isDone = deckIds.length > 0 && (await planReviews(context, selection)).backlog === 0
  const practice = isDone && (await startTest(context, selection, PRACTICE_CARDS))
  if (!practice) return nothingToReviewScreen(context, selection)
  return headed([context.t('group-practice')], await roundScreen(context, practice))
}
