import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import { dropDeck } from './assign.ts'
import { assignedDecks } from './assigned.ts'
import { type Group, lockGroupFor, type MyGroup, outranks } from './group.ts'
import { expireInvites } from './invites.ts'
import { markArchived } from './lifecycle.ts'
import { endLoans } from './loans.ts'
import { record } from './log.ts'
import { deletePerson, findPerson, forEachLocked, isMember, type Person, updatePerson } from './members.ts'
import { notifyMembers } from './notices.ts'
import { offerGroupQuest } from './quest.ts'
import { makeOwner, successorOf } from './roles.ts'

/** If the owner leaves, their successor takes over. With nobody left, the group is archived, which frees its chats. */
export async function leaveGroup(actor: LearnerScope, id: GroupId): Promise<Group | Refusal> {
  const group = await lockGroupFor(actor, id, 'leave')
  if (isRefusal(group)) return group
  if (group.role === 'owner') {
    const heir = await successorOf(actor, id)
    if (heir) await makeOwner(actor, group, heir)
    else if (!group.archivedAt) await markArchived(actor, group)
  }
  await expel(actor, id)
  return group
}

/** Ends the locked learner's membership, and everything that depended on it. */
export async function expel(leaver: LearnerScope, groupId: GroupId, fate: 'gone' | 'banned' = 'gone'): Promise<void> {
  const key = { groupId, learnerId: leaver.learner.id }
  if (fate === 'gone') await deletePerson(leaver, key)
  else
    await updatePerson(leaver, key, { role: 'banned', since: leaver.now, sharesResults: false, takesMessages: false })
  await endLoans(leaver, groupId, key.learnerId)
  await expireInvites(leaver, groupId, key.learnerId)
  await offerGroupQuest(leaver)
}

async function lockTarget(
  actor: LearnerScope,
  id: GroupId,
  learnerId: LearnerId,
): Promise<{ group: MyGroup; person: Person } | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-members')
  if (isRefusal(group)) return group
  const person = await findPerson(actor, id, learnerId)
  if (!person) return NOT_FOUND
  return isMember(person) && !outranks(group.role, person.role) ? refuse('group-outranked') : { group, person }
}

export async function removeMember(actor: LearnerScope, id: GroupId, learnerId: LearnerId): Promise<MyGroup | Refusal> {
  const target = await lockTarget(actor, id, learnerId)
  if (isRefusal(target)) return target
  const { group, person } = target
  if (!isMember(person)) return NOT_FOUND
  await forEachLocked(actor, [person], (leaver) => expel(leaver, id))
  await record(actor, id, { kind: 'removed' }, learnerId)
  await notifyMembers(actor, group, [person], { about: 'removed' })
  return group
}

/** For a member or an applicant. Their decks are no longer assigned, so that newcomers get nothing they write. */
export async function ban(actor: LearnerScope, id: GroupId, learnerId: LearnerId): Promise<MyGroup | Refusal> {
  const target = await lockTarget(actor, id, learnerId)
  if (isRefusal(target)) return target
  const { group, person } = target
  if (person.role === 'banned') return group
  await forEachLocked(actor, [person], (leaver) => expel(leaver, id, 'banned'))
  for (const deck of await assignedDecks(actor, id)) if (deck.ownerId === learnerId) await dropDeck(actor, id, deck)
  await record(actor, id, { kind: 'banned' }, learnerId)
  await notifyMembers(actor, group, [person], { about: isMember(person) ? 'removed' : 'declined' })
  return group
}

/** They may then join as anyone else may. */
export async function unban(actor: LearnerScope, id: GroupId, learnerId: LearnerId): Promise<MyGroup | Refusal> {
  const target = await lockTarget(actor, id, learnerId)
  if (isRefusal(target)) return target
  if (target.person.role !== 'banned') return NOT_FOUND
  await deletePerson(actor, target.person)
  await record(actor, id, { kind: 'unbanned' }, learnerId)
  return target.group
}
