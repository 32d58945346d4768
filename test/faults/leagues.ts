import { sql } from 'kysely'
import type { Database } from '../../db/connect.ts'

/** More than one step of a closing handles, so that it can be caught half done. */
export const PLAYERS = 1800
export const PLAYER_NAME = 'Player'

/** A week of the open league that is over and not yet closed, with players of its own who have had no rewards. */
export async function addPastWeek(db: Database, weeksAgo: number) {
  const { rows } = await sql<{ weekId: number; lastPlayerId: number }>`
    with week as (
      insert into league_weeks (monday, opens_at, closes_at)
      select opens_at::date, opens_at, opens_at + interval '168 hours'
      from (select date_trunc('week', now(), 'UTC') + make_interval(hours => 4 - 168 * ${weeksAgo}::int) as opens_at) as past
      returning *),
    player as (
      insert into learners (name, preferences, rested_at, created_at)
      select ${PLAYER_NAME}, '{"nickname": "Otter"}', opens_at, opens_at from week, generate_series(1, ${PLAYERS}::int)
      returning id, 100 + id % 97 as xp, created_at + make_interval(secs => id) as earned_at),
    entered as (insert into league_players (learner_id, since) select player.id, opens_at from player, week),
    earned as (
      insert into xp_entries (learner_id, cause, source, amount, day, at)
      select id, 'past', 'prize', xp, earned_at::date, earned_at from player),
    totalled as (
      insert into habits (learner_id, xp, earned_at, coins, gems, freezes, boosters, streak, best_streak, counts, badges, offers)
      select id, xp, earned_at, 0, 0, 0, 0, 0, 0, '{}', '{}', '{}' from player)
    select id as week_id, (select max(id) from player) as last_player_id from week`.execute(db)
  return rows[0]
}
