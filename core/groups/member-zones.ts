import { sql } from 'kysely'
import { moveToZone } from '../habits/travel.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { type Group, ROLES } from './group.ts'
import { forEachLocked } from './members.ts'

/**
 * Learners with no zone of their own, whose oldest group is in another zone than the one that they go by. Anyone with
 * an alarm is left out: it was set by a clock that the screen named, and must not move unannounced.
 */
function outOfStep({ tx }: Scope) {
  const oldest = tx
    .selectFrom('groupMembers')
    .innerJoin('groups', 'groups.id', 'groupMembers.groupId')
    .select(sql<string>`rules ->> 'timeZone'`.as('zone'))
    .where(sql<boolean>`learner_id = learners.id`)
    .where('role', 'in', ROLES)
    .where('archivedAt', 'is', null)
    .orderBy('since')
    .orderBy('groups.id')
    .limit(1)
  return tx
    .selectFrom('learners')
    .innerJoinLateral(oldest.as('oldest'), (join) => join.onTrue())
    .select(['learners.id as learnerId', 'zone'])
    .where('timeZone', 'is', null)
    .whereRef('groupTimeZone', 'is distinct from', 'zone')
    .where(sql<boolean>`not exists (select from alarms where learner_id = learners.id)`)
}

/** After joining: a member who has given no zone goes by their group's until they do. */
export async function takeGroupZone(actor: LearnerScope): Promise<void> {
  if (actor.learner.timeZone !== null) return
  const found = await outOfStep(actor).where('learners.id', '=', actor.learner.id).executeTakeFirst()
  if (found) await moveToZone(actor, { groupTimeZone: found.zone })
}

/** After the group's zone has changed. */
export async function moveMembersToZone(scope: Scope, { id }: Pick<Group, 'id'>): Promise<void> {
  const members = scope.tx.selectFrom('groupMembers').select('learnerId').where('groupId', '=', id)
  await forEachLocked(scope, await outOfStep(scope).where('learners.id', 'in', members).execute(), takeGroupZone)
}

/** For those whose oldest group has changed in some other way: by leaving, archiving, a merge or a restored backup. */
export async function sweepMemberZones(core: CoreDeps): Promise<void> {
  for (const { learnerId } of await inScope(core, (scope) => outOfStep(scope).execute())) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      if (actor) await takeGroupZone(actor)
    })
  }
}
