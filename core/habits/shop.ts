import { later, MINUTE_MS } from '../../db/clock.ts'
import type { Actor } from '../learners/learner.ts'
import { type Refusal, refuse } from '../refusal.ts'
import { countUp, isBoosted, type Sheet } from './sheet.ts'
import { saveSheet, todaysSheet } from './sheet-store.ts'
import { MAX_FREEZES } from './streak.ts'

export const WARES = {
  freeze: { currency: 'coins', held: 'freezes', max: MAX_FREEZES },
  booster: { currency: 'gems', held: 'boosters', max: 10 },
} as const

export type Ware = keyof typeof WARES
export const WARE_NAMES = Object.keys(WARES) as Ware[]

/** What a button offered. One that is pressed twice, or after the price has changed, buys nothing. */
export interface Offer {
  readonly ware: Ware
  readonly price: number
  /** How many purchases the learner had made. */
  readonly purchases: number
}

export function offerOf({ amounts, habit }: Sheet, ware: Ware): Offer {
  return { ware, price: amounts[`price-${ware}`], purchases: habit.counts.purchases ?? 0 }
}

/** The learner's lock puts concurrent purchases in a row, so each sees what the last one left. */
export async function buy(actor: Actor, offered: Offer): Promise<'bought' | 'stale' | Refusal> {
  const sheet = await todaysSheet(actor)
  const { habit } = sheet
  const { ware, price, purchases } = offerOf(sheet, offered.ware)
  const { currency, held, max } = WARES[ware]
  if (purchases !== offered.purchases || price !== offered.price) return 'stale'
  if (habit[held] >= max) return refuse('shop-full', { max })
  if (habit[currency] < price) return refuse(`shop-few-${currency}`, { count: price - habit[currency] })
  habit[held] += 1
  countUp(sheet, { purchases: 1 })
  // With the learner's id in it, the cause stays apart from another's purchases if the two are merged.
  sheet.rewards.push({ cause: `${ware}:${actor.learner.id}:${purchases}`, coins: 0, gems: 0, [currency]: -price })
  await saveSheet(actor, sheet)
  return 'bought'
}

export async function startBooster(actor: Actor): Promise<Refusal | undefined> {
  const sheet = await todaysSheet(actor)
  if (isBoosted(sheet)) return refuse('booster-running')
  if (sheet.habit.boosters === 0) return refuse('no-booster')
  sheet.habit.boosters -= 1
  sheet.habit.boostUntil = later(actor.now, sheet.amounts['booster-minutes'] * MINUTE_MS)
  await saveSheet(actor, sheet)
  return undefined
}
