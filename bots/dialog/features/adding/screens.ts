import { listDecks, owns } from '../../../../core/decks/decks.ts'
import { loadNote } from '../../../../core/decks/notes.ts'
import { type Draft, targetOf } from '../../../../core/importing/drafts/draft.ts'
import { cardOf } from '../../../../core/importing/drafts/one-card.ts'
import { isRefusal, NOT_FOUND } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope, FormSpec, Reply } from '../../engine/feature.ts'
import { askField, buildForm, dropForm } from '../../engine/forms.ts'
import { bold, button, code, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, go, homeButton } from '../../widgets/navigation.ts'
import { richLines, sideLines } from '../../widgets/rich-text.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import { noteLine } from '../decks/note-text.ts'
import { addToDeck } from '../importing/actions.ts'
import { reviewDeck } from '../review/actions.ts'
import * as actions from './actions.ts'
import { backOffers, requestProposalLine } from './back-offers.ts'

/** The longest text that every platform's form field accepts. */
const FORM_CHARACTERS = 4000
/** Without forms the field is a chat message, and the first part of a long paste fills one. */
const MESSAGE_CHARACTERS = 4096

export function addScreen(context: DialogScope): Screen {
  const { t } = context
  return screen({
    lines: [
      bold(t('button-add-cards')),
      t('add-about'),
      '',
      code(`${commandText(context, 'add')} ${t('add-example')}`),
    ],
    buttons: [
      [primary(t('button-type-cards'), actions.addCards()), button(t('button-send-file'), go('import'))],
      [homeButton(context)],
    ],
  })
}

export function cardsForm({ t, abilities }: DialogScope): FormSpec {
  const field = { name: 'cards', label: t('field-cards'), hint: t('field-cards-hint'), multiline: true }
  return {
    title: t('button-add-cards'),
    fields: [{ ...field, maxLength: abilities.forms ? FORM_CHARACTERS : MESSAGE_CHARACTERS }],
  }
}

export function backForm({ t }: DialogScope): FormSpec {
  return {
    title: t('form-back-title'),
    fields: [{ name: 'back', label: t('field-back'), multiline: true, maxLength: FORM_CHARACTERS }],
  }
}

/** Asks for the back. On every platform, the learner's next message is taken as the answer. */
export async function askBackScreen(context: DialogScope, draft: Draft, front: string): Promise<Screen> {
  const { t, abilities, chat } = context
  const canType = abilities.typing && chat.kind === 'private'
  if (canType) await askField(context, buildForm(context, backForm(context), actions.giveBack(draft.id)), 0)
  return screen({
    lines: [bold(front), t(canType ? 'add-ask-back-typed' : 'add-ask-back'), await requestProposalLine(context, draft)],
    buttons: [backOffers(context, draft), [button(t('form-cancel'), dropForm())]],
  })
}

export function cardScreen(context: DialogScope, draft: Draft): Promise<Reply> {
  return draft.state === 'saved' ? addedScreen(context, draft) : duplicateScreen(context, draft)
}

async function addedScreen(context: DialogScope, draft: Draft): Promise<Reply> {
  const { t } = context
  const { id, outcome } = draft
  const deck = await targetOf(context, draft)
  const note = outcome?.firstNoteId ? await loadNote(context, outcome.firstNoteId) : NOT_FOUND
  if (!deck || !outcome || isRefusal(note)) return NOT_FOUND
  const effect = outcome.added > 0 ? 'added' : outcome.changed > 0 ? 'merged' : 'known'
  return screen({
    lines: [
      `✅ ${t(`card-${effect}`, { name: deck.name })}`,
      '',
      ...sideLines(note.front),
      note.transcription && italic(note.transcription),
      ...richLines(note.back),
    ],
    buttons: [
      [primary(t('button-add-another'), addToDeck(deck.id)), button(t('button-review'), reviewDeck(deck.id))],
      [
        effect !== 'known' && button(t('button-undo-card'), actions.undoCard(id)),
        button(t('button-edit'), actions.editCard(id)),
      ],
      [button(t('button-another-deck'), actions.pickDeck(id, 0)), homeButton(context)],
    ],
  })
}

async function duplicateScreen(context: DialogScope, draft: Draft): Promise<Reply> {
  const { t } = context
  const [deck, card] = [await targetOf(context, draft), await cardOf(context, draft)]
  if (draft.state !== 'open' || !deck || !card?.duplicate) return NOT_FOUND
  const choice = (rule: 'merge' | 'skip' | 'keep') =>
    button(t(`duplicates-${rule}`), actions.resolveDuplicate(draft.id, rule))
  return screen({
    lines: [
      t('card-twin', { name: deck.name }),
      bold(noteLine(card.duplicate.note)),
      '',
      t('card-twin-new'),
      bold(noteLine(card.note)),
      '',
      italic(t('duplicates-merge-about')),
    ],
    buttons: [
      [{ ...choice('merge'), tone: 'primary' }, choice('skip'), choice('keep')],
      [button(t('button-another-deck'), actions.pickDeck(draft.id, 0))],
    ],
  })
}

export async function otherDecksScreen(context: DialogScope, { id, deckId }: Draft, index: number): Promise<Screen> {
  const { t } = context
  return deckPicker(context, {
    lines: [bold(t('card-target-ask'))],
    decks: (await listDecks(context)).filter((deck) => owns(context, deck) && deck.id !== deckId),
    index,
    pick: (other) => actions.moveCard(id, other),
    turnTo: (other) => actions.pickDeck(id, other),
    buttons: [backButton(context, actions.showCard(id)), button(t('button-new-deck'), actions.moveToNewDeck(id))],
  })
}
