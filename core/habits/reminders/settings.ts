import { z } from 'zod'
import type { HabitTables } from '../../../db/tables/habits.ts'
import { nextOccurrence, type TimeOfDay } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../../learners/preferences.ts'
import { isWithin } from '../quiet/spans.ts'

export const SLOTS = ['morning', 'evening'] as const
export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7]

export type Slot = HabitTables['reminders']['slot']

const NOON = 12 * 60

export const timeOfDay = z.int().min(0).max(1439)

/** The learner has chosen a time or said no, and is not offered one again. */
export const REMINDER_DECIDED: Preference<boolean> = { name: 'reminderDecided', schema: z.boolean(), initial: false }

/** The days on which a reminder was offered, and the offer passed over. */
const OFFERED_ON: Preference<string[]> = { name: 'reminderOfferedOn', schema: z.array(z.string()), initial: [] }
const MOST_DAYS_OFFERED = 3

export const REMINDER_DAYS: Preference<number[]> = {
  name: 'reminderDays',
  schema: z.array(z.literal(WEEKDAYS)).min(1).max(WEEKDAYS.length),
  initial: WEEKDAYS,
}

export const QUIET_HOURS: Preference<{ from: TimeOfDay; until: TimeOfDay } | null> = {
  name: 'quietHours',
  schema: z
    .object({ from: timeOfDay, until: timeOfDay })
    .refine(({ from, until }) => from !== until)
    .nullable(),
  initial: null,
}

/** Whether the learner has asked not to be written to at this time on their clock. */
export function isQuiet(actor: LearnerScope, time: TimeOfDay): boolean {
  const quiet = preferenceOf(actor, QUIET_HOURS)
  return quiet !== null && isWithin(quiet, time)
}

/** Whether to offer a reminder after a round. An offer that is ignored on three days is not made again. */
export async function offersReminder(actor: LearnerScope): Promise<boolean> {
  if (preferenceOf(actor, REMINDER_DECIDED)) return false
  const [days, today] = [preferenceOf(actor, OFFERED_ON), todayOf(actor)]
  return days.includes(today) || (days.length < MOST_DAYS_OFFERED && setPreference(actor, OFFERED_ON, [...days, today]))
}

function slotOf(time: TimeOfDay): Slot {
  return time < NOON ? 'morning' : 'evening'
}

export function remindersOf({ tx, learner }: LearnerScope): Promise<{ slot: Slot; time: TimeOfDay }[]> {
  return tx
    .selectFrom('reminders')
    .select(['slot', 'time'])
    .where('learnerId', '=', learner.id)
    .orderBy('time')
    .execute()
}

/** Replaces the reminder in the same half of the day. */
export async function setReminder(actor: LearnerScope, time: TimeOfDay): Promise<void> {
  const reminder = { time, nextAt: nextOccurrence(time, zoneOf(actor), actor.now, preferenceOf(actor, REMINDER_DAYS)) }
  await actor.tx
    .insertInto('reminders')
    .values({ learnerId: actor.learner.id, slot: slotOf(time), ...reminder })
    .onConflict((conflict) => conflict.columns(['learnerId', 'slot']).doUpdateSet(reminder))
    .execute()
  await setPreference(actor, REMINDER_DECIDED, true)
}

export async function clearReminders(actor: LearnerScope, slots: readonly Slot[] = SLOTS): Promise<void> {
  await actor.tx.deleteFrom('reminders').where('learnerId', '=', actor.learner.id).where('slot', 'in', slots).execute()
  await setPreference(actor, REMINDER_DECIDED, true)
}

/** Returns whether it could be done: at least one day must be left. */
export async function setReminderDay(actor: LearnerScope, weekday: number, isOn: boolean): Promise<boolean> {
  const chosen = preferenceOf(actor, REMINDER_DAYS)
  const days = WEEKDAYS.filter((day) => (day === weekday ? isOn : chosen.includes(day)))
  if (!(await setPreference(actor, REMINDER_DAYS, days))) return false
  await rescheduleReminders(actor)
  return true
}

export async function rescheduleReminders(actor: LearnerScope): Promise<void> {
  for (const { time } of await remindersOf(actor)) await setReminder(actor, time)
}
