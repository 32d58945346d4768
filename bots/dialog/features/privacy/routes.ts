import { eraseLearner } from '../../../../core/flows/erase-learner.ts'
import { askForData, dataNotPacked, dataPacked, loadArchive } from '../../../../core/flows/export-learner.ts'
import { setCounted } from '../../../../core/moderation/counting.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import { type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { bold, headed, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { archiveScreen, eraseScreen, privacyScreen, whereScreen } from './screens.ts'

const CONFIRM_WITHIN_MS = 10 * MINUTE_MS
const ALWAYS = { whileSuspended: true }

export const privacy: Feature = {
  commands: [{ name: 'privacy', ...ALWAYS, run: privacyScreen }],

  actions: [
    onPress(
      actions.sendData,
      async (context) =>
        (await askForData(context)) ??
        screen({ lines: [`📦 ${context.t('data-packing')}`], buttons: [[homeButton(context)]] }),
      ALWAYS,
    ),
    onPress(
      actions.setCounted,
      async (context, choice) => {
        await setCounted(context, choice === 'in')
        return privacyScreen(context)
      },
      ALWAYS,
    ),
    onPress(actions.showWhere, whereScreen, ALWAYS),
    onPress(actions.askErase, eraseScreen, ALWAYS),
    onPress(
      actions.erase,
      async (context, learnerId, askedAtMs) => {
        const { t, learner, now } = context
        if (learnerId !== learner.id || now.getTime() - askedAtMs > CONFIRM_WITHIN_MS) return eraseScreen(context)
        await eraseLearner(context)
        return screen({ lines: [bold(t('erased-title')), t('erased')] })
      },
      ALWAYS,
    ),
  ],

  notices: [
    onNotice(dataPacked, async (context, { id, ...place }) => {
      const bytes = await loadArchive(context, id)
      return bytes && archiveScreen(context, bytes, place)
    }),
    onNotice(dataNotPacked, (context) => headed([`⚠️ ${context.t('data-not-packed')}`], privacyScreen(context))),
  ],
}
