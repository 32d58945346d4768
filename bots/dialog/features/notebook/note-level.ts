import { loadOwnNote } from '../../../../core/decks/note-media.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { editNote } from '../../../../core/decks/write-notes.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { type ActionRoute, onPress } from '../../engine/feature.ts'
import { bold, button, checked, inRows, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { showNoteById } from '../decks/note-screens.ts'
import { noteLine } from '../decks/note-text.ts'
import { askLevel, openNote, setLevel } from './actions.ts'

export const noteLevelRoutes: ActionRoute[] = [
  onPress(askLevel, (context, id, page) =>
    unlessRefused(loadOwnNote(context, id), (note) => {
      const levels = LEVELS.map((level) => button(checked(level === note.level, level), setLevel(id, page, level)))
      return screen({
        lines: [bold(noteLine(note)), context.t('note-level-ask')],
        buttons: [
          ...inRows(levels, 3),
          [
            backButton(context, openNote(id, page)),
            !!note.level && button(context.t('level-unset'), setLevel(id, page)),
          ],
        ],
      })
    }),
  ),
  onPress(setLevel, (context, id, page, level) =>
    unlessRefused(editNote(context, id, { level }), () => showNoteById(context, id, page)),
  ),
]
