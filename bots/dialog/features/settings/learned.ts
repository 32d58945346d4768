import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { LEARNED_DAYS, LEARNED_FROM, REVIEWS_LEARNED } from '../../../../core/scheduling/learned.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, checked, inRows, screen } from '../../widgets/compose.ts'
import { backButton, go } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'

export const learnedRoutes: ActionRoute[] = [
  onPress(actions.showLearned, learnedScreen),
  onPress(actions.setLearnedFrom, async (context, days) => {
    await setPreference(context, LEARNED_FROM, days)
    return learnedScreen(context)
  }),
  onPress(actions.setReviewsLearned, async (context, isOn) => {
    await setPreference(context, REVIEWS_LEARNED, isOn === 1)
    return learnedScreen(context)
  }),
]

function learnedScreen(context: DialogScope): Screen {
  const { t } = context
  const [chosen, isReviewed] = [preferenceOf(context, LEARNED_FROM), preferenceOf(context, REVIEWS_LEARNED)]
  const rules = LEARNED_DAYS.map((count) =>
    button(
      checked(count === chosen, count > 0 ? t('span-days', { count }) : t('button-learned-by-hand')),
      actions.setLearnedFrom(count),
    ),
  )
  const state = t(isReviewed ? 'on' : 'off')
  return screen({
    lines: [
      bold(t('learned-title')),
      chosen > 0 ? t('learned-rule', { count: chosen }) : t('learned-rule-by-hand'),
      '',
      chosen > 0 && t(isReviewed ? 'learned-reviewed' : 'learned-not-reviewed'),
      t('learned-marked'),
    ],
    buttons: [
      ...inRows(rules, 3),
      [chosen > 0 && button(t('button-learned-reviewed', { state }), actions.setReviewsLearned(isReviewed ? 0 : 1))],
      [backButton(context, go('settings'))],
    ],
  })
}
