import { expect, test } from 'vitest'
import { changeRules } from '../../core/groups/change-rules.ts'
import { setTakesMessages } from '../../core/groups/joining.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { sweepDrills } from '../../core/quizzes/drills/sweep.ts'
import { quizzesData } from '../../core/quizzes/learner-data.ts'
import { AGAIN, EASY } from '../../core/scheduling/schedule.ts'
import { PLATFORMS, startWorld, type World } from '../world.ts'
import { messageWith, picks, studies } from './quiz-scene.ts'
import { foundGroup, granted, privateGroup } from './scene.ts'

const drills = (world: World) => world.db.selectFrom('drills').selectAll().orderBy('id').execute()

test.each(PLATFORMS)(
  'on %s, a typed schedule posts a drill that each member answers once, in private',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const [ana, ben] = [world.person('Ana'), world.person('Ben')]
    const { room } = await foundGroup(world, ana, { members: [ben] })
    await ana.in(room).says('/drills weekdays at 09:30, 2 cards from german')
    expect(ana.in(room).sees()).toContain('Weekdays at 09:30, 2 cards from German')

    await world.passes('2026-03-02T09:30:00Z')
    const post = messageWith(ben.in(room), 'Today there are 2 cards')
    const link = platform === 'telegram'
    const taker = link ? ben : ben.in(room)
    const opens = () => ben.in(room).taps('Take the drill', post)
    await opens()
    expect(taker.sees()).toContain('Your answers count only in the group’s totals')
    await picks(taker, 'wrong')
    await taker.taps('Stop')
    expect(taker.sees()).toContain('Drill paused')
    await world.passes('2026-03-02T23:00:00Z')
    await opens()
    expect(taker.sees()).toContain('die Katze')
    await picks(taker, 'right')
    expect(taker.sees()).toContain('Drill complete')
    await opens()
    expect(link ? ben.sees() : ben.lastToast()).toContain('already taken')
    expect(
      ana
        .in(room)
        .messages()
        .map(({ text }) => text)
        .join(),
    ).not.toMatch(/Hund|Katze|Ben/)

    await world.passes('2026-03-03T04:00:00Z')
    expect(messageWith(ana.in(room), '1 person took it')).toMatchObject({ id: post.id, buttons: [] })
    await opens()
    expect(ben.lastToast()).toContain('has closed')
    const stored = await world.db.selectFrom('drillAnswers').select('isRight').orderBy('noteId').execute()
    expect(stored).toEqual([{ isRight: false }, { isRight: true }])
  },
)

test('a schedule made by buttons keeps to the group’s zone, days and quiet hours, and posts once', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const rules = { timeZone: 'Europe/Berlin', quietHours: { from: 22 * 60, until: 7 * 60 } }
  const { group, room } = await foundGroup(world, ana, { rules })
  const posts = () =>
    ana
      .in(room)
      .messages()
      .filter(({ text }) => text.includes('Drill ·'))
  await ana.in(room).says('/drills')
  await ana.says(`/start ${ana.in(room).latest().buttons[0]?.url?.split('start=')[1]}`)
  for (const label of ['New schedule', 'Tue', 'Thu', 'Fri', 'Continue', 'Another time']) await ana.taps(label)
  await ana.fills({ Time: '23:00' })
  expect(ana.sees()).toContain('quiet hours')
  await ana.fills({ Time: '7:15' })
  await ana.taps('3 cards')
  expect(ana.sees()).toContain('Tue, Thu, Fri at 07:15, 3 cards from German')

  await world.passes('2026-03-03T06:14:00Z')
  expect(posts()).toEqual([])
  world.clock.set('2026-03-03T06:15:00Z')
  await Promise.all([sweepDrills(world.service().core), sweepDrills(world.service().core)])
  await world.restart()
  await world.passes('2026-03-03T06:16:00Z')
  expect(posts()).toHaveLength(1)

  const moved = { timeZone: 'America/New_York', quietHours: { from: 22 * 60, until: 8 * 60 } }
  await granted(ana.acts((actor) => changeRules(actor, group.id, moved)))
  for (const time of ['03T07:00', '03T13:00', '04T13:00', '05T12:59']) await world.passes(`2026-03-${time}:00Z`)
  expect(posts()).toHaveLength(1)
  await world.passes('2026-03-05T13:00:00Z')
  expect(posts()).toHaveLength(2)
  await world.passes('2026-03-12T20:00:00Z')
  expect(
    (await drills(world)).map(({ day }) => day),
    'an outage is not made up for',
  ).toEqual(['2026-03-03', '2026-03-05', '2026-03-12'])

  await ana.says('/drills')
  await ana.taps('Type a schedule')
  for (const [Schedule, answer] of [
    ['whenever', 'couldn’t read that'],
    ['daily 9:00 from Spanish', 'decks after “from”: German'],
    ['daily 9:00, 50 cards', 'from 1 to 20 cards'],
    ['daily 9:00', 'Every day at 09:00, 5 cards from German'],
  ] as const) {
    await ana.fills({ Schedule })
    expect(ana.sees()).toContain(answer)
  }
  await ana.taps('Remove 07:15')
  await ana.taps('Remove 09:00')
  await world.passes({ days: 100 })
  expect(await drills(world)).toEqual([])
})

test('the cards are those that the members are forgetting, and a group with no chat is told in private', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { group, deck } = await privateGroup(ana, { members: [ben] })
  const [, cat, horse, bird, mouse] = deck.noteIds
  await ben.says('/drills')
  await granted(ben.acts((actor) => setTakesMessages(actor, group.id, true)))
  for (const member of [ana, ben]) {
    await studies(member, deck.noteIds.slice(0, 1), EASY)
    await studies(member, deck.noteIds.slice(4, 5), AGAIN)
  }
  await studies(ben, deck.noteIds.slice(3, 4), AGAIN)
  await granted(ana.acts((actor) => scheduleTyped(actor, group.id, 'tue-thu at 10:00, 4 cards')))
  await world.passes('2026-03-03T10:00:00Z')
  const [first] = await drills(world)
  expect(first?.cards.map(({ noteId }) => noteId)).toEqual([mouse, bird, cat, horse])

  expect(ben.sees()).toContain('Study club has 4 cards for you today')
  await ben.taps('Take the drill')
  for (const which of ['right', 'right', 'right', 'wrong'] as const) await picks(ben, which)
  await ana.says('/drills')
  expect(ana.sees()).toContain('Study club posted a drill')
  await ana.taps('Take the drill')
  await picks(ana, 'wrong')
  await world.passes('2026-03-04T10:00:00Z')
  const [, second] = await drills(world)
  expect(
    second?.cards
      .slice(0, 2)
      .map(({ noteId }) => noteId)
      .sort(),
  ).toEqual([horse, mouse])

  await ben.taps('Take the drill')
  for (const _card of second?.cards ?? []) await picks(ben, 'right')
  await world.passes('2026-03-05T10:00:00Z')
  const [, , third] = await drills(world)
  expect(third?.cards[0]?.noteId, 'Ana missed it and then stayed away').not.toBe(mouse)

  await ben.taps('Take the drill')
  await picks(ben, 'right')
  const benId = await ben.id()
  await ana.acts((actor) => quizzesData.merge(actor, benId))
  const { drillAnswers } = await ana.acts(quizzesData.export)
  expect(drillAnswers).toHaveLength(9)
  expect(drillAnswers).toContainEqual(expect.objectContaining({ day: '2026-03-03', term: 'die Maus', isRight: false }))
})
