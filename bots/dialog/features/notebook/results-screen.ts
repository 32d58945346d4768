import { listDecks, loadDeck } from '../../../../core/decks/decks.ts'
import type { Hit, Results } from '../../../../core/decks/search.ts'
import { textsIn } from '../../../../core/decks/search-text.ts'
import { tagsOf } from '../../../../core/decks/tags.ts'
import { isTicked, resultsOf, type View, viewOf } from '../../../../core/flows/notebook.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import { NEW_NOTE_PROGRESS, noteProgressOf } from '../../../../core/scheduling/note-status.ts'
import { fold } from '../../../../lib/fold.ts'
import { clipLine } from '../../contract/fit.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import {
  bold,
  button,
  inRows,
  italic,
  pageLine,
  pager,
  primary,
  type ScreenSpec,
  screen,
} from '../../widgets/compose.ts'
import { backButton, firstCardsButtons, homeButton } from '../../widgets/navigation.ts'
import { type TickRow, tickButtons, tickLines } from '../../widgets/tick-list.ts'
import { showDeck } from '../decks/actions.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { statusMark, statusText } from './status.ts'

const LIST = { notesPerPage: 10, excerptCharacters: 80, excerptLead: 20 }

/** The notebook: every note, a deck's notes, or what a search found. */
export async function resultsScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const view = viewOf(context)
  const page = await resultsOf(context, index, LIST.notesPerPage)
  if (page.total === 0 && (await listDecks(context)).length === 0) return emptyScreen(context)
  const rows = await rowsOf(context, view, page)
  const isSelecting = view.ticks !== undefined && page.total > 0
  const lines = isSelecting
    ? tickLines(rows, page.offset)
    : rows.map(({ text }, at) => `${page.offset + at + 1}. ${text}`)
  const advice = page.total === 0 ? 'notebook-nothing' : isSelecting ? 'notebook-tick' : 'notes-open'
  return screen({
    lines: [
      ...(await viewLines(context)),
      italic(t(advice, { count: page.total })),
      '',
      ...page.items.flatMap((hit, at) => {
        const { field } = hit
        const opensGroup = field !== undefined && field !== page.items[at - 1]?.field
        const heading = opensGroup ? ['', [bold(t(`found-in-${field}`)), ` (${page.counts.get(field)})`]] : []
        return [...heading, lines[at], excerptOf(hit, view.text ?? '')]
      }),
      '',
      pageLine(t, page),
    ],
    buttons: isSelecting ? selectingButtons(context, view, page, rows) : browsingButtons(context, view, page),
  })
}

function emptyScreen(context: DialogScope): Screen {
  return screen({
    lines: [bold(context.t('notebook-title')), context.t('notebook-empty')],
    buttons: [firstCardsButtons(context), [homeButton(context)]],
  })
}

/** Says what is being looked at. */
export async function viewLines(context: DialogScope): Promise<ScreenSpec['lines']> {
  const { t } = context
  const { text, deckId, status, starred, tag } = viewOf(context)
  const deck = deckId && (await loadDeck(context, deckId))
  const deckName = deck && (isRefusal(deck) ? t('notebook-deck-gone') : deck.name)
  const filters = [
    text && deckName,
    status && statusText(context, status),
    starred && t('filter-starred'),
    tag && `#${tag}`,
  ]
  return [
    bold(text ? t('notebook-searching', { text }) : deckName || t('notebook-title')),
    filters.filter(Boolean).join(' · ') || undefined,
  ]
}

async function rowsOf(context: DialogScope, view: View, page: Results): Promise<TickRow[]> {
  const notes = page.items.map(({ note }) => note)
  const standings = await noteProgressOf(
    context,
    notes.map(({ id }) => id),
  )
  return notes.map((note) => {
    const isOn = isTicked(view, note.id)
    const mark = statusMark(context, standings.get(note.id) ?? NEW_NOTE_PROGRESS)
    const text = [`${note.starred ? '⭐ ' : ''}${noteLine(note)}`, mark].filter(Boolean).join(' · ')
    return { text, isOn, payload: actions.tickNote(note.id, isOn ? 0 : 1, page.index) }
  })
}

/** Shows the match where the row itself does not. */
function excerptOf({ note, field }: Hit, query: string): ScreenSpec['lines'][number] {
  const wanted = fold(query)
  if (!field || ((field === 'front' || field === 'back') && fold(noteLine(note)).includes(wanted))) return undefined
  const text = textsIn({ ...note, tags: tagsOf(note) }, field).find((each) => fold(each).includes(wanted)) ?? ''
  // Folding hardly changes a text's length, so this is near enough.
  const before = [...fold(text).slice(0, fold(text).indexOf(wanted))].length
  const from = text.length > LIST.excerptCharacters ? Math.max(0, before - LIST.excerptLead) : 0
  const excerpt = clipLine([...text].slice(from).join(''), LIST.excerptCharacters)
  return ['↳ ', italic(`${from > 0 ? '…' : ''}${field === 'tags' ? '#' : ''}${excerpt}`)]
}

function browsingButtons(context: DialogScope, { deckId }: View, page: Results): ScreenSpec['buttons'] {
  const { t } = context
  const numbers = page.items.map(({ note }, at) =>
    button(String(page.offset + at + 1), actions.openNote(note.id, page.index)),
  )
  return [
    ...inRows(numbers, SCREEN_LIMITS.buttonsPerRow),
    pager(t, page, actions.showResults),
    [
      button(t('button-search'), actions.askQuery()),
      button(t('button-filter'), actions.showFilters()),
      page.total > 0 && button(t('button-select'), actions.select('none', page.index)),
    ],
    [deckId ? backButton(context, showDeck(deckId)) : homeButton(context)],
  ]
}

function selectingButtons({ t }: DialogScope, { ticks }: View, page: Results, rows: TickRow[]): ScreenSpec['buttons'] {
  const listed = ticks?.ids.length ?? 0
  const count = ticks?.all ? page.total - listed : listed
  return [
    ...tickButtons(rows, page.offset),
    pager(t, page, actions.showResults),
    [
      count < page.total && button(t('button-select-all', { count: page.total }), actions.select('all', page.index)),
      count > 0 && button(t('button-select-none'), actions.select('none', page.index)),
    ],
    [
      button(t('form-cancel'), actions.select('off', page.index)),
      count > 0 && primary(t('button-use-selection', { count }), actions.useSelection(page.index)),
    ],
  ]
}
