import type { Selectable } from 'kysely'
import type { GroupTables } from '../../db/tables/groups.ts'
import { xpTotals } from '../habits/xp.ts'
import { addDays, type Day, dayOf, mondayOf, startOfDay } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { assignedDecks } from './assigned.ts'
import type { Group } from './group.ts'
import { type Member, membersOf } from './members.ts'

/** Runs from `opensAt` up to but not including `closesAt`, where the next one opens. */
export type Week = Selectable<GroupTables['groupWeeks']>

export interface Contribution extends Member {
  readonly xp: number
  /** When they got to this total; none without XP. */
  readonly reachedAt: Date | undefined
}

/** Opens it if need be, and any that were missed before it. An archived group stays in its last week. */
export async function currentWeek(scope: Scope, group: Group): Promise<Week> {
  for (;;) {
    const last = await lastWeek(scope, group)
    if (last && (last.closesAt > scope.now || group.archivedAt)) return last
    await openWeek(scope, group, last ? addDays(last.monday, 7) : presentMonday(scope, group), last?.closesAt)
  }
}

/** The weeks that a group spent archived are left out. */
export async function resumeWeeks(scope: Scope, group: Group): Promise<Week> {
  const [last, monday] = [await lastWeek(scope, group), presentMonday(scope, group)]
  if (last && monday > addDays(last.monday, 7)) await openWeek(scope, group, monday)
  return currentWeek(scope, group)
}

function presentMonday({ now }: Scope, { rules }: Group): Day {
  return mondayOf(dayOf(now, rules.timeZone))
}

function lastWeek({ tx }: Scope, { id }: Group): Promise<Week | undefined> {
  return tx
    .selectFrom('groupWeeks')
    .selectAll()
    .where('groupId', '=', id)
    .orderBy('monday', 'desc')
    .limit(1)
    .executeTakeFirst()
}

/** It opens where the last one closed, so a change of time zone neither loses an hour nor counts one twice. */
async function openWeek({ tx, now }: Scope, { id, rules }: Group, monday: Day, after?: Date): Promise<void> {
  const opensAt = after ?? startOfDay(monday, rules.timeZone)
  await tx
    .insertInto('groupWeeks')
    .values({ groupId: id, monday, opensAt, closesAt: startOfDay(addDays(monday, 7), rules.timeZone), nextAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

/** The zone that is chosen in a set-up holds for the first week too. A later change holds from the next week. */
export async function moveFirstWeek(scope: Scope, group: Group): Promise<void> {
  const { tx, now } = scope
  const [week, second] = await tx
    .selectFrom('groupWeeks')
    .selectAll()
    .where('groupId', '=', group.id)
    .limit(2)
    .execute()
  if (group.rules.preset === null || !week || second || week.closesAt <= now) return
  const end = startOfDay(addDays(week.monday, 7), group.rules.timeZone)
  const closesAt = new Date(Math.max(end.getTime(), now.getTime()))
  await updateWeek(scope, week, { closesAt, nextAt: now })
  // The league keeps a copy of each week.
  await tx.updateTable('leagueWeeks').set({ closesAt }).where('groupId', '=', group.id).execute()
}

export async function updateWeek({ tx }: Scope, { groupId, monday }: Week, changes: Partial<Week>): Promise<void> {
  await tx
    .updateTable('groupWeeks')
    .set(changes)
    .where((week) => week.and({ groupId, monday }))
    .execute()
}

export function findWeek({ tx }: Scope, { id: groupId }: Group, monday: Day): Promise<Week | undefined> {
  return tx
    .selectFrom('groupWeeks')
    .selectAll()
    .where((week) => week.and({ groupId, monday }))
    .executeTakeFirst()
}

/** Every member with the XP that counts by the rules: the most first, and of equals whoever got there first. */
export async function contributions(
  scope: Scope,
  group: Group,
  { opensAt, closesAt }: Pick<Week, 'opensAt' | 'closesAt'>,
): Promise<Contribution[]> {
  const members = new Map((await membersOf(scope, group.id)).map((member) => [member.learnerId, member]))
  const decks = group.rules.onlyAssignedDecks ? await assignedDecks(scope, group.id) : undefined
  const span = { from: opensAt, until: closesAt, deckIds: decks?.map((deck) => deck.id) }
  const earners = (await xpTotals(scope, [...members.keys()], span)).flatMap(({ learnerId, xp, reachedAt }) => {
    const member = members.get(learnerId)
    if (!member || xp <= 0) return []
    members.delete(learnerId)
    return [{ ...member, xp, reachedAt }]
  })
  return [...earners, ...[...members.values()].map((member) => ({ ...member, xp: 0, reachedAt: undefined }))]
}
