import { z } from 'zod'
import type { HabitTables } from '../../db/tables/habits.ts'
import { NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'

/** Operators can change each. A cap is XP a day from one source, before any multiplier. */
export const DEFAULT_AMOUNTS = {
  'xp-new-card': 10,
  'xp-review': 5,
  'xp-practice': 2,
  'xp-quest': 20,
  'cap-lessons': 500,
  'cap-reviews': 1000,
  'cap-games': 100,
  'cap-quests': 100,
  'cap-community': 50,
  'coins-quest': 10,
  'gems-all-quests': 1,
  'gems-badge': 5,
  'price-freeze': 60,
  'price-booster': 5,
  'booster-minutes': 30,
  'reading-ms': 600,
}

export type Amounts = typeof DEFAULT_AMOUNTS
export type EconomyEvent = HabitTables['economyEvents']

const MAX_AMOUNT = 100_000
const MAX_MULTIPLIER = 10

const amountSchema = z.int().min(0).max(MAX_AMOUNT)

const eventSchema = z
  .object({
    name: z.string().regex(/^[a-z0-9-]{1,30}$/, 'takes up to 30 small letters, digits and hyphens'),
    title: z.string().trim().min(1).max(60),
    multiplier: z.number().min(1).max(MAX_MULTIPLIER),
    cards: amountSchema.min(1).nullable(),
    startsAt: z.date(),
    endsAt: z.date(),
  })
  .refine((event) => event.endsAt > event.startsAt, 'it must end after it starts')
  .refine((event) => event.multiplier > 1 || event.cards !== null, 'it needs a multiplier or a number of cards')

export async function listAmounts({ tx }: Scope): Promise<Amounts> {
  const changed = await tx.selectFrom('economyAmounts').selectAll().execute()
  return { ...DEFAULT_AMOUNTS, ...Object.fromEntries(changed.map(({ name, amount }) => [name, amount])) }
}

/** With no amount, the default applies again. */
export async function setAmount({ tx }: Scope, name: string, amount?: number): Promise<Refusal | undefined> {
  if (!Object.hasOwn(DEFAULT_AMOUNTS, name)) return refuse('unknown-amount', { name })
  if (!amountSchema.optional().safeParse(amount).success) return refuse('bad-amount', { max: MAX_AMOUNT })
  if (amount === undefined) await tx.deleteFrom('economyAmounts').where('name', '=', name).execute()
  else {
    await tx
      .insertInto('economyAmounts')
      .values({ name, amount })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ amount }))
      .execute()
  }
  return undefined
}

export function listEvents({ tx }: Scope): Promise<EconomyEvent[]> {
  return tx.selectFrom('economyEvents').selectAll().orderBy('startsAt').orderBy('name').execute()
}

/** Replaces an event of the same name, whose challenge keeps its progress. */
export async function planEvent({ tx }: Scope, wanted: EconomyEvent): Promise<Refusal | undefined> {
  const { data: event, error } = eventSchema.safeParse(wanted)
  if (!event) {
    const problem = error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; ')
    return refuse('bad-event', { problem })
  }
  await tx
    .insertInto('economyEvents')
    .values(event)
    .onConflict((conflict) => conflict.column('name').doUpdateSet(event))
    .execute()
  return undefined
}

/** What it has paid is kept. */
export async function cancelEvent({ tx }: Scope, name: string): Promise<NotFound | undefined> {
  const gone = await tx.deleteFrom('economyEvents').where('name', '=', name).returning('name').executeTakeFirst()
  return gone ? undefined : NOT_FOUND
}
