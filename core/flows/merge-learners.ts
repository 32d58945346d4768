import type { AccountId, LearnerId } from '../../db/ids.ts'
import { later, SECOND_MS } from '../../lib/clock.ts'
import { todaysProgress } from '../habits/daily-progress-store.ts'
import { carryDayOver } from '../habits/travel.ts'
import type { Day } from '../learners/days.ts'
import { type LearnerScope, lockLearner, todayOf, updateLearner } from '../learners/learner.ts'
import { joinAccounts, linkEnded } from '../learners/link-codes.ts'
import { notify, type Recipient, startTask, TASK_LANES } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { changeTimeZone } from './change-time-zone.ts'
import { LEARNER_DATA } from './learner-data.ts'

const TRY_AGAIN_MS = 2 * SECOND_MS

type Side = { readonly learnerId: LearnerId; readonly accountId: AccountId }

/** Carries out a confirmed link and tells both accounts. The learner who confirmed it takes in the other. */
export async function completeLink(scope: Scope, codeId: number, asker: Recipient | undefined): Promise<void> {
  const seen = await sidesOf(scope, codeId)
  if (!seen) return
  const locked = new Map<LearnerId, LearnerScope | undefined>()
  for (const id of [seen.issuer.learnerId, seen.claimant.learnerId].sort((a, b) => a - b)) {
    locked.set(id, await lockLearner(scope, id))
  }

  // While the locks were awaited, either account may have been unlinked, erased or merged elsewhere.
  const sides = await sidesOf(scope, codeId)
  if (!sides) return
  const { issuer, claimant } = sides
  const [into, from] = [locked.get(issuer.learnerId), locked.get(claimant.learnerId)]
  if (!into || !from || (await hasRunningTask(from))) {
    const notBefore = later(scope.now, TRY_AGAIN_MS)
    return startTask(scope, joinAccounts, { codeId }, { asker: asker?.message ? asker : undefined, notBefore })
  }

  await scope.tx.deleteFrom('linkCodes').where('id', '=', codeId).execute()
  if (into !== from) await mergeLearners(into, from)
  await notify(scope, { ...issuer, message: asker?.message }, linkEnded, 'joined')
  await notify(scope, { ...claimant, learnerId: issuer.learnerId }, linkEnded, 'joined')
}

/** Leaves both learners as they were, and tells them. */
export async function abandonLink(scope: Scope, codeId: number): Promise<void> {
  const sides = await sidesOf(scope, codeId)
  await scope.tx.deleteFrom('linkCodes').where('id', '=', codeId).execute()
  for (const side of Object.values(sides ?? {})) await notify(scope, side, linkEnded, 'failed')
}

/** An action that was waiting for `from`'s lock finds that row gone, looks again, and runs as `into`. */
async function mergeLearners(into: LearnerScope, from: LearnerScope): Promise<void> {
  const zonesDiffer = into.learner.timeZone !== from.learner.timeZone
  // A day that either has begun is not begun again.
  if (todayOf(from) > todayOf(into)) await moveOnTo(into, todayOf(from))
  else if (todayOf(into) > todayOf(from)) await moveOnTo(from, todayOf(into))
  if (zonesDiffer) await updateLearner(into, { earliestDay: todayOf(into) })

  for (const subject of LEARNER_DATA) await subject.merge(into, from.learner.id)
  await into.tx.deleteFrom('learners').where('id', '=', from.learner.id).execute()
  if (zonesDiffer && into.learner.timeZone) await changeTimeZone(into, into.learner.timeZone)
}

/** As after a move to an eastern time zone, the day that is cut short does not break the streak. */
async function moveOnTo(actor: LearnerScope, day: Day): Promise<void> {
  const left = await todaysProgress(actor)
  await updateLearner(actor, { earliestDay: day })
  await carryDayOver(actor, left)
}

/**
 * A running task, such as an import, holds its learner's id, and would lose its result if that learner were merged
 * away.
 */
async function hasRunningTask({ tx, learner }: LearnerScope): Promise<boolean> {
  const task = await tx
    .selectFrom('outbox')
    .select('id')
    .where((row) => row.and({ learnerId: learner.id, state: 'begun' }))
    .where('lane', 'in', TASK_LANES)
    .where('kind', '<>', joinAccounts.name)
    .executeTakeFirst()
  return task !== undefined
}

async function sidesOf({ tx }: Scope, codeId: number): Promise<{ issuer: Side; claimant: Side } | undefined> {
  const row = await tx
    .selectFrom('linkCodes')
    .innerJoin('accounts as issuer', 'issuer.id', 'linkCodes.accountId')
    .innerJoin('accounts as claimant', 'claimant.id', 'linkCodes.claimantId')
    .select(['issuer.id as issuerId', 'issuer.learnerId as into', 'claimant.id as claimantId'])
    .select('claimant.learnerId as from')
    .where('linkCodes.id', '=', codeId)
    .where('confirmed', '=', true)
    .executeTakeFirst()
  return (
    row && {
      issuer: { learnerId: row.into, accountId: row.issuerId },
      claimant: { learnerId: row.from, accountId: row.claimantId },
    }
  )
}
