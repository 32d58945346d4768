import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, checked, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { adviceOf, MOST_LANGUAGES, missingDataLine, ocrLanguageName, offeredLanguages } from './ocr-offer.ts'
import { draftScreen, readAgainReply } from './screens.ts'
import { withDraft } from './with-draft.ts'

export const ocrRoutes: ActionRoute[] = [
  onPress(
    actions.pickOcr,
    withDraft((context, draft, codes: string) =>
      offeredLanguages(draft).length > 0
        ? languagesScreen(context, draft, chosenOf(draft, codes))
        : draftScreen(context, draft),
    ),
  ),
  onPress(
    actions.runOcr,
    withDraft((context, draft, codes: string) => {
      const ocrLanguages = chosenOf(draft, codes)
      const { choice, ocrLanguages: before } = settingsOf(draft)
      const isDone = draft.state === 'open' && ocrLanguages.join() === before?.join()
      if (isDone || ocrLanguages.length === 0) return draftScreen(context, draft)
      return readAgainReply(context, draft, { ocrLanguages, choice: choice && { ...choice, layout: undefined } })
    }),
  ),
]

function chosenOf(draft: Draft, codes: string): string[] {
  const offered = offeredLanguages(draft)
  return [...new Set(codes.split('+'))].filter((code) => offered.includes(code)).slice(-MOST_LANGUAGES)
}

function languagesScreen(context: DialogScope, draft: Draft, chosen: string[]): Screen {
  const { t } = context
  const options = offeredLanguages(draft).map((code) => {
    const isChosen = chosen.includes(code)
    const next = isChosen ? chosen.filter((other) => other !== code) : [...chosen, code].slice(-MOST_LANGUAGES)
    return {
      label: checked(isChosen, ocrLanguageName(code, t.locale)),
      payload: actions.pickOcr(draft.id, next.join('+')),
    }
  })
  return screen({
    lines: [
      bold(draft.name),
      t('ocr-ask', { limit: MOST_LANGUAGES }),
      missingDataLine(context, adviceOf(draft)),
      '',
      ...chosen.map((code) => `✓ ${ocrLanguageName(code, t.locale)}`),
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
