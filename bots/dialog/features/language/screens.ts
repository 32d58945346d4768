import { languageName } from '../../../../core/decks/languages.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { LOCALES } from '../../i18n.ts'
import { bold, button, checked, inRows, italic, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { chooseLanguage } from './actions.ts'

/** A language as its speakers write it, so that it can be found from an interface that one cannot read. */
export function ownName(locale: string): string {
  return languageName(locale, locale).replace(/^./u, (first) => first.toLocaleUpperCase(locale))
}

export function languageScreen(context: DialogScope, problem?: string): Screen {
  const { t } = context
  const choices = LOCALES.map((locale) => button(checked(locale === t.locale, ownName(locale)), chooseLanguage(locale)))
  return screen({
    lines: [bold(t('language-title')), problem ?? t('language-body'), '', italic(t('language-model-written'))],
    buttons: [...inRows(choices, 2), [backButton(context, go('settings')), homeButton(context)]],
  })
}
