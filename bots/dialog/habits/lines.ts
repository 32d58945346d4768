import { doneTowards } from '../../../core/habits/goal.ts'
import { levelOf, xpForLevel } from '../../../core/habits/levels.ts'
import type { Pause } from '../../../core/habits/pause.ts'
import type { Sheet } from '../../../core/habits/sheet.ts'
import { progressBar } from '../compose.ts'
import type { Context } from '../feature.ts'
import { spanText } from '../time-words.ts'

export function goalLine({ t }: Context, { goal, tallies }: Sheet): string {
  const { unit, amount } = goal
  const done = doneTowards(goal, tallies)
  return `${done >= amount ? '✅' : '🎯'} ${progressBar(done, amount)} ${t(`goal-progress-${unit}`, { done, amount })}`
}

export function streakLine({ t }: Context, { habit }: Sheet): string {
  const { streak: count, bestStreak: best, freezes } = habit
  const [plain, withBest] =
    count > 0 ? ['habit-streak', 'habit-streak-best'] : ['habit-streak-none', 'habit-streak-lost']
  return `🔥 ${t(best > count ? withBest : plain, { count, best })} ${'🧊'.repeat(freezes)}`.trim()
}

export function levelText({ t }: Context, { habit: { xp } }: Sheet): string {
  const level = levelOf(xp)
  return t('habit-level', { level, xp, next: xpForLevel(level + 1) })
}

/** Whatever is multiplying XP just now. */
export function bonusLines({ t, now }: Context, { habit: { boostUntil }, events }: Sheet): string[] {
  const until = (end: Date): string => spanText(t, end.getTime() - now.getTime())
  return [
    ...events
      .filter(({ multiplier }) => multiplier > 1)
      .map(({ title, multiplier, endsAt }) => `🎉 ${t('habit-event', { title, multiplier, span: until(endsAt) })}`),
    ...(boostUntil && boostUntil > now ? [`⚡ ${t('habit-boost', { span: until(boostUntil) })}`] : []),
  ]
}

export function pauseLine({ t }: Context, { lastDay }: Pause): string {
  const format = new Intl.DateTimeFormat(t.locale, { day: 'numeric', month: 'long', timeZone: 'UTC' })
  return `🏖 ${t('pause-running', { date: format.format(new Date(lastDay)) })}`
}
