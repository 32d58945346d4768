import {
  isQuiet,
  offersReminder,
  QUIET_HOURS,
  REMINDER_DAYS,
  remindersOf,
  SLOTS,
  WEEKDAYS,
} from '../../../../core/habits/reminders/settings.ts'
import { formatTimeOfDay, type TimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { zoneOf } from '../../../../core/learners/learner.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { backButton, homeButton } from '../../widgets/navigation.ts'
import { weekdayName } from '../../widgets/time-text.ts'
import { bitsOf, weekdayRows } from '../../widgets/weekdays.ts'
import { askZone } from '../settings/actions.ts'
import * as actions from './actions.ts'

const OFFERED_HOURS = { morning: [7, 8, 9], evening: [18, 20, 21] }

/** A time means nothing until the zone is known, so that is asked first. */
function setUpPayload({ learner }: DialogScope): string {
  return learner.timeZone ? actions.showReminder() : askZone('reminder')
}

export async function reminderOffer(context: DialogScope): Promise<ScreenSpec | undefined> {
  return (await offersReminder(context)) ? offer(context) : undefined
}

function offer(context: DialogScope): ScreenSpec {
  const { t } = context
  return {
    lines: [`⏰ ${t('reminder-offer')}`],
    buttons: [[button(t('button-pick-time'), setUpPayload(context)), button(t('button-no-thanks'), actions.turnOff())]],
  }
}

export async function reminderSetting(context: DialogScope): Promise<{ line: string; button: ActionButton }> {
  const times = (await remindersOf(context)).map(({ time }) => time)
  return { line: timesLine(context.t, times), button: button(context.t('button-reminder'), setUpPayload(context)) }
}

export async function reminderScreen(context: DialogScope): Promise<Screen> {
  if (!context.learner.timeZone) return screen(offer(context))
  const { t } = context
  const zone = zoneOf(context)
  const reminders = await remindersOf(context)
  const times = reminders.map(({ time }) => time)
  const quiet = preferenceOf(context, QUIET_HOURS)
  return screen({
    lines: [
      bold(t('reminder-title')),
      t('reminder-body'),
      '',
      timesLine(t, times),
      daysLine(context),
      quiet && t('reminder-quiet', { from: formatTimeOfDay(quiet.from), until: formatTimeOfDay(quiet.until) }),
      t('settings-zone', { place: placeName(zone), time: formatTimeOfDay(timeOfDayAt(context.now, zone)) }),
      '',
      ...times.map(
        (time) => isQuiet(context, time) && `⚠️ ${t('reminder-quiet-clash', { time: formatTimeOfDay(time) })}`,
      ),
    ],
    buttons: [
      ...SLOTS.map((slot) => {
        const chosen = reminders.find((reminder) => reminder.slot === slot)?.time ?? []
        const offered = new Set([OFFERED_HOURS[slot].map((hour) => hour * 60), chosen].flat().sort((a, b) => a - b))
        return [...offered].map((time) =>
          time === chosen
            ? button(`✓ ${formatTimeOfDay(time)}`, actions.clearSlot(slot))
            : button(formatTimeOfDay(time), actions.setTime(time)),
        )
      }),
      [button(t('button-other-time'), actions.askTime()), button(t('reminder-days-button'), actions.showDays())],
      [button(t('reminder-quiet-button'), actions.askQuietHours()), button(t('button-time-zone'), askZone('reminder'))],
      [times.length > 0 && button(t('button-reminder-off'), actions.turnOff()), homeButton(context)],
    ],
  })
}

export function daysScreen(context: DialogScope): Screen {
  const { t } = context
  const chosen = preferenceOf(context, REMINDER_DAYS)
  const days = weekdayRows(t, bitsOf(chosen), (_bits, day) => actions.setDay(day, chosen.includes(day) ? 0 : 1))
  return screen({
    lines: [bold(t('reminder-days-title')), daysLine(context)],
    buttons: [...days, [backButton(context, actions.showReminder())]],
  })
}

function timesLine(t: Translate, times: readonly TimeOfDay[]): string {
  const time = new Intl.ListFormat(t.locale).format(times.map(formatTimeOfDay))
  return times.length > 0 ? t('reminder-at', { time }) : t('reminder-none')
}

function daysLine(context: DialogScope): string {
  const { t } = context
  const days = preferenceOf(context, REMINDER_DAYS).map((day) => weekdayName(t, day))
  return days.length === WEEKDAYS.length ? t('reminder-every-day') : t('reminder-days', { days: days.join(', ') })
}
