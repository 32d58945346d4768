import { prepareReminder } from '../../../../core/habits/reminders/content.ts'
import {
  clearReminders,
  QUIET_HOURS,
  REMINDER_DECIDED,
  setReminder,
  setReminderDay,
} from '../../../../core/habits/reminders/settings.ts'
import { reminderNotice } from '../../../../core/habits/reminders/sweep.ts'
import { formatTimeOfDay, parseTimeOfDay, type TimeOfDay } from '../../../../core/learners/days.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { refuse } from '../../../../core/refusal.ts'
import { type DialogScope, type Feature, onForm, onNotice, onPress, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { homeScreen } from '../home/home.ts'
import * as actions from './actions.ts'
import { closedChatRoutes } from './closed-chats.ts'
import { reminderMessage } from './message.ts'
import { daysScreen, reminderScreen } from './screens.ts'

const QUIET_EXAMPLE = { from: '22:00', until: '07:00' }
const QUIET_ENDS = ['from', 'until'] as const

export const reminders: Feature = {
  commands: [{ name: 'reminders', run: reminderScreen }],

  actions: [
    onPress(actions.showReminder, reminderScreen),
    onPress(actions.setTime, remindAt),
    onForm(actions.askTime, {
      open: ({ t }) => ({
        title: t('reminder-title'),
        fields: [{ name: 'time', label: t('field-time'), hint: t('field-time-hint'), maxLength: 20 }],
      }),
      submit(context, values) {
        const time = parseTimeOfDay(values('time'))
        return time === undefined ? { invalid: context.t('time-unknown') } : remindAt(context, time)
      },
    }),
    onPress(actions.clearSlot, async (context, slot) => {
      await clearReminders(context, [slot])
      return reminderScreen(context)
    }),
    onPress(actions.turnOff, async (context) => {
      await clearReminders(context)
      return headed([context.t('reminder-turned-off')], await homeScreen(context))
    }),

    onPress(actions.showDays, daysScreen),
    onPress(actions.setDay, async (context, weekday, isOn) =>
      (await setReminderDay(context, weekday, isOn === 1)) ? daysScreen(context) : refuse('reminder-last-day'),
    ),

    onForm(actions.askQuietHours, {
      open(context) {
        const { t } = context
        const quiet = preferenceOf(context, QUIET_HOURS)
        return {
          title: t('reminder-quiet-button'),
          fields: QUIET_ENDS.map((name) => ({
            name,
            label: t(`reminder-quiet-${name}`),
            hint: t('reminder-quiet-hint', { time: QUIET_EXAMPLE[name] }),
            value: quiet ? formatTimeOfDay(quiet[name]) : undefined,
            optional: true,
            maxLength: 20,
          })),
        }
      },
      async submit(context, values) {
        const [from, until] = QUIET_ENDS.map((name) => parseTimeOfDay(values(name)))
        const isSet =
          from === undefined || until === undefined
            ? QUIET_ENDS.every((name) => !values(name)) && (await setPreference(context, QUIET_HOURS, null))
            : await setPreference(context, QUIET_HOURS, { from, until })
        if (!isSet) return { invalid: context.t('reminder-quiet-unknown') }
        return reminderScreen(context)
      },
    }),
  ],

  news: closedChatRoutes.news,
  notices: [
    ...closedChatRoutes.notices,
    onNotice(reminderNotice, async (context, occasion) => {
      const content = await prepareReminder(context, occasion)
      return content && reminderMessage(context, content)
    }),
  ],
}

/** Someone who took up the offer after a round is done; someone who came to change things may have more to change. */
async function remindAt(context: DialogScope, time: TimeOfDay): Promise<Reply> {
  const next = preferenceOf(context, REMINDER_DECIDED) ? reminderScreen : homeScreen
  await setReminder(context, time)
  return headed([`⏰ ${context.t('reminder-set', { time: formatTimeOfDay(time) })}`], await next(context))
}
