import { type RawBuilder, sql } from 'kysely'
import { DAY_MS, later, SECOND_MS } from '../../lib/clock.ts'
import { addDays, dayOf } from '../learners/days.ts'
import { COUNTED_LEARNERS, IS_FINISHED_ROUND, noteFeatureUses } from './counting.ts'
import type { OperatorScope } from './operator-scope.ts'

export const FIGURE_DAYS = { week: 7, month: 30, cohort: 90, retention: [1, 7, 30], streak: 7 }

export interface Figures {
  /** Learners who answered a card today, in the last 7 days and in the last 30. */
  readonly active: { day: number; week: number; month: number }
  /** Of recent newcomers whose day `day` is over, those who answered a card on it. */
  readonly retention: { day: number; cohort: number; returned: number }[]
  /** Recent newcomers, and how many of them got to each step. */
  readonly funnel: { joined: number; answered: number; finishedRound: number; keptStreak: number }
  /** Finished rounds of the last 30 days, and their medians. */
  readonly rounds: { count: number; cards: number; seconds: number }
  /** Learners who used each in the last 30 days. */
  readonly uses: { import: number; assistant: number; publishing: number }
}

const IS_COUNTED = sql`learner_id in (select id from ${COUNTED_LEARNERS} as counted)`
const STUDIED = sql`(select learner_id, day from habit_days where tallies ? 'answers' and ${IS_COUNTED}) as studied`

/** All of it is worked out on asking, in this database. Nothing is sent anywhere. */
export async function productFigures(operatorScope: OperatorScope): Promise<Figures> {
  const { tx, now } = operatorScope
  const { timeZone } = operatorScope.installation
  const one = async <Row>(query: RawBuilder<Row>): Promise<Row> => (await query.execute(tx)).rows[0] as Row
  const today = dayOf(now, timeZone)
  const monthAgo = later(now, -FIGURE_DAYS.month * DAY_MS)
  const activeIn = (days: number) => sql`count(distinct learner_id) filter (where day > ${addDays(today, -days)})`
  const usersOf = (feature: string) => sql`count(*) filter (where feature = ${feature})`
  const median = (value: RawBuilder<unknown>) => sql`coalesce(percentile_disc(0.5) within group (order by ${value}), 0)`
  const newcomers = await newcomersOf(operatorScope)

  await noteFeatureUses(operatorScope)
  const retention = await sql<Figures['retention'][number]>`
    select days.day, count(id) as cohort, count(learner_id) as returned
    from unnest(${FIGURE_DAYS.retention}::int[]) as days (day)
    left join ${newcomers} on first_day + days.day < today
    left join ${STUDIED} on learner_id = id and studied.day = first_day + days.day
    group by days.day order by days.day`.execute(tx)
  return {
    active: await one(sql`
      select ${activeIn(1)} as day, ${activeIn(FIGURE_DAYS.week)} as week, ${activeIn(FIGURE_DAYS.month)} as month
      from ${STUDIED} where day > ${addDays(today, -FIGURE_DAYS.month)}`),
    retention: retention.rows,
    funnel: await one(sql`
      select count(*) as joined,
        count(*) filter (where id in (select learner_id from ${STUDIED})) as answered,
        count(*) filter (where id in (select learner_id from feature_uses where feature = 'round')) as finished_round,
        count(*) filter (where best_streak >= ${FIGURE_DAYS.streak}) as kept_streak
      from ${newcomers} left join habits on learner_id = id`),
    rounds: await one(sql`
      select count(*), ${median(sql`json_array_length(state -> 'tries')`)} as cards,
        ${median(sql`round((state ->> 'activeMs')::float / ${SECOND_MS})`)} as seconds
      from rounds where ended_at > ${monthAgo} and ${IS_FINISHED_ROUND} and ${IS_COUNTED}`),
    uses: await one(sql`
      select ${usersOf('import')} as import, ${usersOf('assistant')} as assistant, ${usersOf('publishing')} as publishing
      from feature_uses where last_at > ${monthAgo} and ${IS_COUNTED}`),
  }
}

/** Each on their own clock, since that is what their days of study are counted by. */
async function newcomersOf({ tx, now, installation }: OperatorScope): Promise<RawBuilder<unknown>> {
  const { rows } = await sql<{ id: number; createdAt: Date; zone: string }>`
    select id, created_at, coalesce(time_zone, ${installation.timeZone}) as zone from ${COUNTED_LEARNERS} as counted
    where created_at > ${later(now, -FIGURE_DAYS.cohort * DAY_MS)}`.execute(tx)
  const ids = rows.map(({ id }) => id)
  const firstDays = rows.map(({ createdAt, zone }) => dayOf(createdAt, zone))
  const todays = rows.map(({ zone }) => dayOf(now, zone))
  return sql`unnest(${ids}::bigint[], ${firstDays}::date[], ${todays}::date[]) as newcomers (id, first_day, today)`
}
