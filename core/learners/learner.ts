import type { Selectable } from 'kysely'
import type { LearnerTables } from '../../db/tables/learners.ts'
import type { Scope } from '../scope.ts'
import { type Day, dayOf } from './days.ts'

export type Learner = Selectable<LearnerTables['learners']>
export type Account = Selectable<LearnerTables['accounts']>

/** A scope that holds one learner's lock. Actions keep `learner` in step with what they write. */
export interface LearnerScope extends Scope {
  readonly learner: Learner
}

export function zoneOf({ learner, installation }: LearnerScope): string {
  return learner.timeZone ?? learner.groupTimeZone ?? installation.timeZone
}

export function todayOf(actor: LearnerScope): Day {
  const day = dayOf(actor.now, zoneOf(actor))
  const { earliestDay } = actor.learner
  return earliestDay !== null && earliestDay > day ? earliestDay : day
}

export function isSuspended({ learner, now }: LearnerScope): boolean {
  return learner.suspendedUntil !== null && learner.suspendedUntil > now
}

/** For work done on a learner's behalf: by a job, or by someone else's action. */
export async function lockLearner(scope: Scope, id: Learner['id']): Promise<LearnerScope | undefined> {
  const learner = await scope.tx
    .selectFrom('learners')
    .selectAll()
    .where('id', '=', id)
    .forNoKeyUpdate()
    .executeTakeFirst()
  return learner && { tx: scope.tx, now: scope.now, held: scope.held, installation: scope.installation, learner }
}

export async function updateLearner(
  { tx, learner }: LearnerScope,
  changes: Partial<Pick<Learner, 'locale' | 'timeZone' | 'groupTimeZone' | 'earliestDay' | 'noticeAccountId' | 'name'>>,
): Promise<void> {
  await tx.updateTable('learners').set(changes).where('id', '=', learner.id).execute()
  Object.assign(learner, changes)
}
