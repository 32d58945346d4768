import { clearReminder, dueQuiz, REMINDER_DECIDED, setReminder } from '../../../core/habits/reminders.ts'
import { formatTimeOfDay, parseTimeOfDay, type TimeOfDay } from '../../../core/learners/days.ts'
import { setPreference } from '../../../core/learners/preferences.ts'
import { startDueQuiz } from '../../../core/study/rounds/review.ts'
import { button, headed } from '../compose.ts'
import { type Context, type Feature, onForm, onNotice, onPress, type Reply } from '../feature.ts'
import { homeScreen } from '../home/home.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { reminderScreen } from './screens.ts'

export const reminders: Feature = {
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
    onPress(actions.turnOff, async (context) => {
      await clearReminder(context)
      await setPreference(context, REMINDER_DECIDED, true)
      return headed([context.t('reminder-turned-off')], await homeScreen(context))
    }),
  ],

  notices: [
    onNotice(dueQuiz, async (context) => {
      const position = await startDueQuiz(context)
      if (!position) return undefined
      const question = await roundScreen(context, position)
      // The controls' row makes room for the way out that every unasked message has.
      const answers = question.buttons?.slice(0, -1) ?? []
      return { ...question, buttons: [...answers, [button(context.t('button-reminder-off'), actions.turnOff())]] }
    }),
  ],
}

async function remindAt(context: Context, time: TimeOfDay): Promise<Reply> {
  await setReminder(context, time)
  await setPreference(context, REMINDER_DECIDED, true)
  return headed([`⏰ ${context.t('reminder-set', { time: formatTimeOfDay(time) })}`], await homeScreen(context))
}
