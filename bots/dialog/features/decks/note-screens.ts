import { type Deck, loadDeck, owns } from '../../../../core/decks/decks.ts'
import { hasOwnWording } from '../../../../core/decks/marks.ts'
import { loadNote, type Note } from '../../../../core/decks/notes.ts'
import { tagsOf } from '../../../../core/decks/tags.ts'
import { type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import { NEW_NOTE_PROGRESS, noteProgressOf } from '../../../../core/scheduling/note-status.ts'
import { maySpeak } from '../../../../core/study/speech.ts'
import type { NoteId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { button, danger, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { richLines, sideLines } from '../../widgets/rich-text.ts'
import * as notebook from '../notebook/actions.ts'
import { statusLines } from '../notebook/status.ts'
import { hearWord } from '../round/actions.ts'
import * as actions from './actions.ts'

const DETAILS = ['transcription', 'partOfSpeech', 'plural', 'level', 'example', 'remark'] as const

export function withNote<Result>(
  context: DialogScope,
  id: NoteId,
  act: (note: Note, deck: Deck) => Promise<Result> | Result,
): Promise<Result | Refusal> {
  return unlessRefused(loadNote(context, id), (note) =>
    unlessRefused(loadDeck(context, note.deckId), (deck) => act(note, deck)),
  )
}

/** `page` is that of the notebook, to go back to. */
export function showNoteById(context: DialogScope, id: NoteId, page: number): Promise<Screen | Refusal> {
  return withNote(context, id, (note, deck) => noteScreen(context, note, deck, page))
}

async function noteScreen(context: DialogScope, note: Note, deck: Deck, page: number): Promise<Screen> {
  const { t } = context
  const { id, starred } = note
  const isOwn = owns(context, deck)
  const isReworded = await hasOwnWording(context, id)
  const progress = (await noteProgressOf(context, [id])).get(id) ?? NEW_NOTE_PROGRESS
  return screen({
    lines: [
      ...sideLines(note.front, starred ? '⭐ ' : undefined),
      starred && !note.front && '⭐',
      ...richLines(note.back),
      isReworded && italic(t('note-reworded')),
      '',
      ...DETAILS.flatMap((name) => richLines(note[name], { lead: italic(`${t(`field-${name}`)}: `) })),
      ...richLines(note.mnemonic, { lead: '🧠 ' }),
      '',
      ...statusLines(context, progress),
      italic([deck.name, ...tagsOf(note).map((tag) => `#${tag}`)].join(' · ')),
    ],
    attachments: await attachmentsOf(context, [...(note.frontMedia ?? []), ...(note.backMedia ?? [])]),
    buttons: [
      [
        button(t('button-edit'), actions.editNote(id, page)),
        isOwn && button(t('button-details'), actions.editNoteDetails(id, page)),
        isOwn && button(t('field-level'), notebook.askLevel(id, page)),
        isReworded && button(t('button-original-wording'), notebook.dropOwnWording(id, page)),
      ],
      [
        button(t('button-mnemonic'), notebook.editMnemonic(id, page)),
        isOwn && button(t('button-note-media'), notebook.showMedia(id, page)),
      ],
      [
        maySpeak(context, note, deck) && button(t('button-hear'), hearWord(id, page)),
        button(t(starred ? 'button-unstar' : 'button-star'), notebook.star(id, page, starred ? 0 : 1)),
        button(t('button-organise'), notebook.showChanges(id, page)),
      ],
      [
        backButton(context, notebook.showResults(page)),
        isOwn && danger(t('button-delete'), notebook.askDelete(id, page)),
      ],
    ],
  })
}
