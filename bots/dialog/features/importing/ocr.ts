import { languageName } from '../../../../core/decks/languages.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { readAgain } from '../../../../core/importing/drafts/uploads.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, checked, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { draftScreen } from './screens.ts'
import { withDraft } from './with-draft.ts'

/** Each language slows the reading and adds letters to confuse. The codes must also fit in a payload. */
const MOST_LANGUAGES = 3
const LONGEST_CODE = 12

export const ocrRoutes: ActionRoute[] = [
  onPress(
    actions.pickOcr,
    withDraft((context, draft, codes: string) =>
      draft.refusal?.ocrLanguages
        ? languagesScreen(context, draft, chosenOf(draft, codes))
        : draftScreen(context, draft),
    ),
  ),
  onPress(
    actions.runOcr,
    withDraft(async (context, draft, codes: string) => {
      const ocrLanguages = chosenOf(draft, codes)
      const refusal = ocrLanguages.length > 0 ? await readAgain(context, draft, { ocrLanguages }) : undefined
      return refusal ?? draftScreen(context, draft)
    }),
  ),
]

function offeredOf({ refusal }: Draft): string[] {
  return (refusal?.ocrLanguages ?? []).filter((code) => code.length <= LONGEST_CODE).slice(0, SCREEN_LIMITS.menuOptions)
}

function chosenOf(draft: Draft, codes: string): string[] {
  return [...new Set(codes.split('+'))].filter((code) => offeredOf(draft).includes(code)).slice(-MOST_LANGUAGES)
}

function languagesScreen(context: DialogScope, draft: Draft, chosen: string[]): Screen {
  const { t } = context
  const options = offeredOf(draft).map((code) => {
    const isChosen = chosen.includes(code)
    const next = isChosen ? chosen.filter((other) => other !== code) : [...chosen, code].slice(-MOST_LANGUAGES)
    return {
      label: checked(isChosen, nameOf(code, t.locale)),
      payload: actions.pickOcr(draft.id, next.join('+')),
    }
  })
  return screen({
    lines: [
      bold(draft.name),
      t('ocr-ask', { limit: MOST_LANGUAGES }),
      '',
      ...chosen.map((code) => `✓ ${nameOf(code, t.locale)}`),
    ],
    menu: { placeholder: t('button-languages'), options },
    buttons: [
      [
        backButton(context, actions.showDraft(draft.id)),
        chosen.length > 0 && primary(t('button-run-ocr'), actions.runOcr(draft.id, chosen.join('+'))),
      ],
    ],
  })
}

/** Tesseract names a language by three letters, and a variant after that: `chi_sim`. */
function nameOf(code: string, locale: string): string {
  const [, language, variant] = /^([a-z]{3})(?:_(\w+))?$/.exec(code) ?? []
  return language ? [languageName(language, locale), variant && `(${variant})`].filter(Boolean).join(' ') : code
}
