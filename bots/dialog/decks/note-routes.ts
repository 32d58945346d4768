import { type Deck, loadDeck, loadOwnDeck } from '../../../core/decks/decks.ts'
import { rewordNote } from '../../../core/decks/marks.ts'
import type { NoteContent } from '../../../core/decks/note-content.ts'
import { loadNote, type Note } from '../../../core/decks/notes.ts'
import { deleteNotes } from '../../../core/decks/write-notes.ts'
import { isRefusal, type Refusal, unlessRefused } from '../../../core/refusal.ts'
import type { NoteId } from '../../../db/ids.ts'
import { type Context, type Feature, type Invalid, onForm, onPress, type Reply } from '../feature.ts'
import { currentScreen } from '../home/current.ts'
import * as actions from './actions.ts'
import { detailChanges, detailsForm, noteChanges, noteForm } from './note-form.ts'
import { confirmDeletionScreen, noteScreen, notesScreen } from './note-screens.ts'

export const notes: Feature = {
  actions: [
    onPress(actions.showNotes, (context, id, page) =>
      unlessRefused(loadDeck(context, id), (deck) => notesScreen(context, deck, page)),
    ),
    onPress(actions.showNote, show),
    onPress(actions.askDeleteNote, (context, id, page) =>
      withNote(context, id, (note) => confirmDeletionScreen(context, note, page)),
    ),
    onPress(actions.deleteNote, (context, id, page) =>
      withNote(context, id, async (note) => {
        await deleteNotes(context, [id])
        return unlessRefused(loadOwnDeck(context, note.deckId), async (deck) => ({
          toast: context.t('note-deleted'),
          screen: await notesScreen(context, deck, page),
        }))
      }),
    ),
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
    onForm(actions.rewriteNote, {
      open: (context, id) => withNote(context, id, (note, deck) => noteForm(context, note, deck)),
      submit: async (context, values, id) => (await reword(context, id, noteChanges(values))) ?? currentScreen(context),
    }),
  ],
}

function show(context: Context, id: NoteId, page: number): Promise<Reply> {
  return withNote(context, id, (note, deck) => noteScreen(context, note, deck, page))
}

async function reword(context: Context, id: NoteId, changes: Partial<NoteContent>): Promise<Invalid | undefined> {
  const note = await rewordNote(context, id, changes)
  return isRefusal(note) ? { invalid: context.t(`refused-${note.refused}`, note.facts) } : undefined
}

function withNote<Result>(
  context: Context,
  id: NoteId,
  act: (note: Note, deck: Deck) => Promise<Result> | Result,
): Promise<Result | Refusal> {
  return unlessRefused(loadNote(context, id), (note) =>
    unlessRefused(loadDeck(context, note.deckId), (deck) => act(note, deck)),
  )
}
