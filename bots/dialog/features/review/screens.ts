import { listDecks } from '../../../../core/decks/decks.ts'
import type { Selection } from '../../../../core/scheduling/queues.ts'
import { countAskable, planReviews } from '../../../../core/scheduling/today.ts'
import { examOutlooks } from '../../../../core/study/exams/outlook.ts'
import { REVIEW_SIZES } from '../../../../core/study/rounds/review.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import { commandText, go, homeButton } from '../../widgets/navigation.ts'
import { selectionOf } from '../decks/selection.ts'
import { newExam } from '../exams/actions.ts'
import { examLines } from '../exams/lines.ts'
import { noCardsScreen } from '../home/welcome.ts'
import * as actions from './actions.ts'
import { nextDueLine, nextOrdinaryDue } from './view.ts'

const BOX_MINUTES = [2, 5, 10]

export async function optionsScreen(context: DialogScope, deck?: DeckId): Promise<Screen> {
  const { t } = context
  const largest = Math.max(...REVIEW_SIZES)
  const count = await countAskable(context, selectionOf(deck), largest + 1)
  const sizes = REVIEW_SIZES.filter((size) => size < count)
  return screen({
    lines: [
      bold(t('review-ways-title')),
      t('review-ways-body'),
      '',
      t('review-ways-typed', { command: commandText(context, 'review') }),
    ],
    buttons: [
      [
        ...sizes.map((size) => button(String(size), actions.reviewSize(size, deck))),
        count > 0 && count <= largest && button(t('button-all-cards', { count }), actions.reviewSize(count, deck)),
      ],
      BOX_MINUTES.map((count) => button(`⏱ ${t('span-minutes', { count })}`, actions.reviewMinutes(count, deck))),
      [
        button(t('button-cram'), actions.reviewAll(deck)),
        button(t('exam-button-prepare'), deck ? newExam(deck) : go('exam')),
      ],
      [button(t('button-weak-words'), actions.reviewWeak(deck)), button(t('button-test'), actions.reviewTest(deck))],
      [homeButton(context)],
    ],
  })
}

export async function nothingToReviewScreen(context: DialogScope, selection: Selection): Promise<Screen> {
  const { t } = context
  if ((await listDecks(context)).length === 0) return noCardsScreen(context)
  const { backlog } = await planReviews(context, selection)
  const [more] = REVIEW_SIZES
  return screen({
    lines: [
      bold(t('review-nothing')),
      backlog > 0
        ? t('review-allowance-used', { count: backlog })
        : nextDueLine(context, await nextOrdinaryDue(context, selection)),
      ...examLines(context, await examOutlooks(context)),
    ],
    buttons: [
      [backlog > 0 && primary(t('button-review-more'), actions.reviewSize(more, selection.deckIds?.[0]))],
      [
        button(t('button-learn'), go('learn')),
        button(t('button-practise'), actions.reviewOptions(selection.deckIds?.[0])),
        button(t('button-play'), go('play')),
      ],
      [homeButton(context)],
    ],
  })
}
