import { sum } from '../../lib/statistics.ts'
import type { Scope } from '../scope.ts'
import type { Group } from './group.ts'
import { type Contribution, contributions, type Week } from './week.ts'

/** The XP for each member that a milestone takes, and what it pays each of them. */
export const MILESTONES = [
  { xpEach: 50, coins: 5, gems: 0 },
  { xpEach: 125, coins: 10, gems: 0 },
  { xpEach: 250, coins: 15, gems: 0 },
  { xpEach: 450, coins: 20, gems: 0 },
  { xpEach: 700, coins: 30, gems: 1 },
] as const

/** A smaller group gets the targets of this size, so that one-person groups cannot farm rewards. */
const SMALLEST_HEADCOUNT = 3

export interface WeekProgress {
  readonly week: Week
  readonly rows: readonly Contribution[]
  readonly totalXp: number
  readonly headcount: number
  /** The total XP that each of the five takes. */
  readonly targets: readonly number[]
  /** From 0 to 5. One that was rewarded stays reached, whoever joins or leaves. */
  readonly reached: number
}

export async function weekProgress(scope: Scope, group: Group, week: Week): Promise<WeekProgress> {
  const rows = await contributions(scope, group, week)
  const totalXp = sum(rows.map(({ xp }) => xp))
  const present = rows.filter(({ since }) => since < week.closesAt).length
  const headcount = Math.max(SMALLEST_HEADCOUNT, week.headcount, present)
  const targets = MILESTONES.map(({ xpEach }) => xpEach * headcount)
  const reached = Math.max(week.milestones, targets.filter((target) => totalXp >= target).length)
  return { week, rows, totalXp, headcount, targets, reached }
}
