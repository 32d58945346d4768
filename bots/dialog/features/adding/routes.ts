import { loadOwnDeck } from '../../../../core/decks/decks.ts'
import { loadNote } from '../../../../core/decks/notes.ts'
import { editNote } from '../../../../core/decks/write-notes.ts'
import { type Draft, type DuplicateRule, updateDraft } from '../../../../core/importing/drafts/draft.ts'
import { moveCard, resolveCard } from '../../../../core/importing/drafts/one-card.ts'
import { undoSave } from '../../../../core/importing/drafts/save.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { isRefusal, NOT_FOUND, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId, DraftId } from '../../../../db/ids.ts'
import { type DialogScope, type Feature, invalid, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { pendingForm } from '../../engine/forms.ts'
import { actionIdOf } from '../../engine/payload.ts'
import { headed } from '../../widgets/compose.ts'
import { nameField } from '../decks/deck-routes.ts'
import { noteChanges, noteForm } from '../decks/note-form.ts'
import { addToDeck } from '../importing/actions.ts'
import { withDraft } from '../importing/with-draft.ts'
import * as actions from './actions.ts'
import { addBack, addText, takePasted } from './add-text.ts'
import { splitRoute } from './pastes.ts'
import { addScreen, backForm, cardScreen, cardsForm, otherDecksScreen } from './screens.ts'

const move = withCard(
  async (context, draft, to: DeckId | { name: string }) =>
    (await moveCard(context, draft, to)) ?? cardScreen(context, draft),
)

export const adding: Feature = {
  commands: [
    { name: 'add', argument: 'cards', run: (context, text) => (text ? addText(context, text) : addScreen(context)) },
  ],

  async text(context, text) {
    if (context.chat.kind !== 'private') return undefined
    // On a platform with forms, the router does not pass typed text to a pending form, so it is handled here.
    const payload = pendingForm(context)?.form.payload ?? ''
    const [id] = (actionIdOf(payload) === actions.giveBack.id && actions.giveBack.read(payload)) || []
    if (!id) return takePasted(context, text)
    await setPendingForm(context, null)
    return withCard(addBack)(context, id, text.trim())
  },

  actions: [
    onForm(actions.addCards, { open: cardsForm, submit: (context, values) => addText(context, values('cards')) }),
    onForm(addToDeck, {
      open: (context, id) => unlessRefused(loadOwnDeck(context, id), () => cardsForm(context)),
      submit: (context, values, id) => addText(context, values('cards'), id),
    }),
    onForm(actions.giveBack, {
      open: withCard((context) => backForm(context)),
      submit: (context, values, id) => withCard(addBack)(context, id, values('back')),
    }),
    splitRoute,
    onPress(actions.showCard, withCard(cardScreen)),
    onPress(
      actions.resolveDuplicate,
      withCard(
        async (context, draft, rule: DuplicateRule) =>
          (await resolveCard(context, draft, rule)) ?? cardScreen(context, draft),
      ),
    ),
    onPress(actions.undoCard, withCard(undo)),
    onForm(actions.editCard, {
      open: withCard((context, { outcome }) =>
        outcome?.firstNoteId
          ? unlessRefused(loadNote(context, outcome.firstNoteId), (note) => noteForm(context, note))
          : NOT_FOUND,
      ),
      submit: (context, values, id) =>
        withCard(async (_context, draft) => {
          const noteId = draft.outcome?.firstNoteId
          const edited = noteId ? await editNote(context, noteId, noteChanges(values)) : NOT_FOUND
          return isRefusal(edited) ? invalid(context, edited) : cardScreen(context, draft)
        })(context, id),
    }),
    onPress(actions.pickDeck, withCard(otherDecksScreen)),
    onPress(actions.moveCard, move),
    onForm(actions.moveToNewDeck, {
      open: withCard((context) => ({ title: context.t('form-new-deck-title'), fields: [nameField(context)] })),
      submit: (context, values, id) => move(context, id, { name: values('name') }),
    }),
  ],
}

function withCard<Args extends unknown[], Result>(
  act: (context: DialogScope, draft: Draft, ...args: Args) => Promise<Result> | Result,
): (context: DialogScope, id: DraftId, ...args: Args) => Promise<Result | Refusal> {
  return withDraft(
    async (context, draft, ...args: Args): Promise<Result | Refusal> =>
      draft.source.kind === 'card' && draft.state !== 'discarded' ? act(context, draft, ...args) : NOT_FOUND,
  )
}

async function undo(context: DialogScope, draft: Draft): Promise<Reply> {
  const refusal = await undoSave(context, draft)
  if (refusal) return refusal
  await updateDraft(context, draft, { state: 'discarded' })
  return headed([`↩️ ${context.t('card-undone')}`], addScreen(context))
}
