import { sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'
import { findPlayer } from './players.ts'
import { TIERS } from './rules.ts'

export const leaguesData: LearnerData = {
  tables: ['leaguePlayers', 'leagueTiers', 'leagueSeats'],

  /** Of two tiers the higher is kept. Of two seats in a week, the one with the better result, or else the higher one. */
  async merge({ tx, learner: { id } }, from) {
    await sql`
      select from league_weeks
      where stage <> 'closed' and id in (select week_id from league_seats where learner_id in (${id}, ${from}))
      order by id for no key update`.execute(tx)
    await sql`
      insert into league_players (learner_id, takes_messages, since)
      select ${id}, takes_messages, since from league_players where learner_id = ${from}
      on conflict (learner_id) do update set
        takes_messages = league_players.takes_messages or excluded.takes_messages,
        since = least(league_players.since, excluded.since)`.execute(tx)
    await sql`
      insert into league_tiers (group_id, learner_id, tier)
      select group_id, ${id}, tier from league_tiers where learner_id = ${from}
      on conflict (learner_id, group_id) do update set tier = greatest(league_tiers.tier, excluded.tier)`.execute(tx)
    await sql`
      delete from league_seats where learner_id in (${id}, ${from}) and (learner_id, week_id) not in (
        select distinct on (week_id) learner_id, week_id from league_seats where learner_id in (${id}, ${from})
        order by week_id, result -> 'xp' desc nulls last, tier desc, division_id, chair)`.execute(tx)
    await tx.updateTable('leagueSeats').set({ learnerId: id }).where('learnerId', '=', from).execute()
  },

  async export(actor) {
    const { tx, learner } = actor
    const named = <Row extends { tier: number }>(rows: Row[]) => rows.map((row) => ({ ...row, tier: TIERS[row.tier] }))
    const tiers = tx
      .selectFrom('leagueTiers')
      .leftJoin('groups', 'groups.id', 'leagueTiers.groupId')
      .select(['name as group', 'tier'])
    const weeks = tx
      .selectFrom('leagueSeats')
      .innerJoin('leagueWeeks', 'leagueWeeks.id', 'leagueSeats.weekId')
      .leftJoin('groups', 'groups.id', 'leagueWeeks.groupId')
      .select(['name as group', 'monday', 'tier', 'result'])
      .orderBy('monday')
    return {
      openLeague: (await findPlayer(actor)) ?? null,
      leagueTiers: named(await tiers.where('learnerId', '=', learner.id).execute()),
      leagueWeeks: named(await weeks.where('learnerId', '=', learner.id).execute()),
    }
  },
}
