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

/** Opens it if need be, and any that were missed before it. A change of time zone moves only weeks still to open. */
export async function currentWeek(scope: Scope, { id: groupId, rules: { timeZone } }: Group): Promise<Week> {
  const { tx, now } = scope
  for (;;) {
    const last = await tx
      .selectFrom('groupWeeks')
      .selectAll()
      .where('groupId', '=', groupId)
      .orderBy('monday', 'desc')
      .limit(1)
      .executeTakeFirst()
    if (last && last.closesAt > now) return last
    const monday = last ? addDays(last.monday, 7) : mondayOf(dayOf(now, timeZone))
    const opensAt = last?.closesAt ?? startOfDay(monday, timeZone)
    await tx
      .insertInto('groupWeeks')
      .values({ groupId, monday, opensAt, closesAt: startOfDay(addDays(monday, 7), timeZone), nextAt: now })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }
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
