import { later } from '../../lib/clock.ts'
import { nextOccurrence } from '../learners/days.ts'
import { notifyMany } from '../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { notifyGroup } from './chats.ts'
import { type Group, groupOf, updateGroup } from './group.ts'
import { membersOf } from './members.ts'
import { studyCall, studyReminder } from './notices.ts'
import type { Rules } from './rules.ts'

export function nextStudyTime({ studyTime, timeZone }: Rules, after: Date): Date | null {
  return studyTime && nextOccurrence(studyTime.time, timeZone, after, studyTime.weekdays)
}

export async function sweepStudyTimes(core: CoreDeps): Promise<void> {
  while (await inScope(core, callNextGroup));
}

async function callNextGroup(scope: Scope): Promise<boolean> {
  const { tx, now } = scope
  const row = await tx
    .selectFrom('groups')
    .selectAll()
    .where('nextStudyAt', '<=', now)
    .limit(1)
    .forNoKeyUpdate()
    .skipLocked()
    .executeTakeFirst()
  if (!row) return false
  const group = groupOf(row)
  // After an outage, only a study time that has just passed is still announced.
  const at = nextStudyTime(group.rules, later(now, -studyCall.expiresAfterMs))
  if (at && at <= now) await call(scope, group, at)
  await updateGroup(scope, group.id, { nextStudyAt: nextStudyTime(group.rules, now) })
  return true
}

async function call(scope: Scope, group: Group, at: Date): Promise<void> {
  const data = { groupId: group.id }
  await notifyGroup(scope, group, studyCall, data, { at })
  const listeners = (await membersOf(scope, group.id)).filter((member) => member.takesMessages)
  const notices = listeners.map(({ learnerId }) => ({ learnerId, data, at, groupId: group.id }))
  await notifyMany(scope, studyReminder, notices)
}
