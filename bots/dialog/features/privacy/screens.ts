import { KEEP_DELETED_DAYS } from '../../../../core/decks/purge.ts'
import { listAccounts } from '../../../../core/learners/linked-accounts.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { COUNTED, KEEP_ROUNDS_DAYS } from '../../../../core/moderation/counting.ts'
import { KEEP_SPEECH_DAYS } from '../../../../core/study/speech-store.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'

const KEPT = ['account', 'decks', 'progress', 'groups', 'social', 'reports', 'chat']

export function privacyScreen(context: DialogScope): Screen {
  const { t } = context
  const isCounted = preferenceOf(context, COUNTED)
  return screen({
    lines: [
      bold(t('privacy-title')),
      t('privacy-kept'),
      ...KEPT.map((kind) => `• ${t(`privacy-kept-${kind}`)}`),
      '',
      t(isCounted ? 'privacy-counted' : 'privacy-not-counted'),
    ],
    buttons: [
      [button(t('button-send-data'), actions.sendData()), button(t('button-privacy-where'), actions.showWhere())],
      [button(t('button-erase'), actions.askErase())],
      [
        button(t(isCounted ? 'button-count-out' : 'button-count-in'), actions.setCounted(isCounted ? 'out' : 'in')),
        homeButton(context),
      ],
    ],
  })
}

export function whereScreen(context: DialogScope): Screen {
  const { t, installation } = context
  return screen({
    lines: [
      bold(t('privacy-title')),
      t('privacy-where', { days: KEEP_DELETED_DAYS, roundDays: KEEP_ROUNDS_DAYS }),
      '',
      t('privacy-speech', { days: KEEP_SPEECH_DAYS }),
      '',
      installation.model && t('privacy-assistant'),
    ],
    buttons: [[backButton(context, go('privacy')), homeButton(context)]],
  })
}

/** Cancel is in the position of the button that led here, so that a double tap deletes nothing. */
export async function eraseScreen(context: DialogScope): Promise<Screen> {
  const { t, learner, now } = context
  const count = (await listAccounts(context)).length
  return screen({
    lines: [
      bold(t('erase-title')),
      t('erase-effect'),
      count > 1 && t('erase-accounts', { count }),
      '',
      t('erase-followed'),
      t('erase-sanctions'),
    ],
    buttons: [
      [danger(t('button-erase-confirm'), actions.erase(learner.id, now.getTime()))],
      [button(t('button-erase-cancel'), go('privacy'))],
      [homeButton(context)],
    ],
  })
}

export function archiveScreen({ t }: DialogScope, bytes: Uint8Array, place: { part: number; parts: number }): Screen {
  const name = place.parts === 1 ? 'deckhand-data.zip' : `deckhand-data-${place.part}-of-${place.parts}.zip`
  return screen({
    lines: [t('data-packed', place)],
    attachments: [{ kind: 'file', name, mimeType: 'application/zip', bytes }],
    buttons: [[place.part === place.parts && homeButton({ t })]],
  })
}
