import { z } from 'zod'
import { HOUR_MS } from '../../db/clock.ts'
import { dayOf, nextOccurrence, type TimeOfDay } from '../learners/days.ts'
import { type NoticeKind, notify } from '../learners/errands.ts'
import { type Actor, zoneOf } from '../learners/learner.ts'
import type { Preference } from '../learners/preferences.ts'
import { type Core, inScope, type Scope } from '../scope.ts'

const SWEEP_BATCH = 500

export const dueQuiz: NoticeKind<null> = {
  name: 'due-quiz',
  schema: z.null(),
  expiresAfterMs: 2 * HOUR_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
}

/** The learner has chosen a time or said no, and is not offered one again. */
export const REMINDER_DECIDED: Preference<boolean> = { name: 'reminderDecided', schema: z.boolean(), initial: false }

export function reminderOf({ tx, learner }: Actor): Promise<{ time: TimeOfDay; nextAt: Date } | undefined> {
  return tx.selectFrom('reminders').select(['time', 'nextAt']).where('learnerId', '=', learner.id).executeTakeFirst()
}

export async function setReminder(actor: Actor, time: TimeOfDay): Promise<void> {
  const reminder = { time, nextAt: nextOccurrence(time, zoneOf(actor), actor.now) }
  await actor.tx
    .insertInto('reminders')
    .values({ learnerId: actor.learner.id, slot: 'evening', ...reminder })
    .onConflict((conflict) => conflict.columns(['learnerId', 'slot']).doUpdateSet(reminder))
    .execute()
}

export async function clearReminder({ tx, learner }: Actor): Promise<void> {
  await tx.deleteFrom('reminders').where('learnerId', '=', learner.id).execute()
}

export async function sweepReminders(core: Core): Promise<void> {
  while ((await inScope(core, queueDueReminders)) === SWEEP_BATCH);
}

/** Whether any cards are due is asked when the message is worded. */
async function queueDueReminders(scope: Scope): Promise<number> {
  const { tx, now, installation } = scope
  const due = await tx
    .selectFrom('reminders')
    .innerJoin('learners', 'learners.id', 'reminders.learnerId')
    .select(['learnerId', 'time', 'nextAt', 'timeZone'])
    .where('nextAt', '<=', now)
    .limit(SWEEP_BATCH)
    .forUpdate('reminders')
    .skipLocked()
    .execute()
  for (const { learnerId, time, timeZone } of due) {
    const zone = timeZone ?? installation.timeZone
    const nextAt = nextOccurrence(time, zone, now)
    // After days without a sweep, it is the latest occurrence that may still be worth sending.
    const at = nextOccurrence(time, zone, new Date(nextAt.getTime() - 36 * HOUR_MS))
    await notify(scope, { learnerId }, dueQuiz, null, { key: `due-quiz:${learnerId}:${dayOf(at, zone)}:${time}`, at })
    await tx.updateTable('reminders').set({ nextAt }).where('learnerId', '=', learnerId).execute()
  }
  return due.length
}
