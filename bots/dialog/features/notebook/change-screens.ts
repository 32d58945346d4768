import { listDecks, owns } from '../../../../core/decks/decks.ts'
import { countOwnNotes } from '../../../../core/decks/move-notes.ts'
import { loadNotes, type Note } from '../../../../core/decks/notes.ts'
import { tagsOf } from '../../../../core/decks/tags.ts'
import type { Chosen } from '../../../../core/flows/notebook.ts'
import { type Refusal, refuse } from '../../../../core/refusal.ts'
import { noteProgressOf } from '../../../../core/scheduling/note-status.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, inRows, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'

const LISTED_NOTES = 5
const POSTPONE_DAYS = [1, 7, 30, 90]

/** What can be done to one note or to many. One note is offered only what would change it. */
export async function changesScreen(context: DialogScope, chosen: Chosen, page: number): Promise<Screen> {
  const { t } = context
  const { target, ids } = chosen
  const note = await onlyNote(context, chosen)
  const progress = note && (await noteProgressOf(context, ids)).get(note.id)
  const status = progress?.status
  const ownsAny = (await countOwnNotes(context, ids)) > 0
  return screen({
    lines: await chosenLines(context, chosen, t('changes-ask', { count: ids.length })),
    buttons: [
      [
        !note?.starred && button(t('button-star'), actions.star(target, page, 1)),
        note?.starred !== false && button(t('button-unstar'), actions.star(target, page, 0)),
      ],
      [
        button(t('button-add-tag'), actions.addTag(target, page)),
        (!note || tagsOf(note).length > 0) && button(t('button-remove-tag'), actions.removeTag(target, page)),
      ],
      [
        !progress?.isMarked && button(t('button-learned'), actions.hold(target, page, 'learned')),
        !progress?.isMarked && button(t('button-postpone'), actions.askPostpone(target, page)),
        (!progress || progress.isMarked || status === 'postponed') &&
          button(t('button-resume'), actions.hold(target, page, 'resume')),
      ],
      [
        ownsAny && button(t('button-move'), actions.askMove(target, page, 0)),
        status !== 'new' && button(t('button-reset'), actions.askReset(target, page)),
        ownsAny && danger(t('button-delete'), actions.askDelete(target, page)),
      ],
      [backButton(context, wayBack(chosen, page))],
    ],
  })
}

export async function onlyNote(context: DialogScope, { ids }: Chosen): Promise<Note | undefined> {
  return ids.length === 1 ? (await loadNotes(context, ids))[0] : undefined
}

export async function postponeScreen(context: DialogScope, chosen: Chosen, page: number): Promise<Screen> {
  const { t } = context
  const waits = POSTPONE_DAYS.map((count) =>
    button(t('button-postpone-days', { count }), actions.postpone(chosen.target, page, count)),
  )
  return screen({
    lines: await chosenLines(context, chosen, t('postpone-ask', { count: chosen.ids.length })),
    buttons: [...inRows(waits, 2), [backButton(context, actions.showChanges(chosen.target, page))]],
  })
}

export async function moveScreen(context: DialogScope, chosen: Chosen, page: number, index: number): Promise<Screen> {
  const { t } = context
  const { target, ids } = chosen
  const from = (await onlyNote(context, chosen))?.deckId
  const decks = (await listDecks(context)).filter((deck) => owns(context, deck) && deck.id !== from)
  return deckPicker(context, {
    lines: await chosenLines(context, chosen, t(decks.length > 0 ? 'move-ask' : 'move-nowhere', { count: ids.length })),
    decks,
    index,
    pick: (id) => actions.move(target, page, id),
    turnTo: (other) => actions.askMove(target, page, other),
    buttons: [backButton(context, actions.showChanges(target, page))],
  })
}

export async function confirmResetScreen(context: DialogScope, chosen: Chosen, page: number): Promise<Screen> {
  const { t } = context
  const yes = danger(t('button-yes-reset'), actions.reset(chosen.target, page))
  return confirmScreen(
    context,
    await chosenLines(context, chosen, t('reset-ask', { count: chosen.ids.length })),
    yes,
    wayBack(chosen, page),
  )
}

export async function confirmDeletionScreen(
  context: DialogScope,
  chosen: Chosen,
  page: number,
): Promise<Screen | Refusal> {
  const { t } = context
  const count = await countOwnNotes(context, chosen.ids)
  if (count === 0) return refuse('not-your-deck')
  const others = chosen.ids.length - count
  const yes = danger(t('button-yes-delete'), actions.remove(chosen.target, page))
  return confirmScreen(
    context,
    [
      ...(await chosenLines(context, chosen, t('note-delete-ask', { count }))),
      '',
      others > 0 && t('notes-of-others-stay', { count: others }),
    ],
    yes,
    wayBack(chosen, page),
  )
}

function wayBack({ target }: Chosen, page: number): string {
  return typeof target === 'number' ? actions.openNote(target, page) : actions.showResults(page)
}

async function chosenLines(context: DialogScope, { ids }: Chosen, question: string): Promise<ScreenSpec['lines']> {
  const notes = await loadNotes(context, ids.slice(0, LISTED_NOTES))
  const more = ids.length - notes.length
  return [bold(question), '', ...notes.map(noteLine), more > 0 && context.t('notes-and-more', { count: more })]
}
