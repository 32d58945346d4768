import type { WorkId } from '../../db/tables/teaching.ts'
import { forEachLocked, peopleOf } from '../groups/members.ts'
import { notifyMember } from '../groups/notices.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { examStandings } from '../study/exams/set-work.ts'
import { STUDENT_ROLES } from './hand-out.ts'
import { callOf, nudgeNotice, workNews } from './job-kinds.ts'
import { statusOf } from './report.ts'
import { sharesWork } from './sharing.ts'
import { isOpen, loadWork, originOf } from './work.ts'

/**
 * Once for each piece of work, to all who are not on course. It returns no count, since that would tell of those who do
 * not share. The terms that a member agrees to name this message, so it goes also where other messages are off.
 */
export async function nudge(actor: LearnerScope, id: WorkId): Promise<Refusal | undefined> {
  const found = await loadWork(actor, id, 'set-work')
  if (isRefusal(found)) return found
  const { group, work } = found
  if (!isOpen(actor, work)) return refuse('work-over')
  const first = await actor.tx
    .updateTable('setWork')
    .set({ nudgedAt: actor.now })
    .where('id', '=', id)
    .where('nudgedAt', 'is', null)
    .returning('id')
    .executeTakeFirst()
  if (!first) return refuse('work-nudged')

  const blocked = await blockedEitherWay(actor)
  const people = (await peopleOf(actor, group.id, STUDENT_ROLES)).filter(({ learnerId }) => !blocked.has(learnerId))
  const learnerIds = people.map(({ learnerId }) => learnerId)
  const standings = await examStandings(actor, originOf(work), learnerIds)
  const behind = people.filter(({ learnerId }) => statusOf(standings.get(learnerId)) !== 'on-course')
  await forEachLocked(actor, behind, (member, person) => {
    const to = { groupId: group.id, takesMessages: person.takesMessages || sharesWork(group, person) }
    return notifyMember(member, to, { notice: nudgeNotice, news: workNews }, callOf('nudge', group, work))
  })
  return undefined
}
