import { hasAssistant } from '../../../../core/assistant/preferences.ts'
import { type Deck, listDecks, owns } from '../../../../core/decks/decks.ts'
import { languageName } from '../../../../core/decks/languages.ts'
import { pageOf } from '../../../../core/paging.ts'
import { NO_PROGRESS, progressByDeck } from '../../../../core/scheduling/deck-progress.ts'
import { clipLine } from '../../contract/fit.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, checked, danger, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { pagedConfirmScreen, pagedScreen, preview } from '../../widgets/phone.ts'
import { enrichDeck } from '../assistant/actions.ts'
import { openListing, showSharing } from '../catalog/actions.ts'
import { languagesText } from '../catalog/text.ts'
import { newExam } from '../exams/actions.ts'
import { deckUseLines } from '../groups/deck-uses.ts'
import { addToDeck, exportDeck } from '../importing/actions.ts'
import { learnDeck } from '../learn/actions.ts'
import { reviewAll, reviewDeck } from '../review/actions.ts'
import * as actions from './actions.ts'

/** A deck takes two lines, and a button where menus are not native. */
const DECKS_PER_PAGE = 4
const NAME_CHARACTERS = 40
const LANGUAGE_FILTERS = 4
const DESCRIPTION_LINES = 6

export async function decksScreen(context: DialogScope, index = 0, language?: string): Promise<Screen> {
  const { t } = context
  const all = await listDecks(context)
  const decks = all.filter((deck) => !language || deck.frontLanguage === language)
  const page = pageOf(decks, index, DECKS_PER_PAGE)
  const progress = await progressByDeck(context, { deckIds: page.items.map((deck) => deck.id) })
  return screen({
    lines: [
      [bold(t('decks-title')), !!language && ` · ${languageName(language, t.locale)}`],
      all.length === 0 && t('decks-none'),
      ...page.items.flatMap((deck) => [
        clipLine(deck.name, NAME_CHARACTERS),
        italic(t('deck-progress', { ...(progress.get(deck.id) ?? NO_PROGRESS) })),
      ]),
      '',
      pageLine(t, page),
    ],
    menu: {
      placeholder: t('decks-open'),
      options: page.items.map(({ id, name }) => ({ label: name, payload: actions.showDeck(id) })),
    },
    buttons: [
      pager(t, page, (other) => actions.showDecks(other, language)),
      languageFilters(context, all, language),
      [
        button(t('button-add-cards'), go('add')),
        all.length > 0 && button(t('button-search'), go('search')),
        all.length > 1 && button(t('button-delete-several'), actions.beginTicking()),
      ],
      [
        button(t('button-new-deck'), actions.newDeck()),
        button(t('button-catalog'), go('catalog')),
        homeButton(context),
      ],
    ],
  })
}

/** With more languages than fit, the row shows those that follow the chosen one, so each can be reached. */
function languageFilters({ t }: DialogScope, decks: readonly Deck[], chosen?: string): ActionButton[] {
  const languages = [...new Set(decks.flatMap((deck) => deck.frontLanguage ?? []))]
  if (languages.length < 2) return []
  const from = chosen ? languages.indexOf(chosen) + 1 : 0
  const others = [...languages.slice(from), ...languages.slice(0, Math.max(0, from - 1))].slice(0, LANGUAGE_FILTERS)
  const filters = others.map((tag) => button(languageName(tag, t.locale), actions.showDecks(0, tag)))
  return chosen ? [button(t('button-all-languages'), actions.showDecks(0)), ...filters] : filters
}

export async function deckScreen(context: DialogScope, deck: Deck): Promise<Screen> {
  const { t } = context
  const progress = (await progressByDeck(context, { deckIds: [deck.id] })).get(deck.id) ?? NO_PROGRESS
  const description = preview(deck.description, DESCRIPTION_LINES)
  const hasNotes = deck.noteCount > 0
  const add =
    owns(context, deck) && button(t('button-add-cards'), addToDeck(deck.id), { tone: hasNotes ? undefined : 'primary' })
  return screen({
    lines: [
      bold(deck.name),
      description.text || undefined,
      '',
      [t('deck-notes', { count: deck.noteCount }), languagesText(t, deck)].filter(Boolean).join(' · '),
      hasNotes ? t('deck-progress', { ...progress }) : t('deck-empty'),
      hasNotes && t('deck-statuses', { ...progress }),
    ],
    buttons: [
      hasNotes && [
        primary(t('button-review'), reviewDeck(deck.id)),
        progress.notStarted > 0 && button(t('button-learn'), learnDeck(deck.id)),
      ],
      hasNotes && [button(t('exam-button-prepare'), newExam(deck.id)), button(t('button-cram'), reviewAll(deck.id))],
      [hasNotes && button(t('button-notes'), actions.showNotes(deck.id, 0)), add],
      [
        button(t('button-deck-options'), actions.deckOptions(deck.id)),
        hasNotes && button(t('button-export'), exportDeck(deck.id)),
        owns(context, deck)
          ? hasNotes && button(t('catalog-button-share'), showSharing(deck.id))
          : button(t('catalog-button-page'), openListing(deck.id)),
      ],
      [
        backButton(context, actions.showDecks(0)),
        description.isCut && button(t('button-read-description'), actions.readDescription(deck.id, 0)),
      ],
    ],
  })
}

export function descriptionScreen(context: DialogScope, { id, name, description }: Deck, index: number): Screen {
  const text = {
    lines: [bold(name), ...description.split('\n')],
    index,
    turnTo: (other: number) => actions.readDescription(id, other),
  }
  return pagedScreen(context, text, () => [backButton(context, actions.showDeck(id))])
}

export function deckOptionsScreen(context: DialogScope, deck: Deck): Screen {
  const { t } = context
  const { id } = deck
  const isOwn = owns(context, deck)
  const option = (isChosen: boolean, key: string, payload: string): ActionButton =>
    button(checked(isChosen, t(key)), payload)
  return screen({
    lines: [
      bold(deck.name),
      languagesText(t, deck),
      '',
      t(`directions-${deck.directions}-about`),
      t(`style-${deck.style}-about`),
    ],
    buttons: [
      actions.DIRECTIONS.map((each) =>
        option(each === deck.directions, `directions-${each}`, actions.setDirections(id, each)),
      ),
      actions.STYLES.map((each) => option(each === deck.style, `style-${each}`, actions.setStyle(id, each))),
      isOwn && [
        button(t('button-rename'), actions.renameDeck(id)),
        button(t('button-describe'), actions.describeDeck(id)),
        button(t('button-languages'), actions.setLanguages(id)),
      ],
      isOwn && deck.noteCount > 0 && hasAssistant(context) && [button(t('button-enrich'), enrichDeck(id))],
      [
        backButton(context, actions.showDeck(id)),
        danger(t(isOwn ? 'button-delete-deck' : 'button-leave-deck'), actions.askRemoveDeck(id)),
      ],
    ],
  })
}

export async function confirmRemovalScreen(context: DialogScope, deck: Deck, index = 0): Promise<Screen> {
  const { t } = context
  const isOwn = owns(context, deck)
  const lines = [
    t(isOwn ? 'deck-delete-ask' : 'deck-leave-ask', { name: deck.name, count: deck.noteCount }),
    ...(await deckUseLines(context, deck)),
  ]
  return pagedConfirmScreen(
    context,
    { lines, index, turnTo: (other) => actions.askRemoveDeck(deck.id, other) },
    danger(t(isOwn ? 'button-yes-delete' : 'button-yes-remove'), actions.removeDeck(deck.id)),
    actions.showDeck(deck.id),
  )
}
