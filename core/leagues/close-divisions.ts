import { sql } from 'kysely'
import type { DivisionId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { addNewsToMany } from '../learners/news.ts'
import { notifyMany } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { type Report, resultNews, resultNotice } from './job-kinds.ts'
import type { League } from './league.ts'
import { type Placed, standingsIn } from './standings.ts'
import type { LeagueWeek } from './weeks.ts'

/** Ranks, moves, pays and tells everyone in these divisions, in the same few statements however many they are. */
export async function closeDivisions(
  scope: Scope,
  league: League,
  week: LeagueWeek,
  ids: readonly DivisionId[],
): Promise<void> {
  const learners = await scope.tx
    .selectFrom('learners')
    .selectAll()
    .where(sql<boolean>`id in (select learner_id from league_seats where division_id = any(${ids}))`)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute()
  const placed = await standingsIn(scope, league, week, ids)
  await saveResults(scope, league, week, placed)
  await sendResults(
    scope,
    league,
    week,
    placed,
    learners.map((learner) => ({ ...scope, learner })),
  )
  await sql`update divisions set is_settled = true where id = any(${ids})`.execute(scope.tx)
}

/** Coins and gems grow only by the rows that the ledger accepts, as for any other reward. */
async function saveResults(
  { tx, now }: Scope,
  league: League,
  week: LeagueWeek,
  placed: readonly Placed[],
): Promise<void> {
  const rows = placed.map(({ learnerId: id, tier, result }) => {
    const { move, coins, gems } = result
    return { id, result, tier: tier + move, move, coins, gems }
  })
  await sql`
    with outcome as (
      select * from jsonb_to_recordset(${json(rows)})
        as outcome (id bigint, result jsonb, tier smallint, move smallint, coins integer, gems integer)),
    kept as (
      update league_seats set result = outcome.result from outcome where learner_id = id and week_id = ${week.id}),
    moved as (
      insert into league_tiers (group_id, learner_id, tier)
      select ${league.id}::bigint, id, tier from outcome where move <> 0
      on conflict (learner_id, group_id) do update set tier = excluded.tier),
    paid as (
      insert into rewards (learner_id, cause, coins, gems, at)
      select id, ${`league:${league.id ?? 'open'}:${week.monday}`}, coins, gems, ${now}
      from outcome where coins > 0 or gems > 0
      on conflict do nothing returning learner_id, coins, gems)
    update habits set coins = habits.coins + paid.coins, gems = habits.gems + paid.gems
    from paid where habits.learner_id = paid.learner_id`.execute(tx)
}

async function sendResults(
  scope: Scope,
  league: League,
  { monday }: LeagueWeek,
  placed: readonly Placed[],
  actors: readonly LearnerScope[],
): Promise<void> {
  const group = league.id === null ? null : { id: league.id, name: league.name }
  const reportOf = ({ tier, result }: Placed): Report => ({ group, monday, tier, result })
  await notifyMany(
    scope,
    resultNotice,
    placed
      .filter(({ takesMessages }) => takesMessages)
      .map((seat) => ({ learnerId: seat.learnerId, data: reportOf(seat), groupId: group?.id })),
  )
  const withoutMessages = new Map(placed.filter((seat) => !seat.takesMessages).map((seat) => [seat.learnerId, seat]))
  await addNewsToMany(
    scope,
    resultNews,
    actors.flatMap((actor) => {
      const seat = withoutMessages.get(actor.learner.id)
      return seat ? { actor, data: reportOf(seat) } : []
    }),
  )
}
