import {
  LAST_SEARCH,
  POPULARITIES,
  SEARCH_LIMITS,
  type Search,
  SIZES,
  searchCatalog,
  searchSchema,
} from '../../../../core/catalog/search.ts'
import { listTopics } from '../../../../core/catalog/topics.ts'
import { languageName } from '../../../../core/decks/languages.ts'
import { readyLanguages } from '../../../../core/decks/ready/list.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { TARGET_LEVEL } from '../../../../core/decks/target-level.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { pageOf } from '../../../../core/paging.ts'
import { NOT_FOUND } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress } from '../../engine/feature.ts'
import { bold, button, checked, inRows, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { languagesForm, readLanguages } from '../decks/deck-routes.ts'
import * as actions from './actions.ts'
import { targetLevelButton } from './target-level.ts'
import { DECKS_PER_PAGE, deckListLines, deckMenu, dotted, topicName } from './text.ts'

const LANGUAGE_CHOICES = 8

export const browseRoutes: ActionRoute[] = [
  onPress(actions.showResults, resultsScreen),
  onPress(actions.showFilters, filtersScreen),
  onPress(actions.askFilter, filterScreen),
  onPress(actions.setFilter, async (context, filter, value) => {
    const change = searchSchema.safeParse({ [filter]: value }).data
    const isOffered = value === undefined || (await choicesOf(context, filter)).has(value)
    if (!change || !isOffered) return NOT_FOUND
    return narrow(context, filter === 'frontLanguage' && !value ? { ...change, backLanguage: undefined } : change)
  }),
  onForm(actions.typeSearch, {
    open: ({ t }) => ({
      title: t('catalog-title'),
      fields: [{ name: 'text', label: t('catalog-search-field'), maxLength: SEARCH_LIMITS.characters }],
    }),
    submit: (context, values) => narrow(context, { text: values('text') }),
  }),
  onForm(actions.typeLanguages, {
    open(context) {
      const { frontLanguage = null, backLanguage = null } = preferenceOf(context, LAST_SEARCH)
      return languagesForm(context, { frontLanguage, backLanguage })
    },
    submit(context, values) {
      const typed = readLanguages(context, values)
      if ('invalid' in typed) return typed
      return narrow(context, {
        frontLanguage: typed.frontLanguage ?? undefined,
        backLanguage: typed.backLanguage ?? undefined,
      })
    },
  }),
]

export async function startSearch(context: DialogScope, search: Search): Promise<Screen> {
  await setPreference(context, LAST_SEARCH, search)
  return resultsScreen(context, 0)
}

function narrow(context: DialogScope, change: Search): Promise<Screen> {
  return startSearch(context, { ...preferenceOf(context, LAST_SEARCH), ...change })
}

async function resultsScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const found = await searchCatalog(context, preferenceOf(context, LAST_SEARCH))
  const page = pageOf(found, index, DECKS_PER_PAGE)
  const asked = await searchText(context)
  const level = preferenceOf(context, TARGET_LEVEL)
  const isOrdered = found[0]?.level === level && found.some((deck) => deck.level !== level)
  return screen({
    lines: [
      [bold(t('catalog-title')), ` · ${t('catalog-count', { count: found.length })}`],
      asked || t('catalog-about'),
      !!level && isOrdered && italic(t('catalog-target-first', { level })),
      ...(found.length > 0 ? deckListLines(t, page) : ['', t('catalog-nothing')]),
      '',
      pageLine(t, page),
    ],
    menu: deckMenu(t, page),
    buttons: [
      pager(t, page, actions.showResults),
      [
        button(t('button-search'), actions.typeSearch()),
        button(t('catalog-filter-frontLanguage'), actions.askFilter('frontLanguage')),
        button(t('catalog-button-filters'), actions.showFilters()),
      ],
      [
        targetLevelButton(context, 'catalog'),
        asked !== '' && button(t('catalog-button-all'), go('catalog')),
        homeButton(context),
      ],
    ],
  })
}

async function searchText(context: DialogScope): Promise<string> {
  const { t } = context
  const { text, frontLanguage, backLanguage, level, topic, size, popularity } = preferenceOf(context, LAST_SEARCH)
  return dotted(
    text && `🔍 ${text}`,
    frontLanguage && languageName(frontLanguage, t.locale),
    backLanguage && `→ ${languageName(backLanguage, t.locale)}`,
    level,
    topic && (await choicesOf(context, 'topic')).get(topic),
    size && (await choicesOf(context, 'size')).get(size),
    popularity && (await choicesOf(context, 'popularity')).get(popularity),
  )
}

async function filtersScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const search = preferenceOf(context, LAST_SEARCH)
  const filters = actions.FILTERS.map((filter) =>
    button(checked(search[filter] !== undefined, t(`catalog-filter-${filter}`)), actions.askFilter(filter)),
  )
  return screen({
    lines: [bold(t('catalog-title')), (await searchText(context)) || undefined, '', t('catalog-filters-ask')],
    buttons: [...inRows(filters, 3), [backButton(context, actions.showResults(0))]],
  })
}

async function filterScreen(context: DialogScope, filter: actions.Filter): Promise<Screen> {
  const { t } = context
  const chosen = preferenceOf(context, LAST_SEARCH)[filter]
  const options = [...(await choicesOf(context, filter))].map(([value, label]) => ({
    label: checked(value === chosen, label),
    payload: actions.setFilter(filter, value),
  }))
  const title = t(`catalog-filter-${filter}`)
  return screen({
    lines: [[bold(t('catalog-title')), ` · ${title}`]],
    menu: filter === 'topic' && { placeholder: title, options },
    buttons: [
      ...(filter === 'topic' ? [] : inRows(options, options.length > 3 ? 3 : 1)),
      filter === 'frontLanguage' && [button(t('catalog-button-languages'), actions.typeLanguages())],
      [backButton(context, actions.showResults(0)), button(t('catalog-button-any'), actions.setFilter(filter))],
    ],
  })
}

/** Each value that a filter offers, with its label. */
async function choicesOf(context: DialogScope, filter: actions.Filter): Promise<Map<string, string>> {
  const { t } = context
  switch (filter) {
    case 'frontLanguage':
      return new Map(
        readyLanguages()
          .slice(0, LANGUAGE_CHOICES)
          .map((tag) => [tag, languageName(tag, t.locale)]),
      )
    case 'level':
      return new Map(LEVELS.map((level) => [level, level]))
    case 'topic':
      return new Map((await listTopics(context)).map((topic) => [topic.key, topicName(t, topic)]))
    case 'size':
      return new Map(Object.entries(SIZES).map(([size, range]) => [size, t(`catalog-size-${size}`, range)]))
    case 'popularity':
      return new Map(Object.entries(POPULARITIES).map(([name, count]) => [name, t('catalog-at-least', { count })]))
  }
}
