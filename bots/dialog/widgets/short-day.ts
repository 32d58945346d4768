import type { Day } from '../../../core/learners/days.ts'
import type { Translate } from '../i18n.ts'
import { dayText } from './time-text.ts'

/** `Mon, Mar 2`. */
export function shortDayText(t: Translate, day: Day): string {
  return dayText(t, day, { weekday: 'short', day: 'numeric', month: 'short' })
}
