import type { DailyProgress } from '../../../../core/habits/daily-progress.ts'
import { CHOSEN_GOAL, doneTowards } from '../../../../core/habits/goal.ts'
import { levelOf, xpForLevel } from '../../../../core/habits/levels.ts'
import type { Pause } from '../../../../core/habits/pause.ts'
import { mayWantRestDays } from '../../../../core/habits/rest-days.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { drillRules } from '../../../../core/quizzes/drills/round.ts'
import type { Round } from '../../../../core/study/round.ts'
import { examRules } from '../../../../core/study/rounds/exam.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { progressBar } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'

export function goalLine({ t }: DialogScope, { goal, tallies }: DailyProgress): string {
  const { unit, amount } = goal
  const done = doneTowards(goal, tallies)
  return `${done >= amount ? '✅' : '🎯'} ${progressBar(done, amount)} ${t(`goal-progress-${unit}`, { done, amount })}`
}

/** A drill or an exam plan sets the day's amount, so after one an unmet goal that nobody chose is left out. */
export function showsGoal(context: DialogScope, { kind }: Round, { goal, tallies }: DailyProgress): boolean {
  const isPlanned = kind === drillRules.kind || kind === examRules.kind
  return !isPlanned || preferenceOf(context, CHOSEN_GOAL) !== undefined || doneTowards(goal, tallies) >= goal.amount
}

export function streakLine(context: DialogScope, daily: DailyProgress, hints = mayWantRestDays(daily)): string {
  const { t } = context
  const { habit } = daily
  const { streak: count, bestStreak: best, freezes } = habit
  const [plain, withBest] =
    count > 0 ? ['habit-streak', 'habit-streak-best'] : ['habit-streak-none', 'habit-streak-lost']
  const line = `🔥 ${t(best > count ? withBest : plain, { count, best })} ${'🧊'.repeat(freezes)}`.trim()
  return hints ? `${line}\n🛋 ${t('rest-hint', { command: commandText(context, 'goal') })}` : line
}

export function levelText({ t }: DialogScope, { habit: { xp } }: DailyProgress): string {
  const level = levelOf(xp)
  return t('habit-level', { level, xp, next: xpForLevel(level + 1) })
}

/** Whatever is multiplying XP just now. */
export function bonusLines({ t, now }: DialogScope, { habit: { boostUntil }, events }: DailyProgress): string[] {
  const until = (end: Date): string => spanText(t, end.getTime() - now.getTime())
  return [
    ...events
      .filter(({ multiplier }) => multiplier > 1)
      .map(({ title, multiplier, endsAt }) => `🎉 ${t('habit-event', { title, multiplier, span: until(endsAt) })}`),
    ...(boostUntil && boostUntil > now ? [`⚡ ${t('habit-boost', { span: until(boostUntil) })}`] : []),
  ]
}

export function pauseLine({ t }: DialogScope, { lastDay }: Pause): string {
  const format = new Intl.DateTimeFormat(t.locale, { day: 'numeric', month: 'long', timeZone: 'UTC' })
  return `🏖 ${t('pause-running', { date: format.format(new Date(lastDay)) })}`
}
