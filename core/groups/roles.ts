import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { type Group, lockGroup, lockGroupFor, type MyGroup } from './group.ts'
import { expireInvites } from './invites.ts'
import { record } from './log.ts'
import { findPerson, isMember, type Member, membersOf, updatePerson } from './members.ts'
import { notifyMembers } from './notices.ts'

export async function appoint(
  actor: LearnerScope,
  id: GroupId,
  learnerId: LearnerId,
  role: 'moderator' | 'member',
): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'appoint')
  if (isRefusal(group)) return group
  const member = await findPerson(actor, id, learnerId)
  if (!isMember(member)) return NOT_FOUND
  if (member.role === 'owner') return refuse('group-outranked')
  if (member.role === role) return group
  await updatePerson(actor, member, { role, shortWeeks: 0 })
  await record(actor, id, { kind: role === 'moderator' ? 'promoted' : 'demoted' }, learnerId)
  if (role === 'moderator') await notifyMembers(actor, group, [member], { about: 'promoted' })
  else await expireInvites(actor, id, learnerId)
  return group
}

/** The former owner stays on as a moderator. */
export async function handOver(actor: LearnerScope, id: GroupId, to: LearnerId): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'appoint')
  if (isRefusal(group) || to === actor.learner.id) return group
  return (await transferGroup(actor, id, to)) ?? { ...group, role: 'moderator' }
}

/** Checks no rights: the caller has checked that an operator asks. */
export async function transferGroup(scope: Scope, id: GroupId, to: LearnerId): Promise<Refusal | undefined> {
  const group = await lockGroup(scope, id)
  const heir = await findPerson(scope, id, to)
  if (!group || !isMember(heir)) return NOT_FOUND
  if (heir.role !== 'owner') await makeOwner(scope, group, heir)
  return undefined
}

/** The moderator who has been a member longest, or failing that the member who has. */
export async function successorOf(scope: Scope, id: GroupId): Promise<Member | undefined> {
  const others = (await membersOf(scope, id)).filter(({ role }) => role !== 'owner')
  const bySeniority = others.toSorted((a, b) => a.since.getTime() - b.since.getTime())
  return bySeniority.find(({ role }) => role === 'moderator') ?? bySeniority[0]
}

export async function makeOwner(scope: Scope, group: Group, heir: Member): Promise<void> {
  await scope.tx
    .updateTable('groupMembers')
    .set({ role: 'moderator' })
    .where('groupId', '=', group.id)
    .where('role', '=', 'owner')
    .execute()
  await updatePerson(scope, heir, { role: 'owner', shortWeeks: 0 })
  await record(scope, group.id, { kind: 'new-owner' }, heir.learnerId)
  await notifyMembers(scope, group, [heir], { about: 'new-owner' })
}
