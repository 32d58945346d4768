import { sql } from 'kysely'
import type { DeckId, LearnerId } from '../../db/ids.ts'
import { type Actor, todayOf } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { awardEarnedBadges } from './badges.ts'
import { catchUp, newXp, payXp, type Sheet, type XpEntry } from './sheet.ts'
import { saveSheet, storedSheet } from './sheet-store.ts'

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

export function earnedOn(sheet: Sheet): Earned {
  return { xp: newXp(sheet), lastEarnedAt: sheet.habit.earnedAt }
}

/** Pays once a cause, within its source's daily cap. A `prize` has neither cap nor multiplier. */
export function awardXp(actor: Actor, entry: XpEntry): Promise<Earned> {
  return enterOnce(actor, entry.cause, (sheet) => payXp(sheet, entry))
}

/** Takes XP away once a cause, and never more than the learner has. */
export function penalise(actor: Actor, cause: string, amount: number): Promise<Earned> {
  return enterOnce(actor, cause, (sheet) =>
    payXp(sheet, { cause, source: 'penalty', amount: -Math.max(0, Math.min(amount, sheet.habit.xp)) }),
  )
}

async function enterOnce(actor: Actor, cause: string, enter: (sheet: Sheet) => void): Promise<Earned> {
  const sheet = await storedSheet(actor, todayOf(actor))
  const earlier = actor.tx
    .selectFrom('xpEntries')
    .select('cause')
    .where((where) => where.and({ learnerId: actor.learner.id, cause }))
  if (await earlier.executeTakeFirst()) return earnedOn(sheet)
  catchUp(sheet)
  enter(sheet)
  awardEarnedBadges(sheet)
  await saveSheet(actor, sheet)
  return earnedOn(sheet)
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
