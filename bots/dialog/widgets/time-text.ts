import { type Day, dayOf, daysBetween } from '../../../core/learners/days.ts'
import { todayOf, zoneOf } from '../../../core/learners/learner.ts'
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import type { DialogScope } from '../engine/feature.ts'
import type { Translate } from '../i18n.ts'

const MONTH_MS = 30.44 * DAY_MS
const YEAR_MS = 365.25 * DAY_MS

/** `10 min`, `3 d`, `2.5 mo`. */
export function spanText(t: Translate, ms: number): string {
  const tenths = (unitMs: number): number => Math.round((ms / unitMs) * 10) / 10
  if (ms < MINUTE_MS) return t('span-seconds', { count: Math.max(1, Math.round(ms / SECOND_MS)) })
  if (ms < HOUR_MS) return t('span-minutes', { count: Math.round(ms / MINUTE_MS) })
  if (ms < DAY_MS) return t('span-hours', { count: Math.round(ms / HOUR_MS) })
  if (ms < 2 * MONTH_MS) return t('span-days', { count: Math.round(ms / DAY_MS) })
  return ms < YEAR_MS ? t('span-months', { count: tenths(MONTH_MS) }) : t('span-years', { count: tenths(YEAR_MS) })
}

/** `in 10 min`, `tomorrow`, `on 3 March`, by the learner's own days. */
export function whenText(context: DialogScope, instant: Date): string {
  const { t, now } = context
  const aheadMs = instant.getTime() - now.getTime()
  const days = daysBetween(todayOf(context), dayOf(instant, zoneOf(context)))
  if (aheadMs <= 0) return t('when-now')
  if (aheadMs < HOUR_MS) return t('when-minutes', { count: Math.ceil(aheadMs / MINUTE_MS) })
  if (days <= 0) return t('when-hours', { count: Math.round(aheadMs / HOUR_MS) })
  if (days === 1) return t('when-tomorrow')
  if (days < 30) return t('when-days', { count: days })
  const format = new Intl.DateTimeFormat(t.locale, { dateStyle: 'long', timeZone: zoneOf(context) })
  return t('when-date', { date: format.format(instant) })
}

/** `Mon` for 1, `Sun` for 7. */
export function weekdayName({ locale }: Translate, weekday: number): string {
  // 2024 began on a Monday.
  return new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' }).format(Date.UTC(2024, 0, weekday))
}

/** A learner's day is a date in no zone, so it is read and written as UTC. */
export function dayText({ locale }: Translate, day: Day, parts: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC' }).format(new Date(day))
}

export function daysRangeText({ locale }: Translate, first: Day, last: Day): string {
  const format = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' })
  return format.formatRange(new Date(first), new Date(last))
}
