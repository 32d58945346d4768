import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { WorkId } from '../../db/tables/teaching.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { groupBy } from '../../lib/statistics.ts'
import { tagNotes } from '../decks/tags.ts'
import { findGroup } from '../groups/group.ts'
import { lendDecks } from '../groups/loans.ts'
import { findPerson, type Person } from '../groups/members.ts'
import { notifyMember } from '../groups/notices.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { assignExam, withdrawExams } from '../study/exams/set-work.ts'
import { callOf, workNews, workNotice } from './job-kinds.ts'
import { findWork, IS_IN_FORCE, isOpen, originOf, WORK_LIMITS, type Work } from './work.ts'

/** Everyone but the owner, who sets it. */
export const STUDENT_ROLES: readonly Person['role'][] = ['member', 'moderator']

/** Gives the member the work as an exam, unless they have it for this date. Returns what was new to them. */
export async function handOut(actor: LearnerScope, work: Work): Promise<'set' | 'moved' | undefined> {
  const { id: workId, groupId, deckId, tag, noteIds, day } = work
  const key = { workId, learnerId: actor.learner.id }
  const before = await actor.tx
    .selectFrom('workHandouts')
    .select('day')
    .where((handout) => handout.and(key))
    .executeTakeFirst()
  if (before?.day === day || !isOpen(actor, work)) return undefined
  await actor.tx
    .insertInto('workHandouts')
    .values({ ...key, day })
    .onConflict((conflict) => conflict.columns(['workId', 'learnerId']).doUpdateSet({ day }))
    .execute()
  await lendDecks(actor, groupId, [key.learnerId], [deckId])
  if (tag !== null && noteIds.length > 0) await tagNotes(actor, noteIds, tag)
  await assignExam(actor, originOf(work), { deckIds: [deckId], tag: tag ?? undefined, day })
  return before ? 'moved' : 'set'
}

/** Planning takes a while, so each member has a transaction of their own. */
export async function handOutWork(core: CoreDeps, only?: WorkId): Promise<void> {
  const waiting = await core.db
    .selectFrom('setWork')
    .innerJoin('groupMembers', 'groupMembers.groupId', 'setWork.groupId')
    .select(['setWork.id', 'learnerId'])
    .$if(only !== undefined, (query) => query.where('setWork.id', '=', only ?? null))
    .where('endsAt', '>', core.clock.now())
    .where('role', 'in', STUDENT_ROLES)
    .where(IS_IN_FORCE)
    .where(sql<boolean>`not exists (select from work_handouts handout
      where work_id = set_work.id and handout.learner_id = group_members.learner_id and handout.day = set_work.day)`)
    .execute()
  for (const { id, learnerId } of waiting) await inScope(core, (scope) => handOutAndTell(scope, id, learnerId))
}

async function handOutAndTell(scope: Scope, id: WorkId, learnerId: LearnerId): Promise<void> {
  const actor = await lockLearner(scope, learnerId)
  const work = await findWork(scope, id)
  if (!actor || !work) return
  const [group, member] = [await findGroup(scope, work.groupId), await findPerson(scope, work.groupId, learnerId)]
  if (!group || !member || !STUDENT_ROLES.includes(member.role)) return
  const about = await handOut(actor, work)
  if (about) await notifyMember(actor, member, { notice: workNotice, news: workNews }, callOf(about, group, work))
}

/** Serves those who joined after work was set, and ends the plans of those who left or whose group dropped the deck. */
export async function sweepWork(core: CoreDeps): Promise<void> {
  await inScope(core, takeBackWork)
  await handOutWork(core)
}

async function takeBackWork(scope: Scope): Promise<void> {
  const { tx, now } = scope
  const { rows } = await sql<{ workId: WorkId; learnerId: LearnerId }>`
    delete from work_handouts handout using set_work
    where set_work.id = work_id and (ends_at > ${now} or is_withdrawn) and not (${IS_IN_FORCE} and exists (
      select from group_members
      where group_id = set_work.group_id and learner_id = handout.learner_id and role = any(${STUDENT_ROLES})))
    returning work_id, learner_id`.execute(tx)
  for (const [id, ended] of groupBy(rows, ({ workId }) => workId)) {
    const learnerIds = ended.map(({ learnerId }) => learnerId)
    await withdrawExams(scope, originOf({ id }), learnerIds)
  }
  await tx
    .deleteFrom('setWork')
    .where('endsAt', '<', later(now, -WORK_LIMITS.keepDays * DAY_MS))
    .execute()
}
