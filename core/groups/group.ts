import type { Selectable, Updateable } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import type { GroupTables, Role } from '../../db/tables/groups.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { type Rules, rulesSchema } from './rules.ts'
import { type Setup, setupSchema } from './setup.ts'

export type { Role }

export interface Group extends Selectable<GroupTables['groups']> {
  readonly rules: Rules
  readonly setup: Setup | null
}

/** A group as one of its members has it. */
export interface MyGroup extends Group {
  readonly role: Role
}

/** Lowest first. */
export const ROLES = ['member', 'moderator', 'owner'] as const satisfies Role[]

/** The lowest role that has each right. */
const RIGHTS = {
  view: 'member',
  leave: 'member',
  'take-part': 'member',
  invite: ({ joining }) => (joining === 'invite' ? 'moderator' : 'member'),
  'start-quiz': ({ quizStarters }) => (quizStarters === 'moderators' ? 'moderator' : 'member'),
  'see-people': 'moderator',
  'manage-members': 'moderator',
  'manage-decks': 'moderator',
  'manage-chats': 'moderator',
  'manage-drills': 'moderator',
  'manage-challenges': 'moderator',
  'change-rules': 'owner',
  'see-results': 'owner',
  'set-work': 'owner',
  announce: 'owner',
  appoint: 'owner',
  archive: 'owner',
} as const satisfies Record<string, Role | ((rules: Rules) => Role)>

export type Right = keyof typeof RIGHTS

const RIGHTS_WHEN_ARCHIVED: readonly Right[] = ['view', 'leave', 'see-people', 'see-results', 'archive']

export function groupOf(row: Selectable<GroupTables['groups']>): Group {
  return { ...row, rules: rulesSchema.parse(row.rules), setup: setupSchema.nullable().parse(row.setup) }
}

export function outranks(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) > ROLES.indexOf(other)
}

function whyNot(group: MyGroup, right: Right): Refusal | undefined {
  const entry = RIGHTS[right]
  const needed = typeof entry === 'function' ? entry(group.rules) : entry
  if (outranks(needed, group.role)) return refuse('group-role', { needed })
  return group.archivedAt && !RIGHTS_WHEN_ARCHIVED.includes(right) ? refuse('group-archived') : undefined
}

export function may(group: MyGroup, right: Right): boolean {
  return whyNot(group, right) === undefined
}

function myGroups({ tx, learner }: LearnerScope) {
  return tx
    .selectFrom('groups')
    .innerJoin('groupMembers', 'groupMembers.groupId', 'groups.id')
    .selectAll('groups')
    .select('role')
    .where('learnerId', '=', learner.id)
    .where('role', 'in', ROLES)
    .$narrowType<{ role: Role }>()
}

/** In the order they were joined, archived ones last. */
export async function listGroups(actor: LearnerScope): Promise<MyGroup[]> {
  const rows = await myGroups(actor)
    .orderBy((row) => row('archivedAt', 'is not', null))
    .orderBy('since')
    .orderBy('id')
    .execute()
  return rows.map((row) => ({ ...groupOf(row), role: row.role }))
}

/** The one way to a group for a person. To an outsider it does not exist. */
export async function loadGroup(actor: LearnerScope, id: GroupId, right: Right = 'view'): Promise<MyGroup | Refusal> {
  const row = await myGroups(actor).where('id', '=', id).executeTakeFirst()
  if (!row) return NOT_FOUND
  const group = { ...groupOf(row), role: row.role }
  return whyNot(group, right) ?? group
}

/** As `loadGroup`, for an action that changes it. Rights are read after the lock, so they cannot be out of date. */
export async function lockGroupFor(actor: LearnerScope, id: GroupId, right: Right): Promise<MyGroup | Refusal> {
  await lockGroup(actor, id)
  return loadGroup(actor, id, right)
}

/** Checks no rights: for jobs and notices. */
export async function findGroup({ tx }: Scope, id: GroupId): Promise<Group | undefined> {
  const row = await tx.selectFrom('groups').selectAll().where('id', '=', id).executeTakeFirst()
  return row && groupOf(row)
}

/** Checks no rights. A job takes this lock first, and then learners' in id order. */
export async function lockGroup({ tx }: Scope, id: GroupId): Promise<Group | undefined> {
  const row = await tx.selectFrom('groups').selectAll().where('id', '=', id).forNoKeyUpdate().executeTakeFirst()
  return row && groupOf(row)
}

export async function updateGroup(
  { tx }: Scope,
  id: GroupId,
  changes: Updateable<GroupTables['groups']>,
): Promise<void> {
  await tx.updateTable('groups').set(changes).where('id', '=', id).execute()
}

/** For the group of the chat that the person is in, where the rules may let an outsider start one too. */
export async function checkMayStartQuiz(actor: LearnerScope, group: Group): Promise<Refusal | undefined> {
  if (group.archivedAt) return refuse('group-archived')
  const role = await roleIn(actor, group.id, actor.learner.id)
  if (role === 'banned') return refuse('group-banned')
  if (role && role !== 'applicant') return whyNot({ ...group, role }, 'start-quiz')
  const { quizStarters } = group.rules
  if (quizStarters === 'anyone') return undefined
  return refuse('group-role', { needed: quizStarters === 'members' ? 'member' : 'moderator' })
}

export async function roleIn(
  { tx }: Scope,
  groupId: GroupId,
  learnerId: LearnerId,
): Promise<GroupTables['groupMembers']['role'] | undefined> {
  const row = await tx
    .selectFrom('groupMembers')
    .select('role')
    .where((member) => member.and({ groupId, learnerId }))
    .executeTakeFirst()
  return row?.role
}
