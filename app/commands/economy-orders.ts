import { z } from 'zod'
import {
  type Amounts,
  cancelEvent,
  DEFAULT_AMOUNTS,
  type EconomyEvent,
  listAmounts,
  listEvents,
  MAX_AMOUNT,
  planEvent,
  setAmount,
} from '../../core/habits/economy.ts'
import { dismissFlags, openFlags } from '../../core/habits/flags.ts'
import { addDays, dayOf, startOfDay } from '../../core/learners/days.ts'
import { inScope, type Scope } from '../../core/scope.ts'
import { systemClock } from '../../db/clock.ts'
import { learnerId } from '../../db/ids.ts'
import { migrate } from '../../db/migrate.ts'
import { openDatabase } from '../database.ts'
import { readSettings } from '../settings.ts'

export interface EventOptions {
  readonly title?: string
  readonly from: string
  readonly to: string
  readonly multiplier: string
  readonly cards?: string
}

export type Order =
  | { readonly kind: 'show' | 'flags' }
  | { readonly kind: 'set'; readonly name: string; readonly amount?: string }
  | ({ readonly kind: 'event'; readonly name: string } & EventOptions)
  | { readonly kind: 'cancel'; readonly name: string }
  | { readonly kind: 'dismiss'; readonly learner: string }

type Outcome = { readonly lines: string[] } | { readonly problem: string }

const FLAGS_LISTED = 200

export async function serveOrder(order: Order): Promise<Outcome> {
  const settings = readSettings()
  const { limits, timeZone, operators } = settings
  const { db, close } = await openDatabase(settings, () => {})
  try {
    await migrate(db)
    const core = { db, clock: systemClock, installation: { limits, timeZone, operators, voices: [] } }
    return await inScope(core, (scope) => carryOut(scope, order))
  } finally {
    await close()
  }
}

export async function carryOut(scope: Scope, order: Order): Promise<Outcome> {
  switch (order.kind) {
    case 'show': {
      const events = (await listEvents(scope)).map((event) => eventLine(scope, event))
      return { lines: [...amountLines(await listAmounts(scope)), '', ...(events.length > 0 ? events : ['No events.'])] }
    }
    case 'set': {
      const { name, amount } = order
      const refusal = await setAmount(scope, name, amount === undefined ? undefined : numberIn(amount))
      if (refusal?.refused === 'unknown-amount') return { problem: `No amount is called ${name}. See "economy show".` }
      if (refusal) return { problem: `An amount is a whole number from 0 to ${MAX_AMOUNT}.` }
      return { lines: amountLines(await listAmounts(scope)).filter((line) => line.startsWith(`${name} `)) }
    }
    case 'event':
      return plan(scope, order.name, order)
    case 'cancel':
      return (await cancelEvent(scope, order.name))
        ? { problem: `No event is called ${order.name}.` }
        : { lines: [`${order.name} is called off.`] }
    case 'flags': {
      const flags = await openFlags(scope, FLAGS_LISTED)
      // A name is the learner's own text, and quoting it keeps control characters from the terminal.
      const lines = flags.map(
        (flag) => `${flag.day}  ${flag.reason}  learner ${flag.learnerId} ${JSON.stringify(flag.name)}`,
      )
      return { lines: lines.length > 0 ? lines : ['No open flags.'] }
    }
    case 'dismiss': {
      const { data: id } = learnerId.safeParse(numberIn(order.learner))
      const count = id ? await dismissFlags(scope, id) : 0
      return count > 0
        ? { lines: [`Dismissed: ${count}.`] }
        : { problem: `Learner ${order.learner} has no open flags.` }
    }
  }
}

async function plan(
  scope: Scope,
  name: string,
  { title = name, from, to, multiplier, cards }: EventOptions,
): Promise<Outcome> {
  const notADay = [from, to].find((day) => !z.iso.date().safeParse(day).success)
  if (notADay !== undefined) return { problem: `${notADay} is not a day. Write it as YYYY-MM-DD.` }
  const { timeZone } = scope.installation
  const event = {
    name,
    title,
    multiplier: numberIn(multiplier),
    cards: cards === undefined ? null : numberIn(cards),
    startsAt: startOfDay(from, timeZone),
    endsAt: startOfDay(addDays(to, 1), timeZone),
  }
  const refusal = await planEvent(scope, event)
  return refusal
    ? { problem: `That event cannot be planned: ${refusal.facts.problem}.` }
    : { lines: [eventLine(scope, event)] }
}

/** `Number` alone reads an empty argument as 0. */
function numberIn(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text)
}

function amountLines(amounts: Amounts): string[] {
  return Object.entries(DEFAULT_AMOUNTS).map(([name, initial]) => {
    const amount = amounts[name as keyof Amounts]
    return `${name.padEnd(16)} ${String(amount).padStart(6)}${amount === initial ? '' : `  (default ${initial})`}`
  })
}

function eventLine({ installation: { timeZone } }: Scope, event: EconomyEvent): string {
  const { name, title, multiplier, cards, startsAt, endsAt } = event
  const days = `${dayOf(startsAt, timeZone)} to ${addDays(dayOf(endsAt, timeZone), -1)}`
  const effects = [multiplier > 1 && `XP × ${multiplier}`, cards !== null && `a badge for ${cards} cards`]
  return `${name}  "${title}"  ${days}  ${effects.filter(Boolean).join(', ')}`
}
