import { z } from 'zod'
import {
  attachMedia,
  hasRoomForMedia,
  loadOwnNote,
  mediaAttached,
  mediaOn,
  mediaPlace,
  NOTE_MEDIA,
  removeMedia,
  SIDES,
} from '../../../../core/decks/note-media.ts'
import type { Note } from '../../../../core/decks/notes.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import { HOUR_MS } from '../../../../lib/clock.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress, warning } from '../../engine/feature.ts'
import { bold, button, headed, screen } from '../../widgets/compose.ts'
import { backButton, commandText } from '../../widgets/navigation.ts'
import { showNoteById } from '../decks/note-screens.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'

const WAIT_MS = HOUR_MS
const HASH_CHARACTERS = 12

/** Stored in `accounts.pendingForm`, so that any other button or command ends the wait. */
const waiting = z.object({ mediaFor: mediaPlace, untilMs: z.number() })

/** Putting a picture, sound or video on one's own note, and taking it off. */
export const noteMedia = {
  actions: [
    onPress(actions.showMedia, (context, id, page) =>
      unlessRefused(loadOwnNote(context, id), (note) => mediaScreen(context, note, page)),
    ),
    onPress(actions.awaitMedia, (context, noteId, page, side) =>
      unlessRefused(loadOwnNote(context, noteId), async (note) => {
        const { t, abilities, now } = context
        await setPendingForm(context, { mediaFor: { noteId, side, page }, untilMs: now.getTime() + WAIT_MS })
        return screen({
          lines: [
            bold(noteLine(note)),
            '',
            t('media-send', { side, limit: NOTE_MEDIA.maxMb }),
            !abilities.typing && t('media-send-how', { command: commandText(context, 'import') }),
          ],
          buttons: [[button(t('form-cancel'), actions.showMedia(noteId, page))]],
        })
      }),
    ),
    onPress(actions.detachMedia, (context, id, page, side, hashStart) =>
      unlessRefused(removeMedia(context, id, side, hashStart), (note) =>
        headed([`✓ ${context.t('media-removed')}`], mediaScreen(context, note, page)),
      ),
    ),
  ],

  notices: [
    onNotice(mediaAttached, async (context, { noteId, side, page, refusal }) => {
      const { t } = context
      if (refusal) {
        const again = button(t('button-other-file'), actions.awaitMedia(noteId, page, side))
        return screen({
          lines: [warning(context, refusal)],
          buttons: [[backButton(context, actions.openNote(noteId, page)), again]],
        })
      }
      const note = await showNoteById(context, noteId, page)
      return isRefusal(note) ? undefined : headed([`✓ ${t('media-added', { side })}`], note)
    }),
  ],

  async file(context, { handle }) {
    const { account, now } = context
    const wait = waiting.safeParse(account.pendingForm).data
    if (!wait || wait.untilMs < now.getTime()) return undefined
    const asker = askerOf(context)
    await startTask(context, attachMedia, { ...wait.mediaFor, handle }, { asker })
    return screen({ lines: [context.t('media-working')] })
  },
} satisfies Feature

function mediaScreen(context: DialogScope, note: Note, page: number): Screen {
  const { t } = context
  const options = SIDES.flatMap((side) =>
    [...new Map(mediaOn(note, side).map(({ hash, kind }) => [hash, kind]))].map(([hash, kind], at) => ({
      label: t('media-take-off-file', { side, kind, number: at + 1 }),
      payload: actions.detachMedia(note.id, page, side, hash.slice(0, HASH_CHARACTERS)),
    })),
  )
  const hasRoom = hasRoomForMedia(note)
  return screen({
    lines: [bold(noteLine(note)), '', t(hasRoom ? 'media-ask' : 'refused-media-full', { limit: NOTE_MEDIA.maxFiles })],
    menu: { placeholder: t('media-take-off'), options: options.slice(0, SCREEN_LIMITS.menuOptions) },
    buttons: [
      hasRoom && SIDES.map((side) => button(t(`button-media-${side}`), actions.awaitMedia(note.id, page, side))),
      [backButton(context, actions.openNote(note.id, page))],
    ],
  })
}
