import { isDeepStrictEqual } from 'node:util'
import type { GroupId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { refreshCards } from './cards.ts'
import { lockGroupFor, type MyGroup, updateGroup } from './group.ts'
import { expireInvites } from './invites.ts'
import { acceptanceOf } from './joining.ts'
import { record } from './log.ts'
import { moveMembersToZone } from './member-zones.ts'
import { forEachLocked, membersOf, updatePerson } from './members.ts'
import { notifyMembers } from './notices.ts'
import { rulesOfPreset } from './presets.ts'
import { offerGroupQuest } from './quest.ts'
import { isQuietAt, type Rules, rulesSchema } from './rules.ts'
import { nextStudyTime } from './study-time.ts'
import { moveFirstWeek } from './week.ts'

/** All of the changes or none. A preset brings its rules along. Each rule that comes out different is logged. */
export async function changeRules(
  actor: LearnerScope,
  id: GroupId,
  changes: Partial<Rules>,
): Promise<MyGroup | Refusal> {
  const before = await lockGroupFor(actor, id, 'change-rules')
  if (isRefusal(before)) return before
  const { data: rules } = rulesSchema.safeParse({
    ...before.rules,
    ...(changes.preset && rulesOfPreset(changes.preset)),
    ...changes,
  })
  if (!rules) return refuse('group-bad-rule')
  if (rules.studyTime && isQuietAt(rules, rules.studyTime.time)) return refuse('group-study-time-quiet')
  const changed = rulesSchema.keyof().options.filter((rule) => !isDeepStrictEqual(before.rules[rule], rules[rule]))
  if (changed.length === 0) return before

  const asksMore = (['houseRules', 'ownerSeesResults'] as const).some((rule) => changed.includes(rule) && rules[rule])
  const isRescheduled = changed.includes('studyTime') || changed.includes('timeZone')
  const derived = {
    terms: before.terms + Number(asksMore),
    nextStudyAt: isRescheduled ? nextStudyTime(rules, actor.now) : before.nextStudyAt,
  }
  await updateGroup(actor, id, { rules: json(rules), ...derived })
  for (const rule of changed) await record(actor, id, { kind: 'rule', rule, from: before.rules[rule], to: rules[rule] })

  const group = { ...before, rules, ...derived }
  const everyone = actor.tx.updateTable('groupMembers').where('groupId', '=', id)
  if (changed.includes('minimum')) await everyone.set({ shortWeeks: 0 }).execute()
  if (changed.includes('ownerSeesResults')) await everyone.set({ sharesResults: false }).execute()
  // Any member could have made the existing invites, so they are revoked.
  if (changed.includes('joining') && rules.joining === 'invite') await expireInvites(actor, id)
  if (changed.includes('timeZone')) {
    await moveFirstWeek(actor, group)
    await moveMembersToZone(actor, group)
  }
  if (changed.includes('coins')) await forEachLocked(actor, await membersOf(actor, id), offerGroupQuest)
  await refreshCards(actor, id)
  if (asksMore) {
    await updatePerson(actor, { groupId: id, learnerId: actor.learner.id }, acceptanceOf(group))
    await notifyMembers(actor, group, await membersOf(actor, id), { about: 'new-terms' })
  }
  return group
}
