import { takeOutgrown } from '../../../../core/catalog/outgrown.ts'
import { searchCatalog } from '../../../../core/catalog/search.ts'
import { languageName } from '../../../../core/decks/languages.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { TARGET_LEVEL } from '../../../../core/decks/target-level.ts'
import { setPreference } from '../../../../core/learners/preferences.ts'
import type { Round } from '../../../../core/study/round.ts'
import { type DialogScope, onPress } from '../../engine/feature.ts'
import { button, headed, type ScreenSpec } from '../../widgets/compose.ts'
import { browseLevel } from './actions.ts'
import { startSearch } from './browse.ts'

const ASKED_LEVELS = LEVELS.slice(0, 4)

/** For a round's summary. Nobody is asked their level until a ready deck has shown that it matters. */
export async function levelOffer(context: DialogScope, { state }: Round): Promise<ScreenSpec | undefined> {
  const { t } = context
  const last = state.tries.at(-1)
  const outgrown = last && (await takeOutgrown(context, last.noteId))
  const language = outgrown?.deck.frontLanguage
  if (!outgrown || !language) return undefined
  return {
    lines: [t(`level-${outgrown.reason}`, { name: outgrown.deck.name }), t('level-ask')],
    buttons: [ASKED_LEVELS.map((level) => button(level, browseLevel(language, level)))],
  }
}

export const levelRoute = onPress(browseLevel, async (context, frontLanguage, level) => {
  const { t } = context
  await setPreference(context, TARGET_LEVEL, level)
  const hasAny = (await searchCatalog(context, { frontLanguage, level })).length > 0
  if (hasAny) return startSearch(context, { frontLanguage, level })
  const none = t('level-none', { level, language: languageName(frontLanguage, t.locale) })
  return headed([none], await startSearch(context, { frontLanguage }))
})
