import type { Day } from '../../../../core/learners/days.ts'
import type { Translate } from '../../i18n.ts'

/** A learner's day is a date in no zone, so it is read and written as UTC. */
export function dayText({ locale }: Translate, day: Day, parts: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC' }).format(new Date(day))
}

export function daysRangeText({ locale }: Translate, first: Day, last: Day): string {
  const format = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' })
  return format.formatRange(new Date(first), new Date(last))
}
