import { sql } from 'kysely'
import type { Badge } from '../../db/tables/habits.ts'
import { type Actor, todayOf } from '../learners/learner.ts'
import { awardBadge } from './badges.ts'
import { catchUp } from './sheet.ts'
import { readSheet, saveSheet } from './sheet-store.ts'
import { MAX_FREEZES } from './streak.ts'

export interface Gift {
  readonly coins?: number
  readonly gems?: number
  readonly freezes?: number
  readonly boosters?: number
  /** Worded by `badge-NAME`, unless it has a title. */
  readonly badge?: Omit<Badge, 'day'>
}

/** Gives once a cause, and says whether it did. A freeze that the learner has no room for comes as its price. */
export async function grant(actor: Actor, cause: string, gift: Gift): Promise<boolean> {
  const { coins = 0, gems = 0, freezes = 0, boosters = 0, badge } = gift
  const isGiven = sql<boolean>`exists (select from rewards where learner_id = ${actor.learner.id} and cause = ${cause})`
  const { sheet, extra: isRepeat } = await readSheet(actor, todayOf(actor), isGiven)
  if (isRepeat) return false
  catchUp(sheet)
  const { habit, amounts } = sheet
  const kept = Math.min(freezes, MAX_FREEZES - habit.freezes)
  habit.freezes += kept
  habit.boosters += boosters
  sheet.rewards.push({ cause, coins: coins + (freezes - kept) * amounts['price-freeze'], gems })
  if (badge) awardBadge(sheet, badge)
  await saveSheet(actor, sheet)
  return true
}
