import { xpJustEarned } from '../../../core/habits/answers.ts'
import { todaysSheet } from '../../../core/habits/sheet-store.ts'
import { xpTotals } from '../../../core/habits/xp.ts'
import type { Round } from '../../../core/study/round.ts'
import { later } from '../../../db/clock.ts'
import { levelOffer } from '../catalog/level.ts'
import type { Sketch } from '../compose.ts'
import type { Context } from '../feature.ts'
import { goalLine, levelText, streakLine } from '../habits/lines.ts'
import { goalOffer } from '../habits/screens.ts'
import { reminderOffer } from '../reminders/screens.ts'
import { lookOf } from './looks.ts'

/** What habits add to every question: the last answer's XP, unless that would give away a hidden verdict. */
export function headerExtra(context: Context, round: Round): string | undefined {
  const xp = xpJustEarned(context)
  return xp > 0 && !lookOf(round).hidesVerdicts ? context.t('habit-xp-gained', { xp }) : undefined
}

/** What habits add to every summary: a few lines, and at most two rows of buttons. */
export async function summaryExtras(context: Context, round: Round): Promise<Sketch> {
  const { state, startedAt, touchedAt } = round
  if (state.tries.length === 0) return { lines: [] }
  const sheet = await todaysSheet(context)
  const [earned] = await xpTotals(context, [context.learner.id], { from: startedAt, until: later(touchedAt, 1) })
  const offer = (await levelOffer(context, round)) ?? reminderOffer(context) ?? goalOffer(context, sheet)
  return {
    lines: [
      earned && earned.xp > 0 && `⭐ ${context.t('habit-xp-gained', { xp: earned.xp })} · ${levelText(context, sheet)}`,
      streakLine(context, sheet),
      goalLine(context, sheet),
      '',
      ...(offer?.lines ?? []),
    ],
    buttons: offer?.buttons,
  }
}
