import { listDecks } from '../../../../core/decks/decks.ts'
import { loadNotes } from '../../../../core/decks/notes.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { pageOf } from '../../../../core/paging.ts'
import { newCards } from '../../../../core/scheduling/queues.ts'
import { lessonCards, lessonChoiceOf, lessonSource } from '../../../../core/study/lesson-plan.ts'
import { THOROUGH_LESSONS } from '../../../../core/study/preferences.ts'
import { unfinishedLesson } from '../../../../core/study/rounds/lesson.ts'
import { prepareSpeech } from '../../../../core/study/speech.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, checked, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { go, homeButton } from '../../widgets/navigation.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import { noteLine, sideLine } from '../decks/note-text.ts'
import { noCardsScreen } from '../home/welcome.ts'
import { resume } from '../round/actions.ts'
import * as actions from './actions.ts'

const SIZES = [5, 10, 20]
const LISTED_WORDS = 15
const PER_PAGE = 10
/** So that a full page fits a phone. */
const ROW_CHARACTERS = { deck: 32, note: 72 }

export async function proposalScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const decks = await listDecks(context)
  if (decks.length === 0) return noCardsScreen(context)
  const source = await lessonSource(context)
  const cards = await lessonCards(context)
  // Made while the proposal is read, so that the first card has its sound.
  await prepareSpeech(
    context,
    cards.map((card) => ({ ...card, way: 'intro' })),
  )
  const hasNew = cards.length > 0 || (await newCards(context, source, 1)).length > 0
  const listed = await loadNotes(
    context,
    cards.slice(0, LISTED_WORDS).map((card) => card.noteId),
  )
  const from = [
    ...decks.filter(({ id }) => source.deckIds?.includes(id)).map(({ name }) => name),
    ...(source.tag ? [`#${source.tag}`] : []),
  ]
  const isThorough = preferenceOf(context, THOROUGH_LESSONS)
  const how = isThorough ? 'learn-how-thorough' : 'learn-how'
  const open = await unfinishedLesson(context)
  return screen({
    lines: [
      bold(t('learn-title', { count: cards.length })),
      from.length > 0 && italic(clipLine(from.join(', '), ROW_CHARACTERS.note)),
      '',
      listed.map((note) => sideLine(note.front, note.frontMedia, 30)).join(' · ') +
        (cards.length > listed.length ? ' …' : ''),
      '',
      t(cards.length > 0 ? how : hasNew ? 'learn-allowance-used' : 'learn-nothing-new'),
    ],
    buttons: [
      [
        open && primary(t('button-continue-lesson'), resume(open.id)),
        cards.length > 0 &&
          button(t('button-start-lesson'), actions.begin(open?.id), { tone: open ? undefined : 'primary' }),
      ],
      hasNew && [
        ...SIZES.map((size) => button(t('button-lesson-size', { count: size }), actions.setSize(size))),
        button(t('button-other-size'), actions.askSize()),
      ],
      [
        hasNew && button(t('button-pick-words'), actions.showPicker(0)),
        button(t('button-learn-from'), actions.showSources(0)),
      ],
      [
        hasNew
          ? button(checked(isThorough, t('button-lesson-thorough')), actions.setThorough(isThorough ? 0 : 1))
          : button(t('button-add-cards'), go('add')),
        homeButton(context),
      ],
    ],
  })
}

export async function sourcesScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const decks = await listDecks(context)
  const { deckIds = [], tag } = await lessonSource(context)
  const page = pageOf(decks, index, PER_PAGE)
  const rows = page.items.map(({ id, name }) => {
    const isOn = deckIds.includes(id)
    return {
      text: clipLine(name, ROW_CHARACTERS.deck),
      isOn,
      payload: actions.includeDeck(id, isOn ? 0 : 1, page.index),
    }
  })
  return screen({
    lines: [
      bold(t('learn-from-title')),
      t('learn-from-body'),
      '',
      ...tickLines(rows, page.offset),
      !!tag && `#${tag}`,
      '',
      pageLine(t, page),
    ],
    buttons: [
      ...tickButtons(rows, page.offset),
      pager(t, page, actions.showSources),
      [button(t('button-learn-tag'), actions.askTag()), primary(t('form-submit'), actions.showProposal())],
    ],
  })
}

export async function pickerScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const { picked = [] } = lessonChoiceOf(context)
  const offset = index * PER_PAGE
  // Counting every new card of a large deck would be slow; one more than a page tells whether there is a next.
  const cards = await newCards(context, await lessonSource(context), PER_PAGE + 1, offset)
  const notes = await loadNotes(
    context,
    cards.slice(0, PER_PAGE).map((card) => card.noteId),
  )
  const rows = notes.map((note) => {
    const isOn = picked.includes(note.id)
    return {
      text: clipLine(noteLine(note), ROW_CHARACTERS.note),
      isOn,
      payload: actions.pickNote(note.id, isOn ? 0 : 1, index),
    }
  })
  const pageCount = index + (cards.length > PER_PAGE ? 2 : 1)
  return screen({
    lines: [bold(t('learn-pick-title', { count: picked.length })), '', ...tickLines(rows, offset)],
    buttons: [
      ...tickButtons(rows, offset),
      pager(t, { index, pageCount }, actions.showPicker),
      [primary(t('form-submit'), actions.showProposal())],
    ],
  })
}
