import { type Deck, owns } from '../../../core/decks/decks.ts'
import { type Note, pageOfNotes } from '../../../core/decks/notes.ts'
import { attachmentsOf } from '../attachments.ts'
import { bold, button, danger, inRows, italic, pageLine, pager, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { backButton } from '../navigation.ts'
import type { Screen } from '../screen.ts'
import * as actions from './actions.ts'
import { noteLine } from './note-text.ts'

const NOTES_PER_PAGE = 10

export async function notesScreen(context: Context, deck: Deck, index: number): Promise<Screen> {
  const { t } = context
  const page = await pageOfNotes(context, deck, index, NOTES_PER_PAGE)
  const numbers = page.items.map((note, at) =>
    button(String(page.offset + at + 1), actions.showNote(note.id, page.index)),
  )
  return screen({
    lines: [
      bold(deck.name),
      page.total === 0 ? t('deck-empty') : italic(t('notes-open')),
      '',
      ...page.items.map((note, at) => `${page.offset + at + 1}. ${noteLine(note)}`),
      '',
      pageLine(t, page),
    ],
    buttons: [
      ...inRows(numbers, 5),
      pager(t, page, (other) => actions.showNotes(deck.id, other)),
      [backButton(context, actions.showDeck(deck.id))],
    ],
  })
}

export async function noteScreen(context: Context, note: Note, deck: Deck, page: number): Promise<Screen> {
  const { t } = context
  const isOwn = owns(context, deck)
  const details = (['transcription', 'partOfSpeech', 'plural', 'example', 'remark'] as const).map(
    (name) => !!note[name] && [italic(`${t(`field-${name}`)}: `), note[name]],
  )
  return screen({
    lines: [bold(note.front), note.back, '', ...details, '', italic(deck.name)],
    attachments: await attachmentsOf(context, [...(note.frontMedia ?? []), ...(note.backMedia ?? [])]),
    buttons: [
      [
        button(t('button-edit'), actions.editNote(note.id, page)),
        isOwn && button(t('button-details'), actions.editNoteDetails(note.id, page)),
      ],
      [
        backButton(context, actions.showNotes(deck.id, page)),
        isOwn && danger(t('button-delete'), actions.askDeleteNote(note.id, page)),
      ],
    ],
  })
}

export function confirmDeletionScreen({ t }: Context, note: Note, page: number): Screen {
  return screen({
    lines: [t('note-delete-ask'), '', noteLine(note)],
    buttons: [
      [
        danger(t('button-yes-delete'), actions.deleteNote(note.id, page)),
        button(t('button-keep'), actions.showNote(note.id, page)),
      ],
    ],
  })
}
