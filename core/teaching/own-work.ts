import type { WorkId } from '../../db/tables/teaching.ts'
import { findPerson } from '../groups/members.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../refusal.ts'
import { type ExamStanding, examStandings } from '../study/exams/set-work.ts'
import { handOut, STUDENT_ROLES } from './hand-out.ts'
import { sharesWork } from './sharing.ts'
import { type GroupWork, loadWork, originOf } from './work.ts'

export interface OwnWork extends GroupWork {
  readonly standing: ExamStanding | undefined
  /** `off`: the group's rules show the owner nothing. `unasked`: they would, if this member agreed. */
  readonly sharing: 'off' | 'unasked' | 'agreed'
}

/** A piece of work as one member has it. Someone who has only just joined gets their plan here. */
export async function ownWork(actor: LearnerScope, id: WorkId): Promise<OwnWork | Refusal> {
  const found = await loadWork(actor, id, 'take-part')
  if (isRefusal(found)) return found
  const { group, work } = found
  const learnerId = actor.learner.id
  const person = await findPerson(actor, group.id, learnerId)
  if (!person || !STUDENT_ROLES.includes(person.role)) return NOT_FOUND
  await handOut(actor, work)
  const standing = (await examStandings(actor, originOf(work), [learnerId])).get(learnerId)
  const sharing = sharesWork(group, person) ? 'agreed' : group.rules.ownerSeesResults ? 'unasked' : 'off'
  return { group, work, standing, sharing }
}
