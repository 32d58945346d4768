import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { ChatKey } from '../learners/chats.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { offeredDecks } from './assigned.ts'
import { groupOfChat } from './chats.ts'
import { findGroup, type Group, listGroups, loadGroup, lockGroup, lockGroupFor, type MyGroup, roleIn } from './group.ts'
import { findInvite } from './invites.ts'
import { GROUP_LIMITS } from './limits.ts'
import { lendDecks } from './loans.ts'
import { countEvents, record } from './log.ts'
import { takeGroupZone } from './member-zones.ts'
import {
  countPeople,
  deletePerson,
  findPerson,
  forEachLocked,
  isMember,
  type Person,
  peopleOf,
  updatePerson,
} from './members.ts'
import { notifyMembers } from './notices.ts'
import { offerGroupQuest } from './quest.ts'
import { hasTerms, type Rules } from './rules.ts'

/** The proof that someone may see a group: its chat, an invite or a directory. Its id alone is never enough. */
export type JoinRoute = { readonly chat: ChatKey } | { readonly code: string } | { readonly listed: Group }

export interface Joined {
  readonly group: Group
  /** `unread`: there are terms, and those that the person saw are not the present ones. */
  readonly outcome: 'joined' | 'applied' | 'already' | 'waiting' | 'unread'
}

const BANNED = refuse('group-banned')
const BAD_INVITE = refuse('invite-unknown')

/** An invite that was made before someone was removed does not bring them back. */
export async function groupToJoin(actor: LearnerScope, via: JoinRoute): Promise<Group | Refusal> {
  if ('listed' in via) return via.listed
  if ('chat' in via) return (await groupOfChat(actor, via.chat)) ?? refuse('no-group-here')
  const invite = await findInvite(actor, via.code)
  if (!invite) return BAD_INVITE
  if ((await roleIn(actor, invite.groupId, actor.learner.id)) === 'banned') return BANNED
  const since = { since: invite.createdAt, aboutId: actor.learner.id }
  const wasRemoved = (await countEvents(actor, invite.groupId, { kind: 'removed' }, since)) > 0
  return (!wasRemoved && (await findGroup(actor, invite.groupId))) || BAD_INVITE
}

/** `seen` names the terms that were on the screen. The group's lock is what keeps the member cap exact. */
export async function joinGroup(
  actor: LearnerScope,
  via: JoinRoute,
  seen?: Pick<Group, 'id' | 'terms'>,
): Promise<Joined | Refusal> {
  const found = await groupToJoin(actor, via)
  if (isRefusal(found)) return found
  const group = await lockGroup(actor, found.id)
  if (!group || (seen && seen.id !== group.id)) return NOT_FOUND
  const { rules } = group
  const person = await findPerson(actor, group.id, actor.learner.id)
  if (group.archivedAt) return refuse('group-archived')
  if (person?.role === 'banned') return BANNED
  const hasRead = !hasTerms(rules) || seen?.terms === group.terms
  if (isMember(person)) {
    if (hasRead) await updatePerson(actor, person, acceptanceOf(group))
    return { group, outcome: 'already' }
  }
  if (rules.joining === 'invite' && !('code' in via)) return refuse('group-invite-only')
  const noRoom = (await checkCap(actor, group)) ?? (await checkRoomForOneMore(actor))
  if (noRoom) return noRoom
  if (!hasRead && (seen || mustAccept(rules))) return { group, outcome: 'unread' }
  const acceptance = hasRead ? acceptanceOf(group) : { acceptedTerms: 0, sharesResults: false }

  await actor.tx
    .insertInto('groupMembers')
    .values({
      groupId: group.id,
      learnerId: actor.learner.id,
      role: 'applicant',
      since: actor.now,
      ...acceptance,
    })
    .onConflict((conflict) => conflict.columns(['groupId', 'learnerId']).doUpdateSet(acceptance))
    .execute()
  if (rules.joining !== 'approval') {
    await addMember(actor, group)
    return { group, outcome: 'joined' }
  }
  if (person) return { group, outcome: 'waiting' }
  const staff = await peopleOf(actor, group.id, ['owner', 'moderator'])
  await notifyMembers(actor, group, staff, { about: 'applicant', name: actor.learner.name })
  return { group, outcome: 'applied' }
}

/** Someone may join a class before they agree to share their results. Without a preset, that is a condition of joining. */
function mustAccept({ houseRules, preset }: Rules): boolean {
  return houseRules !== '' || preset === null
}

export function acceptanceOf({
  terms,
  rules,
}: Group): Pick<Person, 'acceptedTerms' | 'sharesResults' | 'sharesDrillsOnly'> {
  return { acceptedTerms: terms, sharesResults: rules.ownerSeesResults, sharesDrillsOnly: false }
}

async function addMember(actor: LearnerScope, { id: groupId }: Group): Promise<void> {
  const learnerId = actor.learner.id
  await updatePerson(actor, { groupId, learnerId }, { role: 'member', since: actor.now })
  await takeGroupZone(actor)
  const decks = await offeredDecks(actor, groupId)
  await lendDecks(
    actor,
    groupId,
    [learnerId],
    decks.map((deck) => deck.id),
  )
  await offerGroupQuest(actor)
}

async function checkCap(scope: Scope, { id, rules: { memberCap } }: Group): Promise<Refusal | undefined> {
  return (await countPeople(scope, id)) >= memberCap ? refuse('group-full', { limit: memberCap }) : undefined
}

export async function checkRoomForOneMore(actor: LearnerScope): Promise<Refusal | undefined> {
  const live = (await listGroups(actor)).filter((group) => !group.archivedAt)
  const limit = GROUP_LIMITS.memberships
  return live.length >= limit ? refuse('too-many-groups', { limit }) : undefined
}

export async function answerApplicant(
  actor: LearnerScope,
  id: GroupId,
  learnerId: LearnerId,
  answer: 'approved' | 'declined',
): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'manage-members')
  if (isRefusal(group)) return group
  const person = await findPerson(actor, id, learnerId)
  if (person?.role !== 'applicant') return NOT_FOUND
  if (answer === 'declined') await deletePerson(actor, person)
  else {
    const full = await checkCap(actor, group)
    if (full) return full
    await forEachLocked(actor, [person], (applicant) => addMember(applicant, group))
  }
  await record(actor, id, { kind: answer }, learnerId)
  await notifyMembers(actor, group, [person], { about: answer })
  return group
}

export async function acceptTerms(actor: LearnerScope, id: GroupId, terms: number): Promise<MyGroup | Refusal> {
  const group = await lockGroupFor(actor, id, 'take-part')
  if (isRefusal(group)) return group
  if (terms !== group.terms) return refuse('group-terms-changed')
  await updatePerson(actor, { groupId: id, learnerId: actor.learner.id }, acceptanceOf(group))
  return group
}

export async function setTakesMessages(
  actor: LearnerScope,
  id: GroupId,
  takesMessages: boolean,
): Promise<MyGroup | Refusal> {
  const group = await loadGroup(actor, id)
  if (!isRefusal(group)) await updatePerson(actor, { groupId: id, learnerId: actor.learner.id }, { takesMessages })
  return group
}
