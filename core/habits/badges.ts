import type { Badge } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import { type DailyProgress, newXp } from './daily-progress.ts'
import { levelOf } from './levels.ts'

const MILESTONES = {
  words: [100, 500, 1000, 5000],
  streak: [7, 30, 100, 365],
  level: [5, 10, 25],
  quests: [10, 100],
}
const POINTS_FOR_MONTH = 20

type Measure = keyof typeof MILESTONES

/** A badge, with the learner's progress towards it. */
export interface BadgeProgress extends Omit<Badge, 'day'> {
  readonly done: number
  readonly target: number
}

/** Names both a month's badge and the count of its points. */
export function monthBadge(day: Day): string {
  return `month-${day.slice(0, 7)}`
}

/** Names both a challenge's badge and the count of its cards. */
function eventBadge(event: { name: string }): string {
  return `event-${event.name}`
}

export function monthBadgeProgress({ day, habit }: DailyProgress): BadgeProgress {
  const name = monthBadge(day)
  return { name, done: habit.counts[name] ?? 0, target: POINTS_FOR_MONTH }
}

export function eventBadgeProgress({ events, habit }: DailyProgress): BadgeProgress[] {
  return events.flatMap(({ cards, title, ...event }) => {
    const name = eventBadge(event)
    return cards === null ? [] : [{ name, title, done: habit.counts[name] ?? 0, target: cards }]
  })
}

/** For each measure, its milestones that the learner does not own yet, the nearest first. */
export function milestoneBadgeProgress(daily: DailyProgress): BadgeProgress[][] {
  const { counts, streak, xp } = daily.habit
  const { words = 0, quests = 0 } = counts
  const done: Record<Measure, number> = { words, streak, level: levelOf(xp + newXp(daily)), quests }
  return (Object.keys(MILESTONES) as Measure[]).map((measure) =>
    MILESTONES[measure]
      .map((target) => ({ name: `${measure}-${target}`, done: done[measure], target }))
      .filter(({ name }) => !owns(daily, name)),
  )
}

export function awardEarnedBadges(daily: DailyProgress): void {
  for (const { done, target, ...badge } of [
    ...milestoneBadgeProgress(daily).flat(),
    monthBadgeProgress(daily),
    ...eventBadgeProgress(daily),
  ]) {
    if (done >= target) awardBadge(daily, badge)
  }
}

export function awardBadge(daily: DailyProgress, badge: Omit<Badge, 'day'>): void {
  if (owns(daily, badge.name)) return
  const gems = daily.amounts['gems-badge']
  daily.habit.badges = [...daily.habit.badges, { ...badge, day: daily.day }]
  daily.rewards.push({ cause: badgeCause(badge), coins: 0, gems })
  daily.achievements.push({ about: 'badge', ...badge, gems })
}

export function badgeCause({ name }: Pick<Badge, 'name'>): string {
  return `badge:${name}`
}

function owns({ habit }: DailyProgress, name: string): boolean {
  return habit.badges.some((badge) => badge.name === name)
}
