import { listDecks, loadDeck } from '../../../../core/decks/decks.ts'
import { findTag, listTags, TAGS } from '../../../../core/decks/tags.ts'
import { offeredDecks } from '../../../../core/groups/assigned.ts'
import { loadGroup, type MyGroup } from '../../../../core/groups/group.ts'
import { mayShare } from '../../../../core/groups/loans.ts'
import { addDays, type Day } from '../../../../core/learners/days.ts'
import { readDate } from '../../../../core/learners/typed-dates.ts'
import { pageOf } from '../../../../core/paging.ts'
import { isRefusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { setWork, todayIn } from '../../../../core/teaching/set-work.ts'
import type { DeckId, GroupId } from '../../../../db/ids.ts'
import type { Screen, Span } from '../../contract/screen.ts'
import {
  type ActionRoute,
  type DialogScope,
  invalid,
  onForm,
  onPress,
  orInvalid,
  type Reply,
} from '../../engine/feature.ts'
import { bold, button, inRows, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, firstCardsButtons } from '../../widgets/navigation.ts'
import { shortDayText } from '../../widgets/short-day.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import * as actions from './actions.ts'
import { showReport } from './report.ts'
import { tagKey, tagOf, WHOLE_DECK } from './tag-key.ts'

const DAYS_OFFERED = [3, 7, 14, 28]
/** Where a menu is a column of buttons, more would not fit on a phone. */
const TAGS_OFFERED = 8
const DECKS_A_PAGE = 8
const NO_CARDS = refuse('work-no-cards')

/** Deck, tag, date. Each step's buttons carry the choices so far, and nothing is stored before the last. */
export const settingRoutes: ActionRoute[] = [
  onPress(actions.newWork, asTeacher(whichDeckScreen)),
  onPress(actions.chooseTag, asTeacher(tagScreen)),
  onForm(actions.typeTag, {
    open: ({ t }) => ({
      title: t('work-button-new'),
      fields: [{ name: 'tag', label: t('work-field-tag'), maxLength: TAGS.maxCharacters }],
    }),
    submit: (context, values, id, deckId) =>
      unlessRefused(loadGroup(context, id, 'set-work'), async (group) => {
        const tag = await findTag(context, values('tag'))
        const isInDeck = tag !== undefined && (await tagOf(context, deckId, tagKey(tag))) !== undefined
        return isInDeck ? dateScreen(context, group, deckId, tagKey(tag)) : invalid(context, NO_CARDS)
      }),
  }),
  onPress(actions.chooseDate, asTeacher(dateScreen)),
  onForm(actions.typeDate, {
    open: ({ t }) => ({
      title: t('work-button-new'),
      fields: [{ name: 'date', label: t('work-field-date'), hint: t('work-field-date-hint'), maxLength: 60 }],
    }),
    submit: (context, values, id, deckId, key) =>
      unlessRefused(loadGroup(context, id, 'set-work'), async (group) => {
        const day = readDate(values('date'), todayIn(context, group))
        return orInvalid(context, day ? await set(context, id, deckId, key, day) : refuse('day-unreadable'))
      }),
  }),
  onPress(actions.setWork, set),
]

async function set(context: DialogScope, id: GroupId, deckId: DeckId, key: string, day: Day): Promise<Reply> {
  const tag = await tagOf(context, deckId, key)
  if (key !== WHOLE_DECK && tag === undefined) return NO_CARDS
  return unlessRefused(setWork(context, id, { deckId, tag, day }), ({ work }) =>
    showReport(context, work.id, context.t('work-is-set')),
  )
}

function asTeacher<Rest extends unknown[]>(
  show: (context: DialogScope, group: MyGroup, ...rest: Rest) => Promise<Reply> | Reply,
) {
  return (context: DialogScope, id: GroupId, ...rest: Rest): Promise<Reply> =>
    unlessRefused(loadGroup(context, id, 'set-work'), (group) => show(context, group, ...rest))
}

/** The group's decks, and then the teacher's others, the newest first. */
async function whichDeckScreen(context: DialogScope, group: MyGroup, index?: number): Promise<Reply> {
  const { t } = context
  const assigned = await offeredDecks(context, group.id)
  const own = (await listDecks(context)).filter(
    (deck) => mayShare(context, deck) && !assigned.some(({ id }) => id === deck.id),
  )
  const decks = [...assigned, ...own.toReversed()].filter(({ noteCount }) => noteCount > 0)
  const [first, second] = decks
  if (first && !second) return tagScreen(context, group, first.id)
  const page = pageOf(decks, index ?? 0, DECKS_A_PAGE)
  return screen({
    lines: [bold(t('work-button-new')), t(first ? 'work-ask-deck' : 'work-no-decks')],
    menu: deckMenu(t, page.items, (id) => actions.chooseTag(group.id, id)),
    buttons: [
      pager(t, page, (at) => actions.newWork(group.id, at)),
      !first && firstCardsButtons(context),
      [backButton(context, actions.showWork(group.id))],
    ],
  })
}

async function tagScreen(context: DialogScope, group: MyGroup, deckId: DeckId): Promise<Screen> {
  const { t } = context
  const tags = await listTags(context, TAGS_OFFERED + 1, [deckId])
  if (tags.length === 0) return dateScreen(context, group, deckId, WHOLE_DECK)
  const next = (tag: string | null): string => actions.chooseDate(group.id, deckId, tagKey(tag))
  const options = tags.slice(0, TAGS_OFFERED).map((tag) => ({ label: tag, payload: next(tag) }))
  return screen({
    lines: [await titleOf(context, deckId), t('work-ask-tag')],
    menu: { placeholder: t('work-choose-tag'), options },
    buttons: [
      [
        primary(t('work-button-whole'), next(null)),
        tags.length > TAGS_OFFERED && button(t('work-button-other-tag'), actions.typeTag(group.id, deckId)),
      ],
      [backButton(context, actions.showWork(group.id))],
    ],
  })
}

async function dateScreen(context: DialogScope, group: MyGroup, deckId: DeckId, key: string): Promise<Screen> {
  const { t } = context
  const dates = DAYS_OFFERED.map((days) => addDays(todayIn(context, group), days)).map((day) =>
    button(shortDayText(t, day), actions.setWork(group.id, deckId, key, day)),
  )
  const tag = await tagOf(context, deckId, key)
  return screen({
    lines: [await titleOf(context, deckId, tag), t('work-ask-date')],
    buttons: [
      ...inRows(dates, 2),
      [
        backButton(context, actions.showWork(group.id)),
        button(t('work-button-other-date'), actions.typeDate(group.id, deckId, key)),
      ],
    ],
  })
}

async function titleOf(context: DialogScope, deckId: DeckId, tag?: string): Promise<Span> {
  const deck = await loadDeck(context, deckId)
  return bold([context.t('work-button-new'), !isRefusal(deck) && deck.name, tag].filter(Boolean).join(' · '))
}
