import { later, MINUTE_MS } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Refusal, refuse } from '../refusal.ts'
import { countUp, type DailyProgress, isBoosted } from './daily-progress.ts'
import { saveDailyProgress, todaysProgress } from './daily-progress-store.ts'
import { MAX_FREEZES } from './streak.ts'

export const SHOP_ITEMS = {
  freeze: { currency: 'coins', held: 'freezes', max: MAX_FREEZES },
  booster: { currency: 'gems', held: 'boosters', max: 10 },
} as const

export type ShopItem = keyof typeof SHOP_ITEMS
export const SHOP_ITEM_NAMES = Object.keys(SHOP_ITEMS) as ShopItem[]

/** What a button offered. One that is pressed twice, or after the price has changed, buys nothing. */
export interface Offer {
  readonly ware: ShopItem
  readonly price: number
  /** How many purchases the learner had made. */
  readonly purchases: number
}

export function offerOf({ amounts, habit }: DailyProgress, ware: ShopItem): Offer {
  return { ware, price: amounts[`price-${ware}`], purchases: habit.counts.purchases ?? 0 }
}

/** The learner's lock serialises concurrent purchases, so each sees the balance that the last one left. */
export async function buy(actor: LearnerScope, offered: Offer): Promise<'bought' | 'stale' | Refusal> {
  const daily = await todaysProgress(actor)
  const { habit } = daily
  const { ware, price, purchases } = offerOf(daily, offered.ware)
  const { currency, held, max } = SHOP_ITEMS[ware]
  if (purchases !== offered.purchases || price !== offered.price) return 'stale'
  if (habit[held] >= max) return refuse('shop-full', { max })
  if (habit[currency] < price) return refuse(`shop-few-${currency}`, { count: price - habit[currency] })
  habit[held] += 1
  countUp(daily, { purchases: 1 })
  // With the learner's id in it, the cause stays apart from another's purchases if the two are merged.
  daily.rewards.push({ cause: `${ware}:${actor.learner.id}:${purchases}`, coins: 0, gems: 0, [currency]: -price })
  await saveDailyProgress(actor, daily)
  return 'bought'
}

export async function startBooster(actor: LearnerScope): Promise<Refusal | undefined> {
  const daily = await todaysProgress(actor)
  if (isBoosted(daily)) return refuse('booster-running')
  if (daily.habit.boosters === 0) return refuse('no-booster')
  daily.habit.boosters -= 1
  daily.habit.boostUntil = later(actor.now, daily.amounts['booster-minutes'] * MINUTE_MS)
  await saveDailyProgress(actor, daily)
  return undefined
}
