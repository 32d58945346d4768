import { sql } from 'kysely'
import { expect, test, vi } from 'vitest'
import { readSettings } from '../../app/settings.ts'
import { seedOpenLeague } from '../../bench/league-close.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { archiveGroup } from '../../core/groups/lifecycle.ts'
import { awardXp } from '../../core/habits/xp.ts'
import { closeWeeks, maintainOpenLeague } from '../../core/leagues/close-week.ts'
import { resultNews } from '../../core/leagues/job-kinds.ts'
import { OPEN_LEAGUE } from '../../core/leagues/league.ts'
import { leaguesData } from '../../core/leagues/learner-data.ts'
import { liveTable } from '../../core/leagues/tables.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { type CoreDeps, inScope } from '../../core/scope.ts'
import type { Database } from '../../db/connect.ts'
import { learnerId } from '../../db/ids.ts'
import { link } from '../learners/linking.ts'
import { testClock } from '../setup/clock.ts'
import { testDatabase } from '../setup/database.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { earns, privateGroup } from './scene.ts'

const CLOSE = '2026-03-09T04:00:00Z'
const AFTER_CLOSE = '2026-03-09T04:01:00Z'

async function crowdOf(learners: number) {
  const [{ db }, clock] = [await testDatabase(), testClock('2026-03-09T03:00:00Z')]
  const core: CoreDeps = { db, clock, installation: { ...readSettings({}), voices: [] } }
  await seedOpenLeague(core, { learners, entriesEach: 1 })
  return { db, clock, core }
}

async function count(db: Database, query: string) {
  return (await sql<{ count: number }>`select count(*) from ${sql.raw(query)}`.execute(db)).rows[0]?.count
}

async function club(world: World, ...names: string[]) {
  const [owner, ...members] = names.map((name) => world.person(name)) as [Learner, Learner, Learner, Learner]
  return { ...(await privateGroup(owner, { members })), people: [owner, ...members] as const }
}

/** Name, XP and move for each result of each week. */
async function results({ db }: World) {
  const seats = await db
    .selectFrom('leagueSeats')
    .innerJoin('learners', 'learners.id', 'leagueSeats.learnerId')
    .select(['name', 'result'])
    .orderBy('weekId')
    .orderBy(sql`result -> 'place'`)
    .execute()
  return seats.flatMap(({ name, result }) => (result ? `${name} ${result.xp} ${result.move}` : []))
}

test('a close that is killed halfway is finished by two workers at once, and pays and tells everyone once', async () => {
  const { db, clock, core } = await crowdOf(1100)
  await sql`
    create function die() returns trigger language plpgsql as 'begin perform pg_terminate_backend(pg_backend_pid()); return new; end';
    create trigger die before update on divisions for each row when (new.number = 53) execute function die()`.execute(
    db,
  )
  clock.set(AFTER_CLOSE)
  await expect(closeWeeks(core)).rejects.toThrow('could not be closed')
  expect(await count(db, 'divisions where is_settled')).toBe(50)
  expect(await count(db, 'rewards')).toBeLessThan(1100)

  await sql`drop trigger die on divisions`.execute(db)
  await Promise.all([closeWeeks(core), closeWeeks(core)])
  await closeWeeks(core)
  expect(await count(db, `league_weeks where stage = 'closed'`)).toBe(1)
  expect(await count(db, 'outbox')).toBe(550)
  expect(await count(db, 'learners where jsonb_array_length(news) = id % 2')).toBe(1100)
  const agreeing = `league_seats seat join habits using (learner_id) join league_tiers using (learner_id)
    where coins = (result ->> 'coins')::int and gems = (result ->> 'gems')::int
      and league_tiers.tier = learner_id % 7 + (result ->> 'move')::int`
  expect(await count(db, agreeing)).toBe(1100)
})

test('a result pushes out the oldest news of someone who has been away', async () => {
  const { db, clock, core } = await crowdOf(2)
  const old = Array.from({ length: 8 }, (_, data) => ({ kind: 'old', data }))
  await db
    .updateTable('learners')
    .set({ news: JSON.stringify(old) })
    .execute()
  clock.set(AFTER_CLOSE)
  await closeWeeks(core)
  const [withoutMessages, withMessages] = await db.selectFrom('learners').select('news').orderBy('id').execute()
  expect(withoutMessages.news).toMatchObject([...old.slice(1), { kind: resultNews.name }])
  expect(withMessages.news).toEqual(old)
})

test('readers and sweeps that seat people at the same moment fill no division past twenty', async () => {
  const { db, core } = await crowdOf(700)
  const looks = [1, 2, 3, 4, 5, 6].map((id) =>
    inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId.parse(id))
      return actor && liveTable(actor, OPEN_LEAGUE, 'reader')
    }),
  )
  const [tables] = await Promise.all([
    Promise.all(looks),
    inScope(core, maintainOpenLeague),
    inScope(core, maintainOpenLeague),
  ])
  expect(tables.map((table) => table?.reader.isPlaying)).toEqual(Array(6).fill(true))
  expect(await count(db, 'league_seats')).toBe(700)
  expect(await count(db, '(select from league_seats group by division_id having count(*) > 20) crowded')).toBe(0)
})

test('XP at the boundary counts in one week, and a close that is weeks late takes them in order', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = (await club(world, 'Ana', 'Ben', 'Cy')).people
  await earns(cy, 20)
  world.clock.set('2026-03-09T03:59:59.999Z')
  await earns(ana, 30)
  world.clock.set(CLOSE)
  await earns(ana, 7)
  await earns(ben, 9)
  await ben.says('/league')
  expect(ben.sees()).toContain('Last week’s results are being counted')

  await world.passes({ weeks: 3, hours: 1 })
  expect(await results(world)).toEqual(['Ana 30 1', 'Cy 20 0', 'Ben 9 1', 'Ana 7 0'])
  await ana.says('/league')
  expect(ana.sees()).toContain('Your tier: Dinghy')
})

test.each(['seated', 'unseated'])('the close waits for an answer still under way from someone %s', async (who) => {
  const world = await startWorld()
  const [ana, ben] = (await club(world, 'Ana', 'Ben')).people
  await earns(ana, 30)
  if (who === 'seated') await earns(ben, 1)
  await ana.says('/league')

  world.clock.set('2026-03-09T03:59:59Z')
  let closing: Promise<void> | undefined
  await ben.acts(async (actor) => {
    await awardXp(actor, { cause: 'last-second', source: 'prize', amount: who === 'seated' ? 39 : 40 })
    world.clock.set(AFTER_CLOSE)
    closing = closeWeeks(world.service().core)
    const waiting = `pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
    await vi.waitUntil(() => count(world.db, waiting), { timeout: 20_000, interval: 10 })
  })
  await closing
  expect(await results(world)).toEqual(['Ben 40 1', 'Ana 30 0'])
})

test('linked accounts keep one seat and the higher tier, someone erased is gone, and an archived group pays nobody', async () => {
  const world = await startWorld({ on: ['telegram', 'discord'] })
  const [ana, twin, ben, cy] = [
    world.person('Ana'),
    world.person('Twin', { on: 'discord' }),
    world.person('Ben'),
    world.person('Cy'),
  ]
  const { group } = await privateGroup(ben, { members: [ana, twin, cy] })
  for (const [learner, xp] of [
    [twin, 40],
    [ben, 30],
    [ana, 20],
  ] as const)
    await earns(learner, xp)
  await world.passes(AFTER_CLOSE)
  for (const [learner, xp] of [
    [cy, 90],
    [ben, 30],
    [ana, 20],
    [twin, 15],
  ] as const)
    await earns(learner, xp)
  await ben.says('/league')

  await link(ana, twin)
  await cy.acts(eraseLearner)
  await world.passes({ weeks: 1 })
  expect(await results(world)).toEqual(['Ana 40 1', 'Ben 30 0', 'Ana 35 1', 'Ben 30 0'])
  expect(await ana.acts(leaguesData.export)).toMatchObject({
    leagueTiers: [{ group: 'Study club', tier: 'sloop' }],
    leagueWeeks: [{ tier: 'raft' }, { tier: 'dinghy' }],
  })

  await earns(ana, 10)
  await earns(ben, 20)
  await ben.says('/league')
  await ben.acts((actor) => archiveGroup(actor, group.id))
  await world.passes({ weeks: 1 })
  expect(await results(world)).toHaveLength(4)
})
