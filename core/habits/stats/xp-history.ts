import { sql } from 'kysely'
import type { XpSource } from '../../../db/tables/habits.ts'
import { sum } from '../../../lib/statistics.ts'
import { addDays, type Day, startOfDay } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import { daysFrom } from './progress.ts'

export interface XpWeek {
  /** The latest first. */
  readonly days: readonly { day: Day; xp: number }[]
  /** The largest first. */
  readonly sources: readonly { source: XpSource; xp: number }[]
  readonly hasEarlier: boolean
}

/** The seven days that ended `weeksAgo` weeks before today. */
export async function xpWeek(actor: LearnerScope, weeksAgo: number): Promise<XpWeek> {
  const last = addDays(todayOf(actor), -7 * weeksAgo)
  const first = addDays(last, -6)
  const entries = actor.tx.selectFrom('xpEntries').where('learnerId', '=', actor.learner.id)
  const rows = await entries
    .select(['day', 'source', sql<number>`sum(amount)`.as('xp')])
    // This is for the index, with two days to spare for entries made in another zone.
    .where('at', '>=', startOfDay(addDays(first, -2), zoneOf(actor)))
    .where('day', '>=', first)
    .where('day', '<=', last)
    .groupBy(['day', 'source'])
    .execute()
  const xpOf = (fits: (row: (typeof rows)[number]) => boolean): number => sum(rows.filter(fits).map(({ xp }) => xp))
  return {
    days: daysFrom(first, last)
      .reverse()
      .map((day) => ({ day, xp: xpOf((row) => row.day === day) })),
    sources: [...new Set(rows.map(({ source }) => source))]
      .map((source) => ({ source, xp: xpOf((row) => row.source === source) }))
      .filter(({ xp }) => xp !== 0)
      .sort((a, b) => b.xp - a.xp),
    hasEarlier: (await entries.select('day').where('day', '<', first).limit(1).executeTakeFirst()) !== undefined,
  }
}
