import type { GroupId } from '../../db/ids.ts'
import { type Group, lockGroupFor } from '../groups/group.ts'
import { type Person, updatePerson } from '../groups/members.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal } from '../refusal.ts'

/** Whether the member has agreed to terms that name the teacher's work. They agree by `acceptTerms`. */
export function sharesWork({ rules }: Group, person: Pick<Person, 'sharesResults' | 'sharesDrillsOnly'>): boolean {
  return rules.ownerSeesResults && person.sharesResults && !person.sharesDrillsOnly
}

/** It covers drill results too. They stay a member, and keep the work. */
export async function stopSharing(actor: LearnerScope, groupId: GroupId): Promise<Refusal | undefined> {
  const group = await lockGroupFor(actor, groupId, 'view')
  if (isRefusal(group)) return group
  await updatePerson(actor, { groupId, learnerId: actor.learner.id }, { sharesResults: false })
  return undefined
}
