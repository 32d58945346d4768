import { expect, test } from 'vitest'
import { CHAT_NOTICES, NOTICES } from '../../bots/dialog/engine/registry.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { setTakesMessages } from '../../core/groups/joining.ts'
import { findPerson } from '../../core/groups/members.ts'
import { type GroupUpdateEvent, notifyOfUpdate } from '../../core/groups/notices.ts'
import { setReminder } from '../../core/habits/reminders/settings.ts'
import { addDays } from '../../core/learners/days.ts'
import { zoneOf } from '../../core/learners/learner.ts'
import { deliveredAt } from '../../core/learners/outbox.ts'
import { scheduleDrill } from '../../core/quizzes/drills/schedules.ts'
import { foundGroup, granted, privateGroup, type SceneGroup } from '../groups/scene.ts'
import { ANIMALS, answerTo, numberedWords } from '../words.ts'
import { type Learner, startWorld } from '../world.ts'
import { streakOf, studies, unasked } from './study.ts'

const DAILY = [1, 2, 3, 4, 5, 6, 7]
const AT_SIX = { time: 18 * 60, weekdays: DAILY }
const march = (day: number, time: string) => `${addDays('2026-02-28', day)}T${time}Z`

function tells(group: SceneGroup, learner: Learner, event: GroupUpdateEvent, key?: string) {
  return learner.acts(async (actor) => {
    const person = await findPerson(actor, group.id, actor.learner.id)
    if (person) await notifyOfUpdate(actor, group, person, event, { key })
  })
}

test('every notice that nobody waits for is under the quiet policy', () => {
  const kinds = [...NOTICES.values(), ...CHAT_NOTICES.values()].map(({ kind }) => kind)
  expect(kinds.filter(({ urgency, unasked }) => urgency === 'bulk' && !unasked).map(({ name }) => name)).toEqual([])
})

test('a member gets one message a day, by day, with all that waited in it, and none after the day’s work', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana', { timeZone: 'UTC' }), world.person('Ben', { timeZone: 'UTC' })]
  const li = world.person('Li', { timeZone: 'Asia/Shanghai' })
  const { group } = await privateGroup(ana, {
    members: [ben, li],
    notes: numberedWords(40),
    rules: { studyTime: AT_SIX },
  })
  for (const member of [ana, ben, li]) {
    await member.says('/start')
    await member.acts((actor) => setTakesMessages(actor, group.id, true))
    await member.acts((actor) => setReminder(actor, 18 * 60))
  }
  await li.says('/reminders')
  await li.taps('Turn off reminders')
  await studies(world, ana, { cards: 15 })
  await studies(world, ben, { cards: 3 })
  await tells(group, ben, { about: 'promoted' }, 'promotion')
  await world.passes(march(2, '12:00'))
  expect(await ben.acts((actor) => deliveredAt(actor, 'promotion')), 'it waits for his reminder').toBeUndefined()

  const counts = () => [ana, ben, li].map((member) => member.messages().length)
  const before = counts()
  await world.passes(march(2, '18:00'))
  await world.passes(march(2, '18:30'))
  // Ana’s new cards are back on their learning step, and it is 02:00 for Li.
  expect(counts().map((count, at) => count - (before[at] ?? 0))).toEqual([0, 1, 0])
  expect(ben.sees()).toMatch(/study time in Study club[\s\S]*now a moderator[\s\S]*cards are due/)
  expect(await ben.acts((actor) => deliveredAt(actor, 'promotion'))).toBeDefined()

  // What comes after the day’s message heads the next screen, and is then not sent as well.
  await tells(group, ben, { about: 'deck', name: 'Verbs' })
  await tells(group, li, { about: 'deck', name: 'Verbs' })
  expect(await unasked(ben, () => world.passes(march(2, '19:00')))).toEqual([])
  await ben.says('/start')
  expect(ben.sees()).toContain('a new deck for you: Verbs')
  expect(ben.sees()).not.toContain('moderator')
  expect(await unasked(li, () => world.passes(march(2, '23:59')))).toEqual([])
  expect(await unasked(li, () => world.passes(march(3, '00:00')))).toEqual([expect.stringContaining('Verbs')])
  expect(await unasked(ben, () => world.passes(march(3, '18:00')))).toEqual([expect.not.stringContaining('Verbs')])

  await ana.acts((actor) => setTakesMessages(actor, group.id, false))
  for (let week = 0; week < 8; week++) await tells(group, ana, { about: 'milestone', count: 1, coins: 5, gems: 0 })
  await ana.says('/start')
  expect(ana.sees().match(/reached milestone/g)).toHaveLength(1)
})

test('a chat in which nobody studies is called once where a drill coincides, ever less often, and then not at all', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { timeZone: 'UTC' })
  const { group, room, deckId } = await foundGroup(world, ana, { rules: { studyTime: AT_SIX } })
  await granted(ana.acts((actor) => scheduleDrill(actor, group.id, { deckId, size: 3, ...AT_SIX })))
  await world.untilIdle()
  const posts = async (day: number) => {
    const before = ana.in(room).messages().length
    for (const time of ['18:00', '18:01', '18:03']) await world.passes(march(day, time))
    return ana.in(room).messages().slice(before)
  }
  const called = new Map<number, string>()
  for (const day of [2, 3, 4, 5, 6, 7, 10, 13, 16]) {
    const [post, ...others] = await posts(day)
    expect(others).toEqual([])
    if (post) called.set(day, post.text)
  }
  expect([...called.keys()]).toEqual([2, 3, 4, 7, 10, 13])
  expect(called.get(4)).toMatch(/post less often[\s\S]*drill/i)
  expect(called.get(13)).toContain('my last call')
  await studies(world, ana, { cards: 1 })
  expect(await posts(17)).toHaveLength(1)
})

test.each(['telegram', 'slack'] as const)(
  'on %s, a refused post is told to the owner once, and posts resume on re-adding, on use and by a retry',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const rig = world.rig()
    const ana = world.person('Ana', { timeZone: 'UTC' })
    await ana.says('/start')
    const { group, room, deckId } = await foundGroup(world, ana)
    const plan = { deckId, size: 3, time: 10 * 60, weekdays: DAILY }
    await granted(ana.acts((actor) => scheduleDrill(actor, group.id, plan)))
    await world.untilIdle()
    const posts = () => ana.in(room).messages().length
    const warnings = () => ana.messages().filter(({ text }) => text.includes('can’t post'))

    await world.observes(() => rig.removeBot?.(room, ana.user))
    const before = posts()
    for (const instant of [march(2, '10:00'), march(2, '12:00'), march(3, '10:00'), march(3, '13:00')])
      await world.passes(instant)
    expect(posts()).toBe(before)
    expect(warnings()).toHaveLength(1)
    expect(warnings()[0]?.text).toContain(platform === 'slack' ? '/invite' : 'Add me to the chat')
    await ana.says('/drills')
    expect(ana.sees()).toContain('can’t post')

    const drills = () =>
      ana
        .in(room)
        .messages()
        .filter(({ text }) => /drill/i.test(text)).length
    await world.observes(() => rig.addBot?.(room, ana.user))
    await world.passes({ seconds: 10 })
    expect(drills(), 'today’s, and not yesterday’s').toBe(1)

    // The platform gives no word when a missing permission is granted.
    const refused = (at: string) =>
      world.db
        .updateTable('chats')
        .set({ pausedAt: world.clock.now(), retryAt: new Date(at) })
        .execute()
    await refused(march(4, '15:00'))
    await world.passes(march(4, '10:00'))
    expect(drills()).toBe(1)
    for (const time of ['15:00', '15:01']) await world.passes(march(4, time))
    expect(drills()).toBe(2)

    await studies(world, ana, { cards: 1 })
    await refused(march(6, '00:00'))
    await world.passes(march(5, '10:00'))
    await ana.in(room).says('/league')
    await world.passes({ seconds: 10 })
    expect(drills()).toBe(3)
  },
)

test('a member with no zone goes by the group’s, and rest days keep her streak', async () => {
  const world = await startWorld({ at: '2026-03-03T02:00:00Z' })
  const [ana, mia] = [world.person('Ana', { timeZone: 'America/Los_Angeles' }), world.person('Mia')]
  const { group } = await privateGroup(ana, { members: [mia], notes: numberedWords(20) })
  const studiesAt = async (day: number, time: string) => {
    world.clock.set(`${addDays('2026-02-28', day)}T${time}-08:00`)
    await studies(world, mia, { cards: 1 })
    return streakOf(mia)
  }
  for (const [day, time] of [
    [2, '19:00'],
    [3, '19:00'],
    [4, '21:30'],
  ] as const)
    await studiesAt(day, time)
  expect(await studiesAt(5, '19:00')).toBe(4)

  await mia.says('/goal')
  await mia.taps('Rest days')
  for (const day of ['Sat', 'Sun', 'Wed', 'Thu']) await mia.taps(day)
  expect(mia.lastToast()).toContain('3 at most')
  await mia.taps('Wed')
  expect(mia.sees()).toContain('Rest days: Sat, Sun')
  await studiesAt(6, '19:00')
  expect(await studiesAt(9, '19:00')).toBe(6)

  // A pause counts the streak afresh, from the stored days.
  await mia.taps('Sat')
  await mia.says('/pause until 18 March')
  expect(mia.sees()).toContain('On holiday through March 18')
  expect(await streakOf(mia)).toBe(6)
  await mia.says('/pause whenever')
  expect(mia.sees()).toContain('I couldn’t read that')

  world.clock.set('2026-03-21T20:00Z')
  await mia.says('/goal')
  await mia.taps('Rest days')
  for (const day of ['Thu', 'Fri']) await mia.taps(day)
  expect(await streakOf(mia), 'days that were missed do not become rest days').toBe(0)

  await granted(ana.acts((actor) => changeRules(actor, group.id, { timeZone: 'America/Denver' })))
  expect(await mia.acts(async (actor) => zoneOf(actor))).toBe('America/Denver')
})

test('the right answer on an earlier reminder gets its verdict, once, and leads to today’s cards', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { timeZone: 'UTC' })
  await ana.says('/start')
  await ana.hasDeck(ANIMALS)
  await studies(world, ana)
  await ana.acts((actor) => setReminder(actor, 18 * 60))
  await world.passes(march(4, '18:00'))
  const yesterdays = ana.latest()
  await world.passes(march(5, '18:00'))
  const reviews = async () => (await world.db.selectFrom('reviews').select('id').execute()).length
  const before = await reviews()
  await ana.taps(answerTo(yesterdays.text, ANIMALS), yesterdays)
  expect(ana.sees()).toMatch(/✅/)
  expect(ana.sees()).not.toContain('Round stopped')
  await ana.taps(answerTo(yesterdays.text, ANIMALS), yesterdays)
  expect(await reviews()).toBe(before + 1)
  expect(await streakOf(ana)).toBe(1)
  await ana.says('/review')
  expect(ana.sees()).toMatch(/\b2\/6|1\/6/)
})

test('with an exam, the reminder gives the days left and the forecast, and asks from its plan', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { timeZone: 'UTC' })
  const words = numberedWords(12)
  await ana.hasDeck(words)
  await ana.says('/exam in 5 days')
  await ana.taps(/min/)
  await ana.acts((actor) => setReminder(actor, 18 * 60))
  const [reminder] = await unasked(ana, () => world.passes(march(3, '18:00')))
  expect(reminder).toMatch(/German.*4 days.*\d+%/)
  expect(reminder?.match(/%/g)).toHaveLength(1)
  expect(answerTo(reminder ?? '', words)).toBeDefined()
})

test('a group with a preset is not called while everyone is up to date', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana', { timeZone: 'UTC' }), world.person('Ben')]
  const rules = { preset: 'friends', studyTime: AT_SIX } as const
  const { room } = await foundGroup(world, ana, { members: [ben], notes: ANIMALS.slice(0, 2), rules })
  for (const member of [ana, ben]) await studies(world, member, { rating: 4 })
  const calls = () =>
    ana
      .in(room)
      .messages()
      .filter(({ text }) => text.includes('Time to study'))
  await world.passes(march(3, '18:00'))
  expect(calls()).toEqual([])
  await world.passes(march(22, '18:00'))
  expect(calls()).toHaveLength(1)
})
