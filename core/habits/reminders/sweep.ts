import { sql } from 'kysely'
import { z } from 'zod'
import { json } from '../../../db/json.ts'
import { HOUR_MS, later } from '../../../lib/clock.ts'
import { type Day, dayOf, nextOccurrence, type TimeOfDay } from '../../learners/days.ts'
import { isSuspended, zoneOf } from '../../learners/learner.ts'
import type { NoticeKind } from '../../learners/outbox.ts'
import { type Addressed, notifyMany } from '../../learners/outbox.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { atHalfPace } from '../../slices.ts'
import { ignoredBy } from '../quiet/learner-reader.ts'
import { hasStopped } from '../quiet/policy.ts'
import { isQuiet, REMINDER_DAYS, SLOTS, type Slot } from './settings.ts'

const SWEEP_BATCH = 250

export interface Occasion {
  readonly day: Day
  readonly slot: Slot
}

export const reminderNotice: NoticeKind<Occasion> = {
  name: 'reminder',
  schema: z.object({ day: z.string(), slot: z.enum(SLOTS) }),
  expiresAfterMs: 2 * HOUR_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'reminder',
}

export function sweepReminders(core: CoreDeps): Promise<void> {
  return atHalfPace(async () => (await inScope(core, queueDueReminders)) === SWEEP_BATCH)
}

/**
 * Three statements per batch. Learners who would get no message are skipped, since a queued send uses a pacing slot.
 */
async function queueDueReminders(scope: Scope): Promise<number> {
  const { tx, now } = scope
  const due = await tx
    .selectFrom('reminders')
    .innerJoin('learners', 'learners.id', 'reminders.learnerId')
    .selectAll('learners')
    .select(['slot', 'time'])
    .select(
      sql<boolean>`exists (select from pauses where learner_id = learners.id and next_at > ${now})`.as('isPaused'),
    )
    .where('nextAt', '<=', now)
    .orderBy('nextAt')
    .limit(SWEEP_BATCH)
    .forUpdate('reminders')
    .skipLocked()
    .execute()
  if (due.length === 0) return 0

  const timesOf = timetable(now)
  const notices: Addressed<Occasion>[] = []
  const moves = due.map(({ slot, time, isPaused, ...learner }) => {
    const actor = { learner, ...scope }
    const { latest, nextAt } = timesOf(time, zoneOf(actor), preferenceOf(actor, REMINDER_DAYS))
    const isWelcome = !isPaused && !isSuspended(actor) && !isQuiet(actor, time)
    if (latest && isWelcome && !hasStopped(ignoredBy(actor))) {
      const { day, at } = latest
      notices.push({ learnerId: learner.id, data: { day, slot }, at, key: `reminder:${learner.id}:${day}:${time}` })
    }
    return { id: learner.id, slot, at: nextAt }
  })
  await notifyMany(scope, reminderNotice, notices)
  await sql`
    update reminders set next_at = move.at
    from jsonb_to_recordset(${json(moves)}) as move (id bigint, slot text, at timestamptz)
    where learner_id = move.id and reminders.slot = move.slot`.execute(tx)
  return due.length
}

interface Times {
  /** The occurrence that is still worth sending, if one is, however long there has been no sweep. */
  readonly latest?: { readonly at: Date; readonly day: Day }
  readonly nextAt: Date
}

/** Memoised: zone arithmetic is slow, and a batch of reminders has few distinct zones and times. */
function timetable(now: Date): (time: TimeOfDay, zone: string, weekdays: number[]) => Times {
  const known = new Map<string, Times>()
  const work = (time: TimeOfDay, zone: string, weekdays: number[]): Times => {
    const at = nextOccurrence(time, zone, later(now, -reminderNotice.expiresAfterMs), weekdays)
    if (at > now) return { nextAt: at }
    return { latest: { at, day: dayOf(at, zone) }, nextAt: nextOccurrence(time, zone, now, weekdays) }
  }
  return (...args) => {
    const times = known.get(args.join()) ?? work(...args)
    known.set(args.join(), times)
    return times
  }
}
