import { MAX_REST_DAYS, REST_DAYS } from '../../../../core/habits/rest-days.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { weekdayName } from '../../widgets/time-text.ts'
import { bitsOf, weekdayRows } from '../../widgets/weekdays.ts'
import * as actions from './actions.ts'

export function restDaysLine(context: DialogScope): string | false {
  const { t } = context
  const days = preferenceOf(context, REST_DAYS).map((day) => weekdayName(t, day))
  return days.length > 0 && `🛋 ${t('rest-days', { days: days.join(', ') })}`
}

export function restDaysScreen(context: DialogScope): Screen {
  const { t } = context
  const chosen = preferenceOf(context, REST_DAYS)
  return screen({
    lines: [bold(t('rest-title')), t('rest-body', { max: MAX_REST_DAYS }), '', restDaysLine(context)],
    buttons: [
      ...weekdayRows(t, bitsOf(chosen), (_bits, day) => actions.setRestDay(day, chosen.includes(day) ? 0 : 1)),
      [backButton(context, go('goal')), homeButton(context)],
    ],
  })
}
