import { randomUUID } from 'node:crypto'
import { DAY_MS, later } from '../../lib/clock.ts'
import { transferGroup } from '../groups/roles.ts'
import { dismissFlags } from '../habits/flags.ts'
import { grant } from '../habits/grant.ts'
import { penalise } from '../habits/xp.ts'
import { isOperator } from '../learners/accounts.ts'
import { isSuspended, type LearnerScope } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { notify } from '../learners/outbox.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { PersonAct, Reason } from './acts.ts'
import { moderationNews, suspensionChanged } from './notices.ts'
import { lockAsOperator, type OperatorScope } from './operator-scope.ts'
import { recordOfReporter } from './reporting.ts'

const MOST = { days: 365, xp: 1_000_000, count: 100_000 }

/** A ban is a suspension with no end, so it survives whatever a suspension does. */
const FOR_EVER = new Date('9999-01-01T00:00:00Z')

const NOTHING_TO_DO = refuse('nothing-to-do')

export function isBan(suspendedUntil: Date): boolean {
  return suspendedUntil >= FOR_EVER
}

export async function actOnPerson(operatorScope: OperatorScope, act: PersonAct): Promise<Refusal | undefined> {
  const person = await lockAsOperator(operatorScope, act.learnerId)
  if (!person) return refuse('no-such-learner')
  const faulty = checkNumbers(act)
  if (faulty) return faulty
  const { tx, now } = operatorScope
  const { learnerId } = act

  switch (act.kind) {
    case 'warn':
      await addNews(person, moderationNews, { about: act.kind, reason: act.reason })
      return undefined
    case 'suspend':
      return suspend(person, later(now, act.days * DAY_MS), act.reason)
    case 'ban':
      return suspend(person, FOR_EVER, act.reason)
    case 'lift':
      return isSuspended(person) ? setSuspension(person, null, null) : NOTHING_TO_DO
    case 'bar-reports':
      await tx.deleteFrom('reportBars').where('learnerId', '=', learnerId).execute()
      await tx
        .insertInto('reportBars')
        .values({ learnerId, until: later(now, act.days * DAY_MS) })
        .execute()
      await addNews(person, moderationNews, { about: act.kind, days: act.days })
      return undefined
    case 'allow-reports':
      if (!(await recordOfReporter(operatorScope, learnerId)).barredUntil) return NOTHING_TO_DO
      await tx.deleteFrom('reportBars').where('learnerId', '=', learnerId).execute()
      return undefined
    case 'clear-flags':
      return (await dismissFlags(operatorScope, learnerId)) > 0 ? undefined : NOTHING_TO_DO
    case 'penalise': {
      const { xp } = await penalise(person, `operator:${randomUUID()}`, act.xp)
      await dismissFlags(operatorScope, learnerId)
      if (xp < 0) await addNews(person, moderationNews, { about: act.kind, xp: -xp })
      return undefined
    }
    case 'grant':
      await grant(person, `operator:${randomUUID()}`, { [act.item]: act.count })
      await addNews(person, moderationNews, { about: act.kind, item: act.item, count: act.count })
      return undefined
    case 'hand-over':
      return (await transferGroup(operatorScope, act.groupId, learnerId)) && refuse('not-in-that-group')
  }
}

function checkNumbers(act: PersonAct): Refusal | undefined {
  const check = (value: number, max: number): Refusal | undefined =>
    Number.isInteger(value) && value >= 1 && value <= max ? undefined : refuse('bad-number', { max })
  if ('days' in act) return check(act.days, MOST.days)
  if ('xp' in act) return check(act.xp, MOST.xp)
  return 'count' in act ? check(act.count, MOST.count) : undefined
}

/** Refuses to suspend an operator, who could not reach `/admin` to undo it. */
async function suspend(person: LearnerScope, until: Date, reason: Reason): Promise<Refusal | undefined> {
  return (await isOperator(person)) ? refuse('is-operator') : setSuspension(person, until, reason)
}

async function setSuspension(person: LearnerScope, until: Date | null, reason: Reason | null): Promise<undefined> {
  const { tx, learner } = person
  await tx
    .updateTable('learners')
    .set({ suspendedUntil: until, suspensionReason: reason })
    .where('id', '=', learner.id)
    .execute()
  await notify(person, { learnerId: learner.id }, suspensionChanged, until ? 'barred' : 'lifted')
}
