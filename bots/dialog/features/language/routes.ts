import { parseLanguage } from '../../../../core/decks/languages.ts'
import { updateLearner } from '../../../../core/learners/learner.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onPress } from '../../engine/feature.ts'
import { offeredLocale } from '../../i18n.ts'
import { chooseLanguage } from './actions.ts'
import { languageScreen } from './screens.ts'

export const language: Feature = {
  commands: [
    {
      name: 'language',
      argument: 'language',
      whileSuspended: true,
      run: (context, name) => (name ? choose(context, name) : languageScreen(context)),
    },
  ],
  actions: [onPress(chooseLanguage, choose, { whileSuspended: true })],
}

async function choose(context: DialogScope, name: string): Promise<Screen> {
  const locale = offeredLocale(name) ?? offeredLocale(parseLanguage(name, context.t.locale))
  if (!locale) return languageScreen(context, context.t('language-not-offered'))
  await updateLearner(context, { locale })
  return languageScreen(context)
}
