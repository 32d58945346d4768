import { sql } from 'kysely'
import type { DivisionId, LearnerId } from '../../db/ids.ts'
import { findPerson, isMember } from '../groups/members.ts'
import { asViewer, type Shown, shownRows } from '../groups/shown.ts'
import { habitSummariesOf } from '../habits/summary.ts'
import { addDays, type Day, dayOf, startOfDay } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { Scope } from '../scope.ts'
import { type Entrant, entrants, type League, rulesOf, tierOf } from './league.ts'
import { seatNewcomers } from './seating.ts'
import { findSeat, type Placed, rankByXp, type Seat, standingsIn } from './standings.ts'
import { awaitsLastWeek, findLeagueWeek, type LeagueWeek, runningWeek } from './weeks.ts'

/** A table that a whole chat sees tells nothing of whoever asked for it. */
export type Audience = 'reader' | 'everyone'

export interface LiveTable {
  readonly week: LeagueWeek
  /** Last week is still being closed, so this one has no divisions yet. */
  readonly isWaiting: boolean
  /** Which of the `count` that the reader may leaf through. Its tier is null if it takes every tier. */
  readonly division: { readonly index: number; readonly count: number; readonly tier: number | null } | undefined
  readonly rows: readonly Shown<Placed & { streak: number }>[]
  /** How many would go each way if the week closed now, shown or not. */
  readonly moving: { readonly up: number; readonly down: number }
  readonly reader: {
    /** Not so for someone who only looks on from the group's chat. */
    readonly isEntrant: boolean
    readonly isPlaying: boolean
    readonly tier: number
    readonly lastWeek: Seat | undefined
  }
}

export interface MonthTable {
  readonly firstDay: Day
  readonly rows: readonly Shown<Entrant & { xp: number }>[]
}

export async function shownTo<Row extends { learnerId: LearnerId; xp: number }>(
  actor: LearnerScope,
  league: League,
  audience: Audience,
  ranked: readonly Row[],
): Promise<Shown<Row>[]> {
  return shownRows(rulesOf(actor, league), ranked, audience === 'reader' ? await asViewer(actor) : undefined)
}

/** The reader's own division unless another is asked for, which only a group's league allows. */
export async function liveTable(
  actor: LearnerScope,
  league: League,
  audience: Audience,
  wanted?: number,
): Promise<LiveTable> {
  const { id } = actor.learner
  const week = await runningWeek(actor, league)
  if (league.id !== null || !(await findSeat(actor, week, id))) await seatNewcomers(actor, league, week)
  const own = await findSeat(actor, week, id)
  const divisions = await divisionsInSight(actor, league, week, own)
  const home = audience === 'reader' ? divisions.findIndex((each) => each.id === own?.divisionId) : 0
  const index = Math.max(0, Math.min(wanted ?? home, divisions.length - 1))
  const division = divisions[index]
  const placed = division ? await standingsIn(actor, league, week, [division.id]) : []
  const habitSummaryOf = await habitSummariesOf(
    actor,
    placed.map(({ learnerId }) => learnerId),
  )
  const withStreaks = placed.map((seat) => ({ ...seat, streak: habitSummaryOf(seat.learnerId).streak }))
  const going = (move: number): number => placed.filter(({ result }) => result.move === move).length
  const before = await findLeagueWeek(actor, league, addDays(week.monday, -7))
  return {
    week,
    isWaiting: await awaitsLastWeek(actor, week),
    division: division && { index, count: divisions.length, tier: division.tier },
    rows: await shownTo(actor, league, audience, withStreaks),
    moving: { up: going(1), down: going(-1) },
    reader: {
      isEntrant: league.id === null || isMember(await findPerson(actor, league.id, id)),
      tier: await tierOf(actor, league, id),
      isPlaying: own !== undefined && (index !== home || placed.some(({ learnerId }) => learnerId === id)),
      lastWeek: before && (await findSeat(actor, before, id)),
    },
  }
}

/** The highest tier first. */
function divisionsInSight(
  { tx }: Scope,
  league: League,
  week: LeagueWeek,
  own: Seat | undefined,
): Promise<{ id: DivisionId; tier: number | null }[]> {
  return tx
    .selectFrom('divisions')
    .select(['id', 'tier'])
    .where('weekId', '=', week.id)
    .$if(league.id === null, (query) => query.where('id', '=', own?.divisionId ?? null))
    .orderBy('tier', 'desc')
    .orderBy('number')
    .execute()
}

/** All of a group. In the open league, the reader and everyone who has shared a division with them this month. */
export async function monthTable(actor: LearnerScope, league: League, audience: Audience): Promise<MonthTable> {
  const { timeZone } = rulesOf(actor, league)
  const firstOf = (day: Day): Day => `${day.slice(0, 7)}-01`
  const firstDay = firstOf(dayOf(actor.now, timeZone))
  const opensAt = startOfDay(firstDay, timeZone)
  const closesAt = startOfDay(firstOf(addDays(firstDay, 31)), timeZone)
  const rivals = sql`
    select other.learner_id from league_seats own
    join league_weeks on league_weeks.id = own.week_id join league_seats other using (division_id)
    where own.learner_id = ${actor.learner.id} and group_id is null and closes_at > ${opensAt}
    union select ${actor.learner.id}`
  const { rows } = await sql<Entrant>`
    select * from ${entrants(actor, league, closesAt)} entrant
    where ${league.id === null ? sql`learner_id in (${rivals})` : sql`true`}`.execute(actor.tx)
  const ranked = await rankByXp(actor, league, rows, { opensAt, closesAt })
  return { firstDay, rows: await shownTo(actor, league, audience, ranked) }
}
