import { sql } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import { findGroup, type Group, outranks } from '../groups/group.ts'
import { tellLeaders } from '../groups/leader-notices.ts'
import { type Member, membersOf } from '../groups/members.ts'
import { dayOf } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import type { Target } from './acts.ts'

/** The posts that were shared with a group alone, and the comments on them. */
export const GROUP_CONTENT = sql`(
  select 'post' as kind, id, group_id from posts where audience = 'group'
  union all
  select 'comment', comments.id, group_id from comments join posts on posts.id = post_id where audience = 'group')`

/** A leader judges only those below them, so nobody handles a report about themselves or an equal. */
export function mayJudge(leader: Pick<Member, 'role'>, members: readonly Member[], aboutId: LearnerId | null): boolean {
  return outranks(leader.role, members.find(({ learnerId }) => learnerId === aboutId)?.role ?? 'member')
}

/** Once a day at most. */
export async function alertLeaders(scope: Scope, group: Group, aboutId: LearnerId | null): Promise<void> {
  const members = await membersOf(scope, group.id)
  const judges = members.filter((member) => mayJudge(member, members, aboutId))
  await tellLeaders(
    scope,
    group,
    judges,
    { about: 'report' },
    { key: `report:${dayOf(scope.now, group.rules.timeZone)}` },
  )
}

/** Does nothing for what belongs to no group. */
export async function alertLeadersOf(scope: Scope, { content, id }: Target, authorId: LearnerId | null): Promise<void> {
  const { rows } = await sql<{ groupId: GroupId | null }>`
    select group_id from ${GROUP_CONTENT} as own where kind = ${content} and id = ${id}`.execute(scope.tx)
  const groupId = rows[0]?.groupId
  const group = groupId && (await findGroup(scope, groupId))
  if (group && !group.archivedAt) await alertLeaders(scope, group, authorId)
}
