import { sql } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { ABOUT } from '../learners/own-profile.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../refusal.ts'
import { loadGroup, type MyGroup, may, outranks } from './group.ts'
import { findPerson, isMember, type Person, peopleOf } from './members.ts'

export interface ShownPerson extends Person {
  /** Their line about themselves. Empty across a block. */
  readonly about: string
  readonly isBlocked: boolean
}

/** Whether the learner can remove, ban or admit this person. */
export function manages(group: MyGroup, person: Person): boolean {
  return may(group, 'see-people') && (!isMember(person) || outranks(group.role, person.role))
}

/** Across a block a person is left out, except for their leaders: a block is no way out of being managed. */
export async function peopleShownTo(
  actor: LearnerScope,
  group: MyGroup,
  roles: readonly Person['role'][],
): Promise<Person[]> {
  const blocked = await blockedEitherWay(actor)
  return (await peopleOf(actor, group.id, roles)).filter(
    (person) => !blocked.has(person.learnerId) || manages(group, person),
  )
}

export async function loadShownPerson(
  actor: LearnerScope,
  id: GroupId,
  learnerId: LearnerId,
): Promise<{ group: MyGroup; person: ShownPerson } | Refusal> {
  const group = await loadGroup(actor, id)
  if (isRefusal(group)) return group
  const person = await findPerson(actor, id, learnerId)
  const isBlocked = (await blockedEitherWay(actor)).has(learnerId)
  if (!person || !(manages(group, person) || (isMember(person) && !isBlocked))) return NOT_FOUND
  const { about } = await actor.tx
    .selectFrom('learners')
    .select(sql<string>`coalesce(preferences ->> ${ABOUT.name}, '')`.as('about'))
    .where('id', '=', learnerId)
    .executeTakeFirstOrThrow()
  return { group, person: { ...person, isBlocked, about: isBlocked || person.role === 'banned' ? '' : about } }
}
