import { type Selectable, sql } from 'kysely'
import type { LeagueTables } from '../../db/tables/leagues.ts'
import { currentWeek } from '../groups/week.ts'
import { addDays, type Day, dayOf, mondayOf, startOfDay } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { isOf, type League, OPEN_LEAGUE } from './league.ts'

/** Runs from `opensAt` up to but not including `closesAt`, where the next one opens. */
export type LeagueWeek = Selectable<LeagueTables['leagueWeeks']>

function weeksOf({ tx }: Scope, league: Pick<League, 'id'>) {
  return tx.selectFrom('leagueWeeks').selectAll().where(isOf(league)).orderBy('monday', 'desc').limit(1)
}

export function findLeagueWeek(scope: Scope, league: League, monday: Day): Promise<LeagueWeek | undefined> {
  return weeksOf(scope, league).where('monday', '=', monday).executeTakeFirst()
}

/** Opens it if need be, and any that were missed before it. */
export async function runningWeek(scope: Scope, league: League): Promise<LeagueWeek> {
  if (league.id === null) await openWeeks(scope)
  else {
    await currentWeek(scope, league)
    await followGroupWeeks(scope, league)
  }
  return weeksOf(scope, league).executeTakeFirstOrThrow()
}

/** Each opens where the last one closed, so a change of the installation's time zone loses no hour. */
async function openWeeks(scope: Scope): Promise<void> {
  const { timeZone } = scope.installation
  for (;;) {
    const last = await weeksOf(scope, OPEN_LEAGUE).executeTakeFirst()
    if (last && last.closesAt > scope.now) return
    const monday = last ? addDays(last.monday, 7) : mondayOf(dayOf(scope.now, timeZone))
    const opensAt = last?.closesAt ?? startOfDay(monday, timeZone)
    await scope.tx
      .insertInto('leagueWeeks')
      .values({ groupId: null, monday, opensAt, closesAt: startOfDay(addDays(monday, 7), timeZone) })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }
}

/** A group's league keeps the group's own weeks. With no league named, every group's is brought up to date. */
export async function followGroupWeeks({ tx }: Scope, only?: League): Promise<void> {
  await sql`
    insert into league_weeks (group_id, monday, opens_at, closes_at)
    select week.* from groups cross join lateral (
      select group_id, monday, opens_at, closes_at from group_weeks
      where group_id = groups.id
        and monday > (select coalesce(max(monday), '-infinity') from league_weeks where group_id = groups.id)
      order by monday
    ) week
    where ${only ? sql`groups.id = ${only.id}` : sql`archived_at is null`}
    on conflict do nothing`.execute(tx)
}

/** Seating and closing hold this lock, and take it before any learner's but the acting one's. */
export function lockWeek({ tx }: Scope, { id }: LeagueWeek): Promise<LeagueWeek | undefined> {
  return tx.selectFrom('leagueWeeks').selectAll().where('id', '=', id).forNoKeyUpdate().executeTakeFirst()
}

export async function setStage({ tx }: Scope, { id }: LeagueWeek, stage: LeagueWeek['stage']): Promise<void> {
  await tx.updateTable('leagueWeeks').set({ stage }).where('id', '=', id).execute()
}

/** Tiers are not known, and so nobody can be seated, until the week before has been closed. */
export async function awaitsLastWeek(scope: Scope, { groupId, monday }: LeagueWeek): Promise<boolean> {
  const before = await weeksOf(scope, { id: groupId }).where('monday', '<', monday).executeTakeFirst()
  return before !== undefined && before.stage !== 'closed'
}
