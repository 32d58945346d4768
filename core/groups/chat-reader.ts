import { sql } from 'kysely'
import type { ChatId } from '../../db/ids.ts'
import { later, MINUTE_MS } from '../../lib/clock.ts'
import { QUIET, type Reader } from '../habits/quiet/policy.ts'
import type { GroupChat } from '../learners/chats.ts'
import { dayOf } from '../learners/days.ts'
import type { Unasked } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import type { Group } from './group.ts'

/**
 * A group chat as the quiet policy sees it. Only calls to study are counted there, and thin out. A call that is a `post`
 * of its own, as a drill is, stands in for a plain one at the same time.
 */
export async function chatAsReader(
  scope: Scope,
  { group, chat }: { group: Group; chat: GroupChat },
  { unasked, isPost }: { unasked: Unasked; isPost: boolean },
): Promise<Reader> {
  const { now } = scope
  const { timeZone, quietHours } = group.rules
  const today = dayOf(now, timeZone)
  const reader: Reader = { place: 'chat', timeZone, today, quietHours, needsNoCall: false, hasHadEnough: false }
  if (unasked !== 'call') return reader
  const { calledAt, ignoredDays } = chat
  const isJustCalled = calledAt !== null && later(calledAt, QUIET.coincideMs) > now
  const isIgnored = calledAt !== null && !(await hasAnyoneComeSince(scope, group, calledAt))
  return {
    ...reader,
    ignored: isIgnored ? { days: ignoredDays, lastDay: dayOf(calledAt, timeZone) } : undefined,
    needsNoCall: !isPost && (isJustCalled || (await isPostQueued(scope, chat.id))),
    nextMessageAt: !isPost && (await isDrillDue(scope, group)) ? now : undefined,
  }
}

export async function countCall({ tx, now }: Scope, chatId: ChatId, ignoredDays: number): Promise<void> {
  await tx.updateTable('chats').set({ calledAt: now, ignoredDays }).where('id', '=', chatId).execute()
}

async function hasAnyoneComeSince({ tx }: Scope, { id }: Group, since: Date): Promise<boolean> {
  const member = await tx
    .selectFrom('groupMembers')
    .leftJoin('habits', 'habits.learnerId', 'groupMembers.learnerId')
    .select('groupMembers.learnerId')
    .where('groupId', '=', id)
    .where('role', '<>', 'banned')
    .where(sql<boolean>`greatest(earned_at, since) > ${since}`)
    .limit(1)
    .executeTakeFirst()
  return member !== undefined
}

async function isPostQueued({ tx, now }: Scope, chatId: ChatId): Promise<boolean> {
  const { rows } = await sql`
    select from outbox
    where chat_id = ${chatId} and bulk and state in ('unpaced', 'waiting', 'relayed', 'begun')
      and next_at <= ${later(now, MINUTE_MS)} and post is not null
      and not exists (select from chat_posts where chat_posts.chat_id = ${chatId} and name = post)`.execute(tx)
  return rows.length > 0
}

/** Drills and study times are swept apart, so the drill of the same minute may not have been queued yet. */
async function isDrillDue({ tx, now }: Scope, { id }: Group): Promise<boolean> {
  const { rows } = await sql`
    select from drill_schedules
    where group_id = ${id} and next_at between ${later(now, -MINUTE_MS)} and ${later(now, MINUTE_MS)}`.execute(tx)
  return rows.length > 0
}
