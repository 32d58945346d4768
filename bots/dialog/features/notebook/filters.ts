import { listDecks, loadDeck } from '../../../../core/decks/decks.ts'
import { findTag, listTags, TAGS } from '../../../../core/decks/tags.ts'
import { changeView, setView, type View, viewOf } from '../../../../core/flows/notebook.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { STATUS_FILTERS } from '../../../../core/scheduling/note-status.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Field, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress } from '../../engine/feature.ts'
import { button, checked, inRows, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import * as actions from './actions.ts'
import { resultsScreen, viewLines } from './results-screen.ts'
import { statusText } from './status.ts'

export const filterRoutes: ActionRoute[] = [
  onPress(actions.showFilters, filtersScreen),
  onPress(actions.showDeckFilter, deckFilterScreen),
  onPress(actions.filterDeck, (context, deckId) =>
    deckId ? unlessRefused(loadDeck(context, deckId), () => narrow(context, { deckId })) : narrow(context, { deckId }),
  ),
  onPress(actions.filterStatus, (context, status) => narrow(context, { status })),
  onPress(actions.filterStarred, (context, isOn) => narrow(context, { starred: isOn === 1 })),
  onPress(actions.clearFilters, async (context) => {
    await setView(context, { text: viewOf(context).text })
    return resultsScreen(context, 0)
  }),
  onForm(actions.filterTag, {
    open: async (context) => ({
      title: context.t('form-filter-tag-title'),
      fields: [{ ...(await tagField(context)), value: viewOf(context).tag, optional: true }],
    }),
    async submit(context, values) {
      const typed = values('tag')
      const tag = typed ? await findTag(context, typed) : undefined
      return typed && !tag ? { invalid: context.t('refused-no-such-tag', { tag: typed }) } : narrow(context, { tag })
    },
  }),
]

export async function narrow(context: DialogScope, changes: View): Promise<Screen> {
  await changeView(context, changes)
  return resultsScreen(context, 0)
}

async function filtersScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const { status, starred, deckId, tag } = viewOf(context)
  const choices = [
    ...STATUS_FILTERS.map((each) =>
      button(
        checked(each === status, statusText(context, each)),
        actions.filterStatus(each === status ? undefined : each),
      ),
    ),
    button(checked(starred, t('filter-starred')), actions.filterStarred(starred ? 0 : 1)),
  ]
  return screen({
    lines: [...(await viewLines(context)), '', t('notebook-filter-ask'), italic(t('notebook-leech-about'))],
    buttons: [
      ...inRows(choices, 2),
      [
        button(checked(deckId !== undefined, t('button-filter-deck')), actions.showDeckFilter(0)),
        button(checked(tag !== undefined, t('button-filter-tag')), actions.filterTag()),
      ],
      [
        backButton(context, actions.showResults(0)),
        !!(status || starred || deckId || tag) && button(t('button-clear-filters'), actions.clearFilters()),
      ],
    ],
  })
}

async function deckFilterScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  return deckPicker(context, {
    lines: [...(await viewLines(context)), '', t('notebook-filter-deck-ask')],
    decks: await listDecks(context),
    index,
    pick: actions.filterDeck,
    turnTo: actions.showDeckFilter,
    buttons: [backButton(context, actions.showFilters()), button(t('button-every-deck'), actions.filterDeck())],
  })
}

const HINT = { tags: 8, characters: 100 }

/** Its hint lists `known`, or else the learner's most used tags. */
export async function tagField(context: DialogScope, known?: readonly string[]): Promise<Field> {
  const hint = clipLine((known ?? (await listTags(context, HINT.tags))).join(', '), HINT.characters) || undefined
  return { name: 'tag', label: context.t('field-note-tag'), hint, maxLength: TAGS.maxCharacters }
}
