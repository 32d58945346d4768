import { sql } from 'kysely'
import type { DrillId } from '../../../db/ids.ts'
import { json } from '../../../db/json.ts'
import { offeredDecks } from '../../groups/assigned.ts'
import { chatsOf, notifyGroup } from '../../groups/chats.ts'
import { findGroup, type Group } from '../../groups/group.ts'
import { countPeople, forEachLocked, type Member, membersOf } from '../../groups/members.ts'
import { notifyMember } from '../../groups/notices.ts'
import { afterQuietHours } from '../../groups/rules.ts'
import { addDays, nextOccurrence, startOfDay } from '../../learners/days.ts'
import { type CoreDeps, inScope, type Scope } from '../../scope.ts'
import { breaksOf, isInBreak } from './breaks.ts'
import { forgottenCards } from './choose-cards.ts'
import { drillDayAt, HEADCOUNT } from './drill.ts'
import { drillCall, drillPost, postOf } from './job-kinds.ts'
import { drillRules, leaveDrill } from './round.ts'
import type { Schedule } from './schedules.ts'

/** Closing comes first, so that today's cards are chosen with yesterday's last answers in. */
export async function sweepDrills(core: CoreDeps): Promise<void> {
  while (await inScope(core, closeNextDrill));
  while (await inScope(core, runNextSchedule));
}

async function runNextSchedule(scope: Scope): Promise<boolean> {
  const { tx, now } = scope
  const schedule = await tx
    .selectFrom('drillSchedules')
    .innerJoin('groups', 'groups.id', 'groupId')
    .selectAll('drillSchedules')
    .where(sql<boolean>`next_at <= ${now} or rules ->> 'timeZone' <> time_zone`)
    .limit(1)
    .forNoKeyUpdate('drillSchedules')
    .skipLocked()
    .executeTakeFirst()
  const group = schedule && (await findGroup(scope, schedule.groupId))
  if (!schedule || !group) return false
  const changes = { timeZone: group.rules.timeZone, nextAt: await runSchedule(scope, group, schedule) }
  await tx.updateTable('drillSchedules').set(changes).where('id', '=', schedule.id).execute()
  return true
}

/** Opens the drill that is due, and says when to look again. */
async function runSchedule(scope: Scope, group: Group, schedule: Schedule): Promise<Date> {
  const { timeZone } = group.rules
  const nextAfter = (instant: Date): Date => nextOccurrence(schedule.time, timeZone, instant, schedule.weekdays)
  if (schedule.timeZone !== timeZone) return nextAfter(scope.now)
  // The quiet hours may have been set after the schedule was.
  const opensAt = afterQuietHours(group.rules, schedule.nextAt)
  if (opensAt > scope.now) return opensAt
  await openDrill(scope, group, schedule, opensAt)
  return nextAfter(opensAt)
}

/** After an outage, only a drill whose day is not yet over is still opened. */
async function openDrill(scope: Scope, group: Group, schedule: Schedule, opensAt: Date): Promise<void> {
  const { id: scheduleId, groupId, deckId } = schedule
  const day = drillDayAt(opensAt, group.rules.timeZone)
  const closesAt = startOfDay(addDays(day, 1), group.rules.timeZone)
  if (closesAt <= scope.now || group.archivedAt || isInBreak(await breaksOf(scope, group), day)) return
  if (!(await offeredDecks(scope, groupId)).some(({ id }) => id === deckId)) return
  const cards = await forgottenCards(scope, group, schedule)
  if (cards.length === 0) return
  const headcount = await countPeople(scope, groupId)
  const drill = await scope.tx
    .insertInto('drills')
    .values({ groupId, scheduleId, deckId, day, cards: json(cards), headcount, closesAt })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst()
  if (drill) await announce(scope, group, drill.id)
}

async function announce(scope: Scope, group: Group, drillId: DrillId): Promise<void> {
  const hasChat = (await chatsOf(scope, group.id)).length > 0
  if (hasChat) await post(scope, group, drillId)
  // Members of a group with no preset turned messages on when that did not include drills that a chat gets.
  const isCalled = ({ takesMessages }: Member): boolean => !hasChat || (takesMessages && group.rules.preset !== null)
  await forEachLocked(scope, (await membersOf(scope, group.id)).filter(isCalled), (actor, member) =>
    notifyMember(actor, member, drillCall, { drillId, group: group.name }),
  )
}

async function closeNextDrill(scope: Scope): Promise<boolean> {
  const { tx, now } = scope
  const drill = await tx
    .selectFrom('drills')
    .select(['id', 'groupId'])
    .where(sql<boolean>`not is_closed and closes_at <= ${now}`)
    .limit(1)
    .forNoKeyUpdate()
    .skipLocked()
    .executeTakeFirst()
  if (!drill) return false
  const unfinished = await tx
    .selectFrom('rounds')
    .select('learnerId')
    .where('kind', '=', drillRules.kind)
    .where('endedAt', 'is', null)
    .where(sql<boolean>`state -> 'extra' ->> 'drillId' = ${String(drill.id)}`)
    .execute()
  await forEachLocked(scope, unfinished, (actor) => leaveDrill(actor, drill.id))
  await tx.updateTable('drills').set({ isClosed: true, headcount: HEADCOUNT }).where('id', '=', drill.id).execute()
  const group = await findGroup(scope, drill.groupId)
  if (group) await post(scope, group, drill.id)
  return true
}

function post(scope: Scope, group: Group, drillId: DrillId): Promise<void> {
  return notifyGroup(scope, group, drillPost, { drillId }, { post: postOf(drillId) })
}
