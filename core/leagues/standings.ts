import { type Selectable, sql } from 'kysely'
import type { DivisionId, LearnerId } from '../../db/ids.ts'
import type { LeagueTables, Result } from '../../db/tables/leagues.ts'
import { placesOf } from '../groups/shown.ts'
import { xpTotals } from '../habits/xp.ts'
import type { Scope } from '../scope.ts'
import { countedDecks, type Entrant, entrants, type League } from './league.ts'
import { outcomeOf } from './rules.ts'
import type { LeagueWeek } from './weeks.ts'

export type Seat = Selectable<LeagueTables['leagueSeats']>

export interface Placed extends Omit<Seat, 'learnerId'>, Entrant {
  readonly xp: number
  readonly result: Result
}

/** The most XP first, and of equals whoever got there first. Those with none are left out. */
export async function rankByXp<Who extends { learnerId: LearnerId }>(
  scope: Scope,
  league: League,
  people: readonly Who[],
  { opensAt, closesAt }: Pick<LeagueWeek, 'opensAt' | 'closesAt'>,
): Promise<(Who & { xp: number; reachedAt: Date })[]> {
  const byId = new Map(people.map((who) => [who.learnerId, who]))
  const span = { from: opensAt, until: closesAt, deckIds: await countedDecks(scope, league) }
  return (await xpTotals(scope, [...byId.keys()], span)).flatMap(({ learnerId, xp, reachedAt }) => {
    const who = byId.get(learnerId)
    return who && xp > 0 ? [{ ...who, xp, reachedAt }] : []
  })
}

/** Everyone in these divisions with the result that closing now would give. The live table and the close both read it. */
export async function standingsIn(
  scope: Scope,
  league: League,
  week: LeagueWeek,
  divisionIds: readonly DivisionId[],
): Promise<Placed[]> {
  const { rows: seated } = await sql<Seat & Entrant>`
    select * from league_seats join ${entrants(scope, league, week.closesAt)} entrant using (learner_id)
    where division_id = any(${divisionIds})`.execute(scope.tx)
  const ranked = await rankByXp(scope, league, seated, week)
  const unpaid = league.id !== null && !league.rules.coins && { coins: 0, gems: 0 }
  return divisionIds.flatMap((id) => {
    const division = ranked.filter(({ divisionId }) => divisionId === id)
    const places = placesOf(division.map(({ xp }) => xp))
    return division.map(({ reachedAt, ...seat }, at) => {
      const [place = at + 1, of] = [places[at], division.length]
      const outcome = outcomeOf(seat.tier, place, of, places.filter((other) => other === place).length)
      return { ...seat, result: { xp: seat.xp, reachedAt: reachedAt.toISOString(), place, of, ...outcome, ...unpaid } }
    })
  })
}

export function findSeat({ tx }: Scope, week: LeagueWeek, learnerId: LearnerId): Promise<Seat | undefined> {
  return tx
    .selectFrom('leagueSeats')
    .selectAll()
    .where((seat) => seat.and({ weekId: week.id, learnerId }))
    .executeTakeFirst()
}
