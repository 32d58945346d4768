import { sql } from 'kysely'
import type { DivisionId } from '../../db/ids.ts'
import type { Shown } from '../groups/shown.ts'
import { addDays, type Day } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { entrants, type League } from './league.ts'
import { findSeat, type Placed } from './standings.ts'
import { type Audience, shownTo } from './tables.ts'
import { findLeagueWeek, type LeagueWeek, runningWeek } from './weeks.ts'

export interface WeekResults {
  readonly monday: Day
  readonly rows: readonly Shown<Placed>[]
}

/** The stored results of a closed week as one ranking, of all its divisions unless one is given. */
export async function rankedResults(
  scope: Scope,
  league: League,
  week: LeagueWeek,
  divisionId?: DivisionId,
): Promise<Placed[]> {
  const { rows } = await sql<Placed>`
    select *, (result ->> 'xp')::int as xp
    from league_seats join ${entrants(scope, league, week.closesAt)} entrant using (learner_id)
    where week_id = ${week.id} and result is not null and ${divisionId ? sql`division_id = ${divisionId}` : sql`true`}
    order by result -> 'xp' desc, result ->> 'reachedAt', learner_id`.execute(scope.tx)
  return rows
}

/** Last week's, unless another is asked for. In the open league, only the reader's own division. */
export async function weekResults(
  actor: LearnerScope,
  league: League,
  audience: Audience,
  wanted?: Day,
): Promise<WeekResults> {
  const monday = wanted ?? addDays((await runningWeek(actor, league)).monday, -7)
  const week = await findLeagueWeek(actor, league, monday)
  const own = week && league.id === null ? await findSeat(actor, week, actor.learner.id) : undefined
  if (!week || (league.id === null && !own)) return { monday, rows: [] }
  const ranked = await rankedResults(actor, league, week, own?.divisionId)
  return { monday, rows: await shownTo(actor, league, audience, ranked) }
}
