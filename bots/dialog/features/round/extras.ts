import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { xpTotals } from '../../../../core/habits/xp.ts'
import type { Round } from '../../../../core/study/round.ts'
import { later } from '../../../../lib/clock.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { ScreenSpec } from '../../widgets/compose.ts'
import { levelOffer } from '../catalog/level.ts'
import { goalLine, levelText, showsGoal, streakLine } from '../habits/lines.ts'
import { goalOffer } from '../habits/screens.ts'
import { reminderOffer } from '../reminders/screens.ts'
import { roundViewOf } from './views.ts'

/** What habits add to every question: the last answer's XP, unless that would give away a hidden verdict. */
export function headerExtra(context: DialogScope, round: Round, xp = 0): string | undefined {
  return xp > 0 && !roundViewOf(round).hidesVerdicts ? context.t('habit-xp-gained', { xp }) : undefined
}

/** What habits add to every summary: a few lines, and at most two rows of buttons. */
export async function summaryExtras(context: DialogScope, round: Round): Promise<ScreenSpec> {
  const { state, startedAt, touchedAt } = round
  if (state.tries.length === 0) return { lines: [] }
  const daily = await todaysProgress(context)
  const [earned] = await xpTotals(context, [context.learner.id], { from: startedAt, until: later(touchedAt, 1) })
  const offer = (await levelOffer(context, round)) ?? (await reminderOffer(context)) ?? goalOffer(context, daily)
  return {
    lines: [
      earned && earned.xp > 0 && `⭐ ${context.t('habit-xp-gained', { xp: earned.xp })} · ${levelText(context, daily)}`,
      streakLine(context, daily),
      showsGoal(context, round, daily) && goalLine(context, daily),
      '',
      ...(offer?.lines ?? []),
    ],
    buttons: offer?.buttons,
  }
}
