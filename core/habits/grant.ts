import type { Badge } from '../../db/tables/habits.ts'
import { type Actor, todayOf } from '../learners/learner.ts'
import { awardBadge } from './badges.ts'
import { catchUp } from './sheet.ts'
import { saveSheet, storedSheet } from './sheet-store.ts'
import { WARE_NAMES, WARES } from './shop.ts'

export interface Gift {
  readonly coins?: number
  readonly gems?: number
  readonly freezes?: number
  readonly boosters?: number
  /** Worded by `badge-NAME`, unless it has a title. */
  readonly badge?: Omit<Badge, 'day'>
}

/** Gives once a cause, and says whether it did. A freeze or a booster that the learner has no room for comes as its price. */
export async function grant(actor: Actor, cause: string, gift: Gift): Promise<boolean> {
  const { coins = 0, gems = 0, badge } = gift
  const earlier = actor.tx
    .selectFrom('rewards')
    .select('cause')
    .where((where) => where.and({ learnerId: actor.learner.id, cause }))
  if (await earlier.executeTakeFirst()) return false
  const sheet = await storedSheet(actor, todayOf(actor))
  catchUp(sheet)
  const { habit, amounts } = sheet
  const reward = { cause, coins, gems }
  for (const ware of WARE_NAMES) {
    const { currency, held, max } = WARES[ware]
    const given = gift[held] ?? 0
    const kept = Math.min(given, max - habit[held])
    habit[held] += kept
    reward[currency] += (given - kept) * amounts[`price-${ware}`]
  }
  sheet.rewards.push(reward)
  if (badge) awardBadge(sheet, badge)
  await saveSheet(actor, sheet)
  return true
}
