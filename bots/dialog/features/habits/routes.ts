import { achievementNews } from '../../../../core/habits/achievements.ts'
import { GOAL_RANGE, type Goal } from '../../../../core/habits/goal.ts'
import { endPause, readPauseDays, startPause } from '../../../../core/habits/pause.ts'
import { setGoal } from '../../../../core/habits/set-goal.ts'
import { setRestDay } from '../../../../core/habits/set-rest-day.ts'
import { todayOf } from '../../../../core/learners/learner.ts'
import { isRefusal, NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, type Invalid, invalid, onForm, onNews, onPress } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { homeScreen } from '../home/home.ts'
import { achievementLine } from './achievements.ts'
import * as actions from './actions.ts'
import { restDaysScreen } from './rest-days.ts'
import { goalScreen, goalText, pauseScreen } from './screens.ts'

export const habits: Feature = {
  commands: [
    { name: 'goal', run: goalScreen },
    {
      name: 'pause',
      argument: 'until',
      async run(context, argument) {
        const reply = await (argument ? pauseAsTyped(context, argument) : pauseScreen(context))
        return 'invalid' in reply ? headed([`⚠️ ${reply.invalid}`], await pauseScreen(context)) : reply
      },
    },
  ],

  actions: [
    onPress(actions.setGoal, async (context, unit, amount) => (await aimFor(context, { unit, amount })) ?? NOT_FOUND),
    onForm(actions.askGoal, {
      open: ({ t }, unit) => ({
        title: t('goal-title'),
        fields: [{ name: 'amount', label: t(`goal-field-${unit}`), maxLength: 20 }],
      }),
      async submit(context, values, unit) {
        const { t } = context
        const problem = t('form-whole-number', { field: t(`goal-field-${unit}`), ...GOAL_RANGE })
        return (await aimFor(context, { unit, amount: Number(values('amount')) })) ?? { invalid: problem }
      },
    }),

    onPress(actions.showRestDays, restDaysScreen),
    onPress(
      actions.setRestDay,
      async (context, weekday, isOn) => (await setRestDay(context, weekday, isOn === 1)) ?? restDaysScreen(context),
    ),

    onPress(actions.pauseFor, (context, days) => unlessRefused(startPause(context, days), () => pauseScreen(context))),
    onForm(actions.askPause, {
      open: ({ t }) => ({
        title: t('pause-title'),
        fields: [{ name: 'days', label: t('pause-field'), maxLength: 40 }],
      }),
      submit: (context, values) => pauseAsTyped(context, values('days')),
    }),
    onPress(actions.endPause, async (context) => {
      await endPause(context)
      return homeScreen(context)
    }),
  ],

  news: [onNews(achievementNews, achievementLine)],
}

async function pauseAsTyped(context: DialogScope, text: string): Promise<Screen | Invalid> {
  const days = readPauseDays(text, todayOf(context))
  if (days === undefined) return { invalid: context.t('pause-unknown') }
  const pause = await startPause(context, days)
  return isRefusal(pause) ? invalid(context, pause) : pauseScreen(context)
}

async function aimFor(context: DialogScope, goal: Goal): Promise<Screen | undefined> {
  if (!(await setGoal(context, goal))) return undefined
  return headed([context.t('goal-set', { goal: goalText(context, goal) })], await homeScreen(context))
}
