import { type Alarm, loadAlarm } from '../../../../core/alarms/alarm-store.ts'
import { askAllCards, chooseDeck, chooseNote } from '../../../../core/alarms/alarms.ts'
import { listDecks, loadDeck } from '../../../../core/decks/decks.ts'
import { fillGaps } from '../../../../core/decks/gaps.ts'
import { pageOfNotes } from '../../../../core/decks/notes.ts'
import { pageOf } from '../../../../core/paging.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import * as actions from './actions.ts'
import { alarmName, cardsText } from './alarm-text.ts'

const PAGES = { decks: 5, notes: 10, sideCharacters: 30 }

/** Choosing what an alarm asks. */
export const cardActions: ActionRoute[] = [
  onPress(actions.showDecks, (context, id, page) =>
    unlessRefused(loadAlarm(context, id), (alarm) => tickDecksScreen(context, alarm, page)),
  ),
  onPress(actions.tickDeck, (context, id, page, deckId, on) =>
    unlessRefused(chooseDeck(context, id, deckId, on === 1), (alarm) => tickDecksScreen(context, alarm, page)),
  ),
  onPress(actions.allCards, (context, id) =>
    unlessRefused(askAllCards(context, id), (alarm) => tickDecksScreen(context, alarm, 0)),
  ),
  onPress(actions.showNotes, (context, id, deckId, page) =>
    unlessRefused(loadAlarm(context, id), (alarm) => notesScreen(context, alarm, deckId, page)),
  ),
  onPress(actions.tickNote, (context, id, deckId, page, noteId, on) =>
    unlessRefused(chooseNote(context, id, noteId, on === 1), (alarm) => notesScreen(context, alarm, deckId, page)),
  ),
]

async function tickDecksScreen(context: DialogScope, alarm: Alarm, index: number): Promise<Screen> {
  const { t } = context
  const { id, deckIds, noteIds } = alarm
  const decks = await listDecks(context)
  const page = pageOf(decks, index, PAGES.decks)
  const rows = page.items.map((deck) => {
    const isOn = deckIds.includes(deck.id)
    return { text: deck.name, isOn, payload: actions.tickDeck(id, page.index, deck.id, isOn ? 0 : 1) }
  })
  return screen({
    lines: [
      bold(`⏰ ${alarmName(alarm)}`),
      `🗂 ${cardsText(t, alarm)}`,
      '',
      t(decks.length > 0 ? 'alarm-decks-ask' : 'alarm-no-cards'),
      ...tickLines(rows, page.offset),
      pageLine(t, page),
    ],
    menu: {
      placeholder: t('alarm-single-cards'),
      options: page.items.map((deck) => ({
        label: t('alarm-cards-of', { deck: deck.name }),
        payload: actions.showNotes(id, deck.id, 0),
      })),
    },
    buttons: [
      ...tickButtons(rows, page.offset),
      pager(t, page, (to) => actions.showDecks(id, to)),
      [
        backButton(context, actions.showAlarm(id)),
        deckIds.length + noteIds.length > 0 && button(t('button-alarm-all-cards'), actions.allCards(id)),
      ],
    ],
  })
}

async function notesScreen(context: DialogScope, alarm: Alarm, deckId: DeckId, index: number): Promise<Reply> {
  const { t } = context
  const deck = await loadDeck(context, deckId)
  if (isRefusal(deck)) return deck
  const page = await pageOfNotes(context, deck, index, PAGES.notes)
  const rows = page.items.map(({ id, front, back }) => {
    const isOn = alarm.noteIds.includes(id)
    const text = [fillGaps(front), back]
      .filter(Boolean)
      .map((side) => clipLine(side, PAGES.sideCharacters))
      .join(' — ')
    return { text, isOn, payload: actions.tickNote(alarm.id, deckId, page.index, id, isOn ? 0 : 1) }
  })
  return screen({
    lines: [
      bold(`⏰ ${alarmName(alarm)} · ${deck.name}`),
      `🗂 ${cardsText(t, alarm)}`,
      '',
      ...tickLines(rows, page.offset),
      pageLine(t, page),
    ],
    buttons: [
      ...tickButtons(rows, page.offset),
      pager(t, page, (to) => actions.showNotes(alarm.id, deckId, to)),
      [backButton(context, actions.showDecks(alarm.id, 0))],
    ],
  })
}
