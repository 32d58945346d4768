import { isRefusal, refuse } from '../../../../core/refusal.ts'
import type { Selection } from '../../../../core/scheduling/queues.ts'
import { startTest, startWeakWords } from '../../../../core/study/rounds/practice.ts'
import { type ReviewRequest, startReview } from '../../../../core/study/rounds/review.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import { type DialogScope, type Feature, onPress, type Reply } from '../../engine/feature.ts'
import { isDeckName, namedSelection, selectionOf, suggestDecks } from '../decks/selection.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { nothingToReviewScreen, optionsScreen } from './screens.ts'

/** `/review 30`, `/review 5m`, `/review weak`, `/review test`; a deck's name or a `#tag` may follow, or stand alone. */
const ARGUMENT =
  /^(?:(?<count>-?\d+) ?(?<minutes>m|mins?|minute[sn]?|м|мин|минут[уы]?|phút)?|(?<weak>weak|слабые|schwach|yếu)|(?<test>test|тест|kiểm tra))(?:\s+(?<rest>.*))?$/is
const MAX_COUNT = 9999

export const review: Feature = {
  commands: [{ name: 'review', argument: 'deck', suggest: suggestDecks, run }],
  actions: [
    onPress(actions.reviewDeck, (context, deck) => begin(context, selectionOf(deck))),
    onPress(actions.reviewOptions, optionsScreen),
    onPress(actions.reviewSize, (context, size, deck) => begin(context, { size, ...selectionOf(deck) })),
    onPress(actions.reviewMinutes, (context, minutes, deck) =>
      begin(context, { boxMs: minutes * MINUTE_MS, ...selectionOf(deck) }),
    ),
    onPress(actions.reviewWeak, (context, deck) => beginWeak(context, selectionOf(deck))),
    onPress(actions.reviewTest, (context, deck) => beginTest(context, selectionOf(deck))),
  ],
}

async function run(context: DialogScope, argument: string): Promise<Reply> {
  const parts = (await isDeckName(context, argument)) ? undefined : ARGUMENT.exec(argument)?.groups
  const { count, minutes, weak, test, rest = '' } = parts ?? { rest: argument }
  if (count && !(Number(count) >= 1 && Number(count) <= MAX_COUNT)) return refuse('review-size', { max: MAX_COUNT })
  const selection = await namedSelection(context, rest)
  if (isRefusal(selection)) return selection
  if (weak) return beginWeak(context, selection)
  if (test) return beginTest(context, selection)
  if (!count) return begin(context, selection)
  return begin(
    context,
    minutes ? { ...selection, boxMs: Number(count) * MINUTE_MS } : { ...selection, size: Number(count) },
  )
}

async function begin(context: DialogScope, request: ReviewRequest): Promise<Reply> {
  const position = await startReview(context, request)
  return position ? roundScreen(context, position) : nothingToReviewScreen(context, request)
}

async function beginWeak(context: DialogScope, selection: Selection): Promise<Reply> {
  const position = await startWeakWords(context, selection)
  return position ? roundScreen(context, position) : refuse('no-weak-words')
}

async function beginTest(context: DialogScope, selection: Selection): Promise<Reply> {
  const position = await startTest(context, selection)
  return position ? roundScreen(context, position) : refuse('nothing-to-test')
}
