import type { Selectable, Updateable } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { GroupTables } from '../../db/tables/groups.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { ROLES, type Role } from './group.ts'

/** A member, an applicant or a banned person. */
export interface Person extends Selectable<GroupTables['groupMembers']> {
  readonly name: string
}

export interface Member extends Person {
  readonly role: Role
}

export function peopleOf({ tx }: Scope, groupId: GroupId, roles: readonly Person['role'][]): Promise<Person[]> {
  return tx
    .selectFrom('groupMembers')
    .innerJoin('learners', 'learners.id', 'groupMembers.learnerId')
    .selectAll('groupMembers')
    .select('learners.name')
    .where('groupId', '=', groupId)
    .where('role', 'in', roles)
    .orderBy('learnerId')
    .execute()
}

/** In id order, which is the order to lock them in. */
export function membersOf(scope: Scope, groupId: GroupId): Promise<Member[]> {
  return peopleOf(scope, groupId, ROLES) as Promise<Member[]>
}

export function findPerson({ tx }: Scope, groupId: GroupId, learnerId: LearnerId): Promise<Person | undefined> {
  return tx
    .selectFrom('groupMembers')
    .innerJoin('learners', 'learners.id', 'groupMembers.learnerId')
    .selectAll('groupMembers')
    .select('learners.name')
    .where((person) => person.and({ groupId, learnerId }))
    .executeTakeFirst()
}

export async function updatePerson(
  { tx }: Scope,
  { groupId, learnerId }: Pick<Person, 'groupId' | 'learnerId'>,
  changes: Updateable<GroupTables['groupMembers']>,
): Promise<void> {
  await tx
    .updateTable('groupMembers')
    .set(changes)
    .where((person) => person.and({ groupId, learnerId }))
    .execute()
}

export async function deletePerson(
  { tx }: Scope,
  { groupId, learnerId }: Pick<Person, 'groupId' | 'learnerId'>,
): Promise<void> {
  await tx
    .deleteFrom('groupMembers')
    .where((person) => person.and({ groupId, learnerId }))
    .execute()
}

export async function countPeople(
  { tx }: Scope,
  groupId: GroupId,
  roles: readonly Person['role'][] = ROLES,
): Promise<number> {
  const { count } = await tx
    .selectFrom('groupMembers')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('groupId', '=', groupId)
    .where('role', 'in', roles)
    .executeTakeFirstOrThrow()
  return count
}

export function isMember(person: Person | undefined): person is Member {
  return ROLES.some((role) => role === person?.role)
}

/** Runs under each member's lock. The acting learner's own scope is reused, so that news added to it is not lost. */
export async function forEachLocked<Who extends { learnerId: LearnerId }>(
  scope: Scope | LearnerScope,
  people: readonly Who[],
  run: (actor: LearnerScope, who: Who) => Promise<unknown>,
): Promise<void> {
  for (const who of people.toSorted((a, b) => a.learnerId - b.learnerId)) {
    const isActing = 'learner' in scope && scope.learner.id === who.learnerId
    const actor = isActing ? scope : await lockLearner(scope, who.learnerId)
    if (actor) await run(actor, who)
  }
}
