import { type RawBuilder, sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { timeOfDayAt } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { countedDecks, entrants, isOf, type League } from './league.ts'
import { assignSeats } from './rules.ts'
import { awaitsLastWeek, type LeagueWeek, lockWeek } from './weeks.ts'

interface Earner {
  readonly learnerId: LearnerId
  readonly tier: number
  readonly timeZone: string | null
}

/** A subquery for the entrants who have no seat in this week. */
export function unseated(scope: Scope, league: League, week: LeagueWeek): RawBuilder<unknown> {
  return sql`(
    select * from ${entrants(scope, league, week.closesAt)} entrant
    where not exists (select from league_seats where learner_id = entrant.learner_id and week_id = ${week.id}))`
}

/**
 * Seats everyone who has earned XP this week and has no seat yet. The XP ledger gives their order of arrival, so this
 * can run whenever a table is read, and answers do no league work.
 */
export async function seatNewcomers(scope: Scope, league: League, week: LeagueWeek): Promise<void> {
  const { tx, installation } = scope
  if ((await lockWeek(scope, week))?.stage !== 'open' || (await awaitsLastWeek(scope, week))) return
  const earners = await unseatedEarners(scope, league, week)
  if (earners.length === 0) return

  const { seats, rooms } = assignSeats(
    earners.map(({ timeZone, ...earner }) => ({
      ...earner,
      clock: timeOfDayAt(week.opensAt, timeZone ?? installation.timeZone),
    })),
    await tx.selectFrom('divisions').selectAll().where('weekId', '=', week.id).orderBy('number').execute(),
    await headcountsByTier(scope, league, week),
  )
  // The lock skips anyone who has been erased since they were found.
  await sql`
    with room as (
      insert into divisions (week_id, number, tier, clock, chairs)
      select ${week.id}, * from jsonb_to_recordset(${json(rooms)})
        as room (number integer, tier smallint, clock smallint, chairs smallint)
      on conflict (week_id, number) do update set chairs = excluded.chairs
      returning id, number)
    insert into league_seats (week_id, learner_id, division_id, chair, tier)
    select ${week.id}, learners.id, room.id, chair, tier
    from jsonb_to_recordset(${json(seats)}) as seat ("learnerId" bigint, number integer, chair smallint, tier smallint)
    join room using (number) join learners on learners.id = "learnerId"
    for key share of learners`.execute(tx)
}

/** In the order of their first XP, or of joining if that came later. */
async function unseatedEarners(scope: Scope, league: League, week: LeagueWeek): Promise<Earner[]> {
  const deckIds = await countedDecks(scope, league)
  const { rows } = await sql<Earner>`
    select entrant.learner_id, time_zone, coalesce(tier, 0) as tier
    from ${unseated(scope, league, week)} entrant
    cross join lateral (
      select at from xp_entries
      where learner_id = entrant.learner_id and at >= ${week.opensAt} and at < ${week.closesAt} and amount > 0
        and ${deckIds ? sql`deck_id = any(${deckIds})` : sql`true`}
      order by at limit 1
    ) first
    left join league_tiers on league_tiers.learner_id = entrant.learner_id and ${isOf(league)}
    order by greatest(first.at, since), entrant.learner_id`.execute(scope.tx)
  return rows
}

async function headcountsByTier(scope: Scope, league: League, week: LeagueWeek): Promise<Map<number, number>> {
  const { rows } = await sql<{ tier: number; count: number }>`
    select coalesce(tier, 0) as tier, count(*) from ${entrants(scope, league, week.closesAt)} entrant
    left join league_tiers on league_tiers.learner_id = entrant.learner_id and ${isOf(league)}
    group by 1`.execute(scope.tx)
  return new Map(rows.map(({ tier, count }) => [tier, count]))
}
