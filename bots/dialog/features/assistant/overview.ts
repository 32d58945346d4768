import { usedToday } from '../../../../core/assistant/charges.ts'
import { whatIsSent } from '../../../../core/assistant/job-kinds.ts'
import { ASSISTANT_ON, hasAssistant, LANGUAGES, usualLanguages } from '../../../../core/assistant/preferences.ts'
import { setPreference } from '../../../../core/learners/preferences.ts'
import { refuse } from '../../../../core/refusal.ts'
import { type DialogScope, type Feature, onForm, onNotice, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { commandText, go, homeButton } from '../../widgets/navigation.ts'
import { targetLevelButton } from '../catalog/target-level.ts'
import { languagesLine } from '../importing/preview.ts'
import * as actions from './actions.ts'
import { pairForm, readPair } from './language-pair.ts'

export const overview = {
  commands: [{ name: 'assistant', isListed: ({ model }) => model !== undefined, run: overviewScreen }],

  actions: [
    onPress(actions.switchAssistant, async (context, state) => {
      await setPreference(context, ASSISTANT_ON, state === 'on')
      return overviewScreen(context)
    }),
    onForm(actions.chooseLanguages, {
      open: async (context) => pairForm(context, await usualLanguages(context)),
      async submit(context, values) {
        const languages = readPair(context, values)
        if ('invalid' in languages) return languages
        await setPreference(context, LANGUAGES, languages)
        return overviewScreen(context)
      },
    }),
  ],

  notices: [
    onNotice(whatIsSent, ({ t }) =>
      screen({
        lines: [bold(t('assistant-first-use')), t('assistant-what-is-sent')],
        buttons: [[button(t('button-assistant-off'), actions.switchAssistant('off'))]],
      }),
    ),
  ],
} satisfies Feature

async function overviewScreen(context: DialogScope): Promise<Reply> {
  const { t, installation } = context
  if (!installation.model) return refuse('no-model')
  const title = bold(t('assistant-title'))
  if (!hasAssistant(context)) {
    return screen({
      lines: [title, t('assistant-is-off'), '', italic(t('assistant-what-is-sent'))],
      buttons: [[primary(t('button-assistant-on'), actions.switchAssistant('on')), homeButton(context)]],
    })
  }
  const { front = null, back } = await usualLanguages(context)
  const usage = { used: await usedToday(context, 'aiRequestsPerDay'), limit: installation.limits.aiRequestsPerDay }
  return screen({
    lines: [
      title,
      front !== null && languagesLine(context, { frontLanguage: front, backLanguage: back }),
      '',
      `💡 ${t('assistant-does-hints')}`,
      `✍️ ${t('assistant-does-cards', { command: commandText(context, 'add') })}`,
      hasAssistant(context, 'vision') && `📷 ${t('assistant-does-photos')}`,
      hasAssistant(context, 'transcription') && `🎙 ${t('assistant-does-voice')}`,
      '',
      t('assistant-usage', usage),
      '',
      italic(t('assistant-what-is-sent')),
    ],
    buttons: [
      [primary(t('button-generate'), go('generate')), button(t('button-enrich'), actions.pickDeckToEnrich(0))],
      [
        button(t('button-languages'), actions.chooseLanguages()),
        button(t('button-assistant-off'), actions.switchAssistant('off')),
      ],
      [targetLevelButton(context, 'assistant'), homeButton(context)],
    ],
  })
}
