import type { Selectable } from 'kysely'
import type { AlarmTables } from '../../db/tables/alarms.ts'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'

export type Ring = Selectable<AlarmTables['alarmRings']>
export type Outcome = NonNullable<Ring['outcome']>

export const RINGING = {
  /** Messages in a row that may go unanswered before the ring counts as missed. */
  sends: 10,
  everyMs: 2 * MINUTE_MS,
  /** After an outage, an alarm that is later than this would only startle. */
  staleAfterMs: 60 * MINUTE_MS,
}

export function ownRings({ tx, learner }: LearnerScope) {
  return tx.selectFrom('alarmRings').selectAll().where('learnerId', '=', learner.id)
}

export async function loadRing(actor: LearnerScope, id: number): Promise<Ring | NotFound> {
  return (await ownRings(actor).where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

export function openRings(actor: LearnerScope): Promise<Ring[]> {
  return ownRings(actor).where('outcome', 'is', null).orderBy('dueAt').orderBy('id').execute()
}

export function updateRing({ tx }: LearnerScope, id: number, changes: Partial<Omit<Ring, 'id'>>): Promise<Ring> {
  return tx.updateTable('alarmRings').set(changes).where('id', '=', id).returningAll().executeTakeFirstOrThrow()
}

export function ended({ now }: LearnerScope, outcome: Outcome): Partial<Ring> {
  return { outcome, endedAt: now, nextAt: null }
}

/** After the learner responds, the count of unanswered messages resets and the next one waits. */
export function quietFor({ now }: LearnerScope, waitMs = RINGING.everyMs): Partial<Ring> {
  return { sends: 0, nextAt: later(now, waitMs) }
}
