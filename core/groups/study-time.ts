import { sql } from 'kysely'
import { later } from '../../lib/clock.ts'
import { nextOccurrence } from '../learners/days.ts'
import { notifyMany } from '../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { offeredDecks } from './assigned.ts'
import { notifyGroup } from './chats.ts'
import { type Group, groupOf, ROLES, updateGroup } from './group.ts'
import { countPeople, membersOf } from './members.ts'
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
  if (at && at <= now && (await isWorthCalling(scope, group))) await call(scope, group, at)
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

/** Not while every member is up to date with the group's decks. A group from before presets is always called. */
async function isWorthCalling(scope: Scope, group: Group): Promise<boolean> {
  const { tx, now } = scope
  const deckIds = (await offeredDecks(scope, group.id)).map(({ id }) => id)
  if (group.rules.preset === null || deckIds.length === 0) return true
  const roles = group.rules.preset === 'class' ? ['member', 'moderator'] : ROLES
  const { rows } = await sql`
    select from set_work where group_id = ${group.id} and ends_at > ${now}
    union all
    select from group_members member
    join notes on notes.deck_id = any(${deckIds}) and notes.deleted_at is null
    left join memories on memories.learner_id = member.learner_id and memories.note_id = notes.id
    where member.group_id = ${group.id} and member.role = any(${roles}) and (due_at is null or due_at <= ${now})
    limit 1`.execute(tx)
  // Where nobody has joined yet, the call is what invites them.
  return rows.length > 0 || (await countPeople(scope, group.id)) === 1
}
