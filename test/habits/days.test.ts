import { expect, test } from 'vitest'
import { changeTimeZone } from '../../core/flows/change-time-zone.ts'
import { grant } from '../../core/habits/grant.ts'
import { pausedAmong } from '../../core/habits/pause.ts'
import { setReminder } from '../../core/habits/reminders/settings.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { adjustNotes } from '../../core/scheduling/holds.ts'
import { NEW_PER_DAY } from '../../core/scheduling/preferences.ts'
import { forecastOf } from '../../core/scheduling/queues.ts'
import { link } from '../learners/linking.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld, type World } from '../world.ts'
import { habitOf, streakOf, studies, unasked } from './study.ts'

async function resident(world: World, name: string, timeZone: string, words = ANIMALS) {
  const learner = world.person(name, { timeZone })
  await learner.hasDeck(words)
  return learner
}

test('in Los Angeles, UTC midnight brings no fresh allowance of new cards, and no new quests', async () => {
  const world = await startWorld({ at: '2026-03-02T09:00-08:00' })
  const ana = await resident(world, 'Ana', 'America/Los_Angeles', numberedWords(30))
  await studies(world, ana, { rating: 4 })
  await world.passes('2026-03-02T16:30-08:00')
  await ana.says('/start')
  expect(ana.sees()).toContain('0 due · 0 new')
  await ana.says('/quests')
  expect(ana.sees()).toContain('✅ Learn 5 new cards')
})

test.each([
  ['Monday 23:30 and Wednesday 00:30', 'Asia/Kolkata', ['2026-03-02T23:30+05:30', '2026-03-04T00:30+05:30']],
  [
    'the days around a clock change',
    'Europe/Amsterdam',
    ['2026-03-28T23:50+01:00', '2026-03-29T04:10+02:00', '2026-03-30T04:05+02:00'],
  ],
])('reviews on %s make an unbroken streak', async (_when, zone, instants) => {
  const world = await startWorld()
  const ana = await resident(world, 'Ana', zone)
  for (const instant of instants) {
    world.clock.set(instant)
    await studies(world, ana, { cards: 1 })
  }
  await ana.says('/start')
  expect(ana.sees()).toContain(`${instants.length}-day streak`)
})

test.each([
  ['01:30', 'back', 90, '2026-11-01T04:00Z'],
  ['02:30', 'forward', 150, '2026-03-08T05:00Z'],
])('a reminder at %s in New York is sent once on the night clocks go %s', async (_label, _way, time, midnight) => {
  const world = await startWorld({ at: midnight })
  world.clock.advance({ hours: -30 })
  const ana = await resident(world, 'Ana', 'America/New_York')
  await studies(world, ana)
  await ana.says('/start')
  await ana.acts((actor) => setReminder(actor, time))
  world.clock.set(midnight)
  const sent = await unasked(ana, async () => {
    await world.passes({ minutes: 30 })
    for (let hour = 0; hour < 3; hour++) await world.passes({ hours: 1 })
  })
  expect(sent).toHaveLength(1)
})

test.each([
  ['America/Los_Angeles', '2026-03-04T05:00-05:00'],
  ['Asia/Tokyo', '2026-03-04T20:00-05:00'],
])('a move from New York to %s keeps the streak and brings no second set of quests', async (zone, moveAt) => {
  const world = await startWorld({ at: '2026-03-03T12:00-05:00' })
  const ana = await resident(world, 'Ana', 'America/New_York', numberedWords(60))
  await studies(world, ana, { cards: 5 })
  world.clock.set(moveAt)
  await studies(world, ana, { cards: 15, rating: 4 })
  await ana.says('/start')
  await ana.says('/quests')
  const [quests, { coins }] = [ana.sees(), await habitOf(world, ana)]
  expect(quests).toMatch(/✅ Learn.*✅ Review/s)

  await ana.acts((actor) => changeTimeZone(actor, zone))
  await ana.says('/quests')
  expect(ana.sees()).toBe(quests)
  expect(await habitOf(world, ana)).toMatchObject({ coins, streak: 2 })

  world.clock.advance({ hours: 27 })
  await studies(world, ana, { cards: 1 })
  expect(await streakOf(ana)).toBe(3)
})

test.each(['old', 'new'])(
  'linking an account that is already in tomorrow keeps the streak, when the %s one confirms',
  async (confirming) => {
    const world = await startWorld({ at: '2026-03-02T12:00-08:00' })
    const ana = await resident(world, 'Ana', 'America/Los_Angeles')
    await studies(world, ana, { cards: 1 })
    world.clock.set('2026-03-03T21:00-08:00')
    const fresh = world.person('Ana N', { timeZone: 'UTC' })
    await (confirming === 'old' ? link(ana, fresh) : link(fresh, ana))
    await studies(world, ana, { cards: 1 })
    expect(await streakOf(ana)).toBe(2)
  },
)

test('a word that is reset and learned again on another day counts as one word', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(['der Hund - dog'])
  for (let day = 0; day < 2; day++) {
    await studies(world, ana, { cards: 1, rating: 4 })
    await ana.acts((actor) => adjustNotes(actor, noteIds, { change: 'reset' }))
    world.clock.advance({ days: 1 })
  }
  expect((await habitOf(world, ana)).counts.words).toBe(1)
})

test('after four idle days the streak reads 0, and a freeze got afterwards does not bring it back', async () => {
  const world = await startWorld()
  const ana = await resident(world, 'Ana', 'UTC')
  await studies(world, ana, { cards: 1 })
  await world.passes({ days: 5 })
  expect(await streakOf(ana)).toBe(0)
  await ana.says('/start')
  expect(ana.sees()).toContain('Streak: 0 · best 1')

  await studies(world, ana, { cards: 1 })
  await world.passes({ days: 2 })
  await ana.acts((actor) => grant(actor, 'gift', { freezes: 1 }))
  await ana.says('/review')
  await ana.grades('Good')
  await ana.taps('Undo')
  await ana.says('/start')
  expect(await habitOf(world, ana)).toMatchObject({ streak: 0, freezes: 1 })
})

test('a 14-day pause keeps the streak, sends nothing, and spreads the backlog', async () => {
  const world = await startWorld()
  const ana = await resident(world, 'Ana', 'UTC', numberedWords(30))
  await ana.acts((actor) => setPreference(actor, NEW_PER_DAY, 30))
  await studies(world, ana)
  await ana.acts((actor) => setReminder(actor, 18 * 60))
  await ana.says('/pause')
  await ana.taps('14 days')
  expect(ana.sees()).toContain('On holiday through March 15')

  const sent = await unasked(ana, async () => {
    await world.passes('2026-03-02T18:00Z')
    for (const days of [1, 6, 6]) await world.passes({ days })
    await world.passes('2026-03-16T09:00Z')
  })
  expect(sent).toEqual([])
  await ana.says('/start')
  expect(ana.sees()).toMatch(/spread 30 waiting cards over 3 days.*10 due.*1-day streak/s)
  expect((await ana.acts(forecastOf)).counts.slice(0, 4)).toEqual([10, 10, 10, 0])
  await studies(world, ana, { cards: 1 })
  expect(await streakOf(ana)).toBe(2)

  const wasPaused = async (firstDay: string, lastDay: string) =>
    (await ana.acts((actor) => pausedAmong(actor, [actor.learner.id], { firstDay, lastDay }))).size > 0
  expect([await wasPaused('2026-03-15', '2026-03-21'), await wasPaused('2026-03-16', '2026-03-22')]).toEqual([
    true,
    false,
  ])

  await ana.says('/pause')
  await ana.taps('Another length')
  await ana.fills({ 'Days away, or the last day': '400' })
  expect(ana.sees()).toContain('from 1 to 90 days')
  await ana.says('/pause')
  await ana.taps('7 days')
  await world.passes({ days: 2 })
  await ana.taps('End the pause')
  expect(ana.sees()).toContain('2-day streak')
  await world.passes({ days: 1 })
  expect(await streakOf(ana)).toBe(0)
})
