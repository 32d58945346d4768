import type { CardKey } from '../../../../core/decks/cards.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { Selection } from '../../../../core/scheduling/queues.ts'
import { isOfKind, type Round } from '../../../../core/study/round.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import { cramRules, startCram } from '../../../../core/study/rounds/cram.ts'
import { startTest, startWeakWords } from '../../../../core/study/rounds/practice.ts'
import { type ReviewRequest, reviewRules, startReview } from '../../../../core/study/rounds/review.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import { type DialogScope, type Feature, onPress, type Reply } from '../../engine/feature.ts'
import { isDeckName, namedSelection, selectionOf, suggestDecks } from '../decks/selection.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { nothingToReviewScreen, optionsScreen } from './screens.ts'

const WAY =
  '(?<count>-?\\d+) ?(?<minutes>m|mins?|minute[sn]?|м|мин|минут[уы]?|phút)?|(?<weak>weak|слабые|schwach|yếu)|' +
  '(?<test>test|тест|kiểm tra)|(?<cram>all|cram|alles?|вс[её]|tất cả)'
/** `/review 30`, `/review 5m`, `/review all`, `/review weak` or `/review test`, before or after a deck or a `#tag`. */
const ARGUMENTS = [
  new RegExp(`^(?:${WAY})(?:\\s+(?<rest>.*))?$`, 'is'),
  new RegExp(`^(?<rest>.*?\\S)\\s+(?:${WAY})$`, 'is'),
]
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
    onPress(actions.reviewAll, (context, deck) => beginCram(context, selectionOf(deck))),
    onPress(actions.reviewRest, (context, id) =>
      unlessRefused(loadRound(context, id), (round) => beginRest(context, round)),
    ),
    onPress(actions.reviewWeak, (context, deck) => beginWeak(context, selectionOf(deck))),
    onPress(actions.reviewTest, (context, deck) => beginTest(context, selectionOf(deck))),
  ],
}

async function run(context: DialogScope, argument: string): Promise<Reply> {
  const { count, minutes, weak, test, cram, rest = '' } = await partsOf(context, argument)
  if (count && !(Number(count) >= 1 && Number(count) <= MAX_COUNT)) return refuse('review-size', { max: MAX_COUNT })
  const selection = await namedSelection(context, rest)
  if (isRefusal(selection)) return selection
  if (weak) return beginWeak(context, selection)
  if (cram) return beginCram(context, selection)
  if (test) return beginTest(context, selection)
  if (!count) return begin(context, selection)
  return begin(
    context,
    minutes ? { ...selection, boxMs: Number(count) * MINUTE_MS } : { ...selection, size: Number(count) },
  )
}

/** A name such as "Unit 3" or "100 verbs" has a number in it, so the reading that names a deck or a tag wins. */
async function partsOf(context: DialogScope, argument: string): Promise<Record<string, string | undefined>> {
  const whole = { rest: argument }
  if (await isDeckName(context, argument)) return whole
  const [before, after] = ARGUMENTS.map((pattern) => pattern.exec(argument)?.groups)
  if (after && (await isDeckName(context, after.rest ?? ''))) return after
  for (const parts of [before, whole, after]) {
    if (parts && !isRefusal(await namedSelection(context, parts.rest ?? ''))) return parts
  }
  return before ?? after ?? whole
}

async function beginCram(context: DialogScope, selection: Selection, after?: CardKey): Promise<Reply> {
  const position = await startCram(context, selection, after)
  return position ? roundScreen(context, position) : nothingToReviewScreen(context, selection)
}

function beginRest(context: DialogScope, round: Round): Promise<Reply> | Reply {
  if (isOfKind(round, cramRules)) return beginCram(context, round.state.extra.selection, round.state.extra.last)
  if (!isOfKind(round, reviewRules)) return NOT_FOUND
  const { selection, rest } = round.state.extra
  return begin(context, { ...selection, size: rest || undefined })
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
