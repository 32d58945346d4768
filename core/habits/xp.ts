import { sql } from 'kysely'
import type { DeckId, LearnerId } from '../../db/ids.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { awardEarnedBadges } from './badges.ts'
import { catchUp, type DailyProgress, newXp, payXp, type XpEntry } from './daily-progress.ts'
import { loadDailyProgress, saveDailyProgress } from './daily-progress-store.ts'

export interface Earned {
  readonly xp: number
  /** When the learner earned any before this. With `xp` above 0, it tells a week's first XP without a query. */
  readonly lastEarnedAt: Date | null
}

export interface XpTotal {
  readonly learnerId: LearnerId
  readonly xp: number
  /** When they got to this total. */
  readonly reachedAt: Date
}

export function earnedOn(daily: DailyProgress): Earned {
  return { xp: newXp(daily), lastEarnedAt: daily.habit.earnedAt }
}

/** Pays once per cause, within its source's daily cap. A `prize` has neither cap nor multiplier. */
export function awardXp(actor: LearnerScope, entry: XpEntry): Promise<Earned> {
  return enterOnce(actor, entry.cause, (daily) => payXp(daily, entry))
}

/** Takes XP away once per cause, and never more than the learner has. */
export function penalise(actor: LearnerScope, cause: string, amount: number): Promise<Earned> {
  return enterOnce(actor, cause, (daily) =>
    payXp(daily, { cause, source: 'penalty', amount: -Math.max(0, Math.min(amount, daily.habit.xp)) }),
  )
}

async function enterOnce(actor: LearnerScope, cause: string, enter: (daily: DailyProgress) => void): Promise<Earned> {
  const daily = await loadDailyProgress(actor, todayOf(actor))
  const earlier = actor.tx
    .selectFrom('xpEntries')
    .select('cause')
    .where((where) => where.and({ learnerId: actor.learner.id, cause }))
  if (await earlier.executeTakeFirst()) return earnedOn(daily)
  catchUp(daily)
  enter(daily)
  awardEarnedBadges(daily)
  await saveDailyProgress(actor, daily)
  return earnedOn(daily)
}

/**
 * XP from `from` up to but not including `until`: the most first, and of equals whoever got there first.
 * Learners with none are left out. With `deckIds`, only what was earned on those decks' cards counts.
 */
export function xpTotals(
  { tx }: Scope,
  learnerIds: readonly LearnerId[],
  { from, until, deckIds }: { from: Date; until: Date; deckIds?: readonly DeckId[] },
): Promise<XpTotal[]> {
  return tx
    .selectFrom('xpEntries')
    .select(['learnerId', sql<number>`sum(amount)`.as('xp'), sql<Date>`max(at)`.as('reachedAt')])
    .where(sql<boolean>`learner_id = any(${learnerIds})`)
    .where('at', '>=', from)
    .where('at', '<', until)
    .where('amount', '<>', 0)
    .$if(deckIds !== undefined, (query) => query.where(sql<boolean>`deck_id = any(${deckIds})`))
    .groupBy('learnerId')
    .orderBy('xp', 'desc')
    .orderBy('reachedAt')
    .orderBy('learnerId')
    .execute()
}
