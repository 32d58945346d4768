import type { Alarm } from '../../../../core/alarms/alarm-store.ts'
import { WEEKDAYS } from '../../../../core/habits/reminders/settings.ts'
import { formatTimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { zoneOf } from '../../../../core/learners/learner.ts'
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../../lib/clock.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { spanText, weekdayName } from '../../widgets/time-text.ts'
import { MONDAY_TO_FRIDAY } from '../../widgets/weekdays.ts'

export const DAY_PRESETS = { once: [], weekdays: MONDAY_TO_FRIDAY, daily: WEEKDAYS }

export function alarmName({ time, label }: Pick<Alarm, 'time' | 'label'>): string {
  return [formatTimeOfDay(time), label].filter(Boolean).join(' · ')
}

/** To the minute, as someone who is going to bed wants it: `7 h 20 min`. */
export function waitText(t: Translate, ms: number): string {
  const roundedMs = Math.max(1, Math.ceil(ms / MINUTE_MS)) * MINUTE_MS
  if (roundedMs >= DAY_MS) return spanText(t, roundedMs)
  const minutesMs = roundedMs % HOUR_MS
  return [roundedMs - minutesMs, minutesMs].flatMap((part) => (part > 0 ? spanText(t, part) : [])).join(' ')
}

export function daysText(t: Translate, weekdays: readonly number[]): string {
  const preset = Object.entries(DAY_PRESETS).find(([, days]) => days.join() === weekdays.join())
  return preset ? t(`alarm-days-${preset[0]}`) : weekdays.map((day) => weekdayName(t, day)).join(', ')
}

export function clockText(context: DialogScope, instant: Date): string {
  return formatTimeOfDay(timeOfDayAt(instant, zoneOf(context)))
}

/** `Tue, Mar 3`: by the calendar, since an alarm at 03:00 is not thought of as yesterday's. */
export function dateText(context: DialogScope, instant: Date): string {
  const format = { weekday: 'short', day: 'numeric', month: 'short', timeZone: zoneOf(context) } as const
  return new Intl.DateTimeFormat(context.t.locale, format).format(instant)
}

export function cardsText(t: Translate, { deckIds, noteIds }: Alarm): string {
  if (noteIds.length > 0) return t('alarm-from-cards', { count: noteIds.length })
  return deckIds.length > 0 ? t('alarm-from-decks', { count: deckIds.length }) : t('alarm-from-all')
}
