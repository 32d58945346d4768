import { loadDeck } from '../../../../core/decks/decks.ts'
import { rewordNote, setMarks } from '../../../../core/decks/marks.ts'
import type { NoteContent } from '../../../../core/decks/note-content.ts'
import { setView } from '../../../../core/flows/notebook.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { NoteId } from '../../../../db/ids.ts'
import { type DialogScope, type Feature, type Invalid, invalid, onForm, onPress } from '../../engine/feature.ts'
import { currentScreen } from '../home/current.ts'
import { dropOwnWording, editMnemonic, openNote } from '../notebook/actions.ts'
import { noteLevelRoutes } from '../notebook/note-level.ts'
import { resultsScreen } from '../notebook/results-screen.ts'
import * as actions from './actions.ts'
import { detailChanges, detailsForm, mnemonicForm, noteChanges, noteForm } from './note-form.ts'
import { showNoteById as show, withNote } from './note-screens.ts'

export const notes: Feature = {
  actions: [
    onPress(actions.showNotes, (context, deckId, page) =>
      unlessRefused(loadDeck(context, deckId), async () => {
        await setView(context, { deckId })
        return resultsScreen(context, page)
      }),
    ),
    onPress(openNote, show),
    ...noteLevelRoutes,
    onPress(dropOwnWording, async (context, id, page) => {
      await setMarks(context, [id], { front: null, back: null })
      return show(context, id, page)
    }),
    onForm(actions.editNote, {
      open: (context, id) => withNote(context, id, (note, deck) => noteForm(context, note, deck)),
      submit: async (context, values, id, page) =>
        (await reword(context, id, noteChanges(values))) ?? show(context, id, page),
    }),
    onForm(actions.editNoteDetails, {
      open: (context, id) => withNote(context, id, (note) => detailsForm(context, note)),
      submit: async (context, values, id, page) =>
        (await reword(context, id, detailChanges(values))) ?? show(context, id, page),
    }),
    onForm(editMnemonic, {
      open: (context, id) => withNote(context, id, (note) => mnemonicForm(context, note.mnemonic)),
      async submit(context, values, id, page) {
        await setMarks(context, [id], { mnemonic: values('mnemonic') || null })
        return show(context, id, page)
      },
    }),
    onForm(actions.rewriteNote, {
      open: (context, id) => withNote(context, id, (note, deck) => noteForm(context, note, deck)),
      submit: async (context, values, id) => (await reword(context, id, noteChanges(values))) ?? currentScreen(context),
    }),
  ],
}

async function reword(context: DialogScope, id: NoteId, changes: Partial<NoteContent>): Promise<Invalid | undefined> {
  const note = await rewordNote(context, id, changes)
  return isRefusal(note) ? invalid(context, note) : undefined
}
