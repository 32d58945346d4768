import type { Badge } from '../../db/tables/habits.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { awardBadge } from './badges.ts'
import { catchUp } from './daily-progress.ts'
import { loadDailyProgress, saveDailyProgress } from './daily-progress-store.ts'
import { SHOP_ITEM_NAMES, SHOP_ITEMS } from './shop.ts'

export interface Gift {
  readonly coins?: number
  readonly gems?: number
  readonly freezes?: number
  readonly boosters?: number
  /** Its text is the message `badge-NAME`, unless it has a title. */
  readonly badge?: Omit<Badge, 'day'>
}

/**
 * Grants once per cause, and returns whether it did. A freeze or booster above the learner's limit is paid out at its
 * price.
 */
export async function grant(actor: LearnerScope, cause: string, gift: Gift): Promise<boolean> {
  const { coins = 0, gems = 0, badge } = gift
  const earlier = actor.tx
    .selectFrom('rewards')
    .select('cause')
    .where((where) => where.and({ learnerId: actor.learner.id, cause }))
  if (await earlier.executeTakeFirst()) return false
  const daily = await loadDailyProgress(actor, todayOf(actor))
  catchUp(daily)
  const { habit, amounts } = daily
  const reward = { cause, coins, gems }
  for (const ware of SHOP_ITEM_NAMES) {
    const { currency, held, max } = SHOP_ITEMS[ware]
    const given = gift[held] ?? 0
    const kept = Math.min(given, max - habit[held])
    habit[held] += kept
    reward[currency] += (given - kept) * amounts[`price-${ware}`]
  }
  daily.rewards.push(reward)
  if (badge) awardBadge(daily, badge)
  await saveDailyProgress(actor, daily)
  return true
}
