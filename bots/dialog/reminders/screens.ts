import { REMINDER_DECIDED, reminderOf } from '../../../core/habits/reminders.ts'
import { formatTimeOfDay, timeOfDayAt } from '../../../core/learners/days.ts'
import { zoneOf } from '../../../core/learners/learner.ts'
import { preferenceOf } from '../../../core/learners/preferences.ts'
import { placeName } from '../../../core/learners/time-zones.ts'
import { bold, button, primary, type Sketch, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { homeButton } from '../navigation.ts'
import type { ActionButton, Screen } from '../screen.ts'
import { askZone } from '../settings/actions.ts'
import * as actions from './actions.ts'

const OFFERED_TIMES = [8 * 60, 12 * 60 + 30, 18 * 60, 21 * 60]

/** A time means nothing until the zone is known, so that is asked first. */
function setUpPayload({ learner }: Context): string {
  return learner.timeZone ? actions.showReminder() : askZone('reminder')
}

export function reminderOffer(context: Context): Sketch {
  const { t } = context
  if (preferenceOf(context, REMINDER_DECIDED)) return { lines: [] }
  return {
    lines: [`⏰ ${t('reminder-offer')}`],
    buttons: [
      [primary(t('button-pick-time'), setUpPayload(context)), button(t('button-no-thanks'), actions.turnOff())],
    ],
  }
}

export async function reminderSetting(context: Context): Promise<{ line: string; button: ActionButton }> {
  return { line: await reminderLine(context), button: button(context.t('button-reminder'), setUpPayload(context)) }
}

export async function reminderScreen(context: Context): Promise<Screen> {
  const { t } = context
  const zone = zoneOf(context)
  return screen({
    lines: [
      bold(t('reminder-title')),
      t('reminder-body'),
      '',
      await reminderLine(context),
      t('settings-zone', { place: placeName(zone), time: formatTimeOfDay(timeOfDayAt(context.now, zone)) }),
    ],
    buttons: [
      OFFERED_TIMES.map((time) => button(formatTimeOfDay(time), actions.setTime(time))),
      [button(t('button-other-time'), actions.askTime()), button(t('button-time-zone'), askZone('reminder'))],
      [!!(await reminderOf(context)) && button(t('button-reminder-off'), actions.turnOff()), homeButton(context)],
    ],
  })
}

async function reminderLine(context: Context): Promise<string> {
  const reminder = await reminderOf(context)
  return reminder ? context.t('reminder-at', { time: formatTimeOfDay(reminder.time) }) : context.t('reminder-none')
}
