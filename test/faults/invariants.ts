import { sql } from 'kysely'
import { expect } from 'vitest'
import type { Database } from '../../db/connect.ts'
import type { Rig } from '../platforms/rig.ts'
import { PLAYER_NAME, PLAYERS } from './leagues.ts'
import { fire, type Reviewer } from './learners.ts'
import { until } from './polling.ts'

const FLOOD = 300

const rowsOf = async (db: Database, query: ReturnType<typeof sql>) => (await query.execute(db)).rows

export async function answersAreStoredOnce(db: Database, { learnerId, graded, confirmed }: Reviewer) {
  const reviews = db.selectFrom('reviews').innerJoin('notes', 'notes.id', 'noteId').where('learnerId', '=', learnerId)
  const stored = (await reviews.select('front').execute()).map(({ front }) => front)
  expect({
    lost: [...confirmed].filter((front) => !stored.includes(front)),
    doubled: stored.filter((front, at) => stored.indexOf(front) !== at),
    neverGiven: stored.filter((front) => !graded.has(front)),
  }).toEqual({ lost: [], doubled: [], neverGiven: [] })
}

export async function xpEqualsTheLedger(db: Database) {
  const mismatches = sql`
    select learner_id, xp, total from habits
    full join (select learner_id, sum(amount) as total from xp_entries group by 1) as ledger using (learner_id)
    where coalesce(xp, 0) <> coalesce(total, 0)`
  expect(await rowsOf(db, mismatches)).toEqual([])
}

export async function leaguesClosedOnce(db: Database, weekCount: number) {
  const open = sql`select from league_weeks where stage <> 'closed' and closes_at < now() - interval '5 minutes'`
  await until('every week is closed', async () => (await rowsOf(db, open)).length === 0)
  const players = sql`
    select count(*), count(*) filter (where coins > 0) > 0 as are_some_paid, count(*) filter (
      where jsonb_array_length(news) = 1 and coins = (result->>'coins')::int and gems = (result->>'gems')::int
        and coalesce(league_tiers.tier, 0) = league_seats.tier + (result->>'move')::int
    ) as told_paid_and_moved_once
    from learners join habits on habits.learner_id = id join league_seats using (learner_id)
    left join league_tiers using (learner_id) where name = ${PLAYER_NAME}`
  const count = weekCount * PLAYERS
  expect(await rowsOf(db, players)).toEqual([{ count, areSomePaid: count > 0, toldPaidAndMovedOnce: count }])
}

/** What is still waiting is meant for later, such as a reminder. */
export async function outboxEmpties(db: Database) {
  const unfinished = sql`
    select from outbox where state not in ('done', 'dropped', 'failed') and next_at < now() + interval '15 minutes'`
  await until('the outbox is empty', async () => (await rowsOf(db, unfinished)).length === 0)
  expect(await db.selectFrom('outbox').select(['lane', 'kind']).where('state', '=', 'failed').execute()).toEqual([])
}

/** Someone who writes just after a flood is answered before it has been worked off, and most of it is refused. */
export async function floodSlowsOnlyItsSender(rig: Rig) {
  const [flooder, bystander] = [rig.user('Cleo'), rig.user('Dora')]
  const replies = () => [...flooder.messages().map(({ text }) => text), ...flooder.toasts()]
  for (let count = 0; count < FLOOD; count++) fire(flooder.command('help', ''))
  fire(bystander.command('help', ''))
  await until(`a bystander is answered on ${rig.platform}`, () => bystander.messages().length > 0)
  const ahead = replies().length
  expect(ahead, `replies to the flood before the bystander’s on ${rig.platform}`).toBeLessThan(FLOOD / 2)
  await until(`the flood is slowed on ${rig.platform}`, () => replies().some((text) => text.includes('too fast')))
  return ahead
}
