import { NOT_FOUND, type Refusal, refuse } from '../../../../core/refusal.ts'
import { startReview } from '../../../../core/study/rounds/review.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { nothingToReviewScreen } from '../review/screens.ts'
import { roundScreen } from '../round/screens.ts'

/** For a button that everyone in a chat sees. An outsider is told the same whether or not the group exists. */
export function joinFirst(refusal: Refusal): Refusal {
  return refusal === NOT_FOUND ? refuse('group-join-first') : refusal
}

/** With no decks given, it reviews all of the learner's cards. */
export async function studyDecks(context: DialogScope, deckIds: DeckId[]): Promise<Reply> {
  const selection = deckIds.length > 0 ? { deckIds } : {}
  const position = await startReview(context, selection)
  return position ? roundScreen(context, position) : nothingToReviewScreen(context, selection)
}
