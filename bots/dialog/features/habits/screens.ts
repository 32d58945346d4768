import type { DailyProgress } from '../../../../core/habits/daily-progress.ts'
import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { CHOSEN_GOAL, GOAL_UNITS, type Goal, goalOf } from '../../../../core/habits/goal.ts'
import { currentPause } from '../../../../core/habits/pause.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, checked, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { go, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { goalLine, pauseLine, streakLine } from './lines.ts'
import { restDaysLine } from './rest-days.ts'

const OFFERED_GOALS = { cards: [10, 20, 50], minutes: [5, 10, 20] }
const OFFERED_PAUSE_DAYS = [3, 7, 14]

export function goalText({ t }: DialogScope, { unit, amount }: Goal): string {
  return t(`goal-${unit}`, { amount })
}

export function goalSetting(context: DialogScope): { line: string; button: ActionButton } {
  const { t } = context
  return {
    line: t('goal-setting', { goal: goalText(context, goalOf(context)) }),
    button: button(t('button-goal'), go('goal')),
  }
}

/** Asked once the first goal has been reached, when the learner knows what it takes. */
export function goalOffer(context: DialogScope, { tallies }: DailyProgress): ScreenSpec | undefined {
  if (!tallies.goal || preferenceOf(context, CHOSEN_GOAL)) return undefined
  return { lines: [context.t('goal-offer')], buttons: goalButtons(context) }
}

export async function goalScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const daily = await todaysProgress(context)
  return screen({
    lines: [
      bold(t('goal-title')),
      goalLine(context, daily),
      streakLine(context, daily, false),
      restDaysLine(context),
      '',
      t('goal-body'),
    ],
    buttons: [
      ...goalButtons(context),
      GOAL_UNITS.map((unit) => button(t(`goal-other-${unit}`), actions.askGoal(unit))),
      [button(t('rest-title'), actions.showRestDays()), button(t('button-pause'), go('pause'))],
      [homeButton(context)],
    ],
  })
}

function goalButtons(context: DialogScope): ActionButton[][] {
  const goal = goalOf(context)
  return GOAL_UNITS.map((unit) =>
    OFFERED_GOALS[unit].map((amount) => {
      const label = checked(unit === goal.unit && amount === goal.amount, goalText(context, { unit, amount }))
      return button(label, actions.setGoal(unit, amount))
    }),
  )
}

export async function pauseScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const pause = await currentPause(context)
  return screen({
    lines: [bold(t('pause-title')), pause ? pauseLine(context, pause) : t('pause-body'), '', !pause && t('pause-ask')],
    buttons: [
      [pause && primary(t('pause-end'), actions.endPause())],
      OFFERED_PAUSE_DAYS.map((count) => button(t('pause-days', { count }), actions.pauseFor(count))),
      [button(t('pause-other'), actions.askPause()), homeButton(context)],
    ],
  })
}
