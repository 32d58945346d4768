import { expect, test, vi } from 'vitest'
import { type AdminCommand, execute } from '../../app/commands/admin-run.ts'
import { creditAnswer } from '../../core/habits/answers.ts'
import { todaysProgress } from '../../core/habits/daily-progress-store.ts'
import { setAmount } from '../../core/habits/economy.ts'
import { grant } from '../../core/habits/grant.ts'
import { habitsData } from '../../core/habits/learner-data.ts'
import { buy, offerOf, startBooster } from '../../core/habits/shop.ts'
import { masteryByDeck } from '../../core/habits/summary.ts'
import { awardXp, penalise, xpTotals } from '../../core/habits/xp.ts'
import type { Act } from '../../core/moderation/acts.ts'
import { adjustNotes } from '../../core/scheduling/holds.ts'
import { inScope } from '../../core/scope.ts'
import { askedIn, countAttempt, reschedule, toAnswered } from '../../core/study/answer.ts'
import { reviewRules, startReview } from '../../core/study/rounds/review.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { expectTotalsToMatchLedgers, habitOf, storedHabits, studies } from './study.ts'

test('a card pays once a day whatever its grade, and not when it is tapped twice, reset or answered unread', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const deck = await ana.hasDeck(ANIMALS.slice(0, 4))
  const xp = async () => (await habitOf(world, ana)).xp
  await ana.says('/review')
  await ana.grades('Again')
  expect(ana.sees()).toContain('+10 XP')
  await ana.taps('Show answer')
  const revealed = structuredClone(ana.latest())
  await ana.taps('Easy')
  await ana.taps('Easy', revealed)
  expect(await xp()).toBe(20)
  await studies(world, ana, { cards: 1 })
  await studies(world, ana, { thinkingMs: 200 })
  expect(await xp()).toBe(30)
  expect((await ana.acts(masteryByDeck)).get(deck.id)).toBe(40)

  await ana.acts((actor) => adjustNotes(actor, deck.noteIds.slice(0, 2), { change: 'reset' }))
  await studies(world, ana, { rating: 1, cards: 2 })
  expect(await xp()).toBe(30)
  expect((await ana.acts(masteryByDeck)).get(deck.id)).toBe(30)
})

test('Easy, then undo, leaves XP, quests, rewards, goal, streak and mastery as they were', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(5))
  await ana.says('/goal')
  await ana.taps('Other: cards')
  await ana.fills({ 'Cards a day': '5' })
  await ana.says('/review')
  await ana.grades('Easy')
  await ana.taps('Undo')
  expect(await habitOf(world, ana)).toMatchObject({ xp: 0, streak: 0, bestStreak: 0, counts: {} })

  await studies(world, ana, { cards: 4, rating: 4 })
  const before = await storedHabits(world)
  await ana.says('/review')
  await ana.grades('Easy')
  expect(ana.sees()).toMatch(/Daily goal reached.*Quest done: Learn 5 new cards · \+20 XP, \+10 coins/s)
  const after = await habitOf(world, ana)
  await ana.taps('Undo')
  expect(await storedHabits(world)).toEqual(before)

  await ana.taps('Easy')
  const summary = structuredClone(ana.latest())
  expect(await habitOf(world, ana)).toMatchObject({ xp: after.xp, coins: after.coins, counts: after.counts })

  await ana.acts((actor) => setAmount(actor, 'price-freeze', after.coins))
  await ana.says('/shop')
  await ana.taps('Freeze')
  await ana.taps('Undo', summary)
  await ana.taps('Easy')
  expect(await habitOf(world, ana), 'coins that were spent are not paid again').toMatchObject({
    xp: after.xp,
    coins: 0,
  })
  await expectTotalsToMatchLedgers(world)
})

test('crediting an answer reads with prepared statements alone, but for assigning the quests on the first of a day', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(20))
  const counts = []
  for (let card = 0; card < 3; card++) {
    await ana.acts(startReview)
    world.clock.advance({ seconds: 3 })
    const statements = await ana.acts(async (actor) => {
      const asked = askedIn(await startReview(actor))
      const counted = countAttempt(actor, asked, { outcome: 'correct', by: 'self', rating: 3 })
      const answered = toAnswered(asked, counted, await reschedule(actor, reviewRules, asked, { rating: 3 }))
      const prepared = vi.spyOn(actor.tx.pipeline, 'query')
      const plain = vi.spyOn(actor.tx.pipeline.asPool, 'connect')
      await creditAnswer(actor, answered)
      const count = { prepared: prepared.mock.calls.length, plain: plain.mock.calls.length }
      vi.restoreAllMocks()
      return count
    })
    counts.push(statements)
  }
  expect(counts).toEqual([1, 0, 0].map((plain) => ({ prepared: 3, plain })))
})

test('an operator changes amounts, runs an event with a badge, and sees odd days', async () => {
  const world = await startWorld()
  const admin = (given: AdminCommand) => inScope(world.service().core, (scope) => execute(scope, given))
  const act = (wanted: Act) => admin({ act: wanted })
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(40))
  const event = {
    kind: 'plan-event',
    name: 'spring',
    title: 'Spring *sprint*',
    from: '2026-03-02',
    to: '2026-03-02',
    multiplier: 1.5,
    cards: 3,
  } as const
  await act({ kind: 'set-amount', name: 'xp-new-card', amount: 20 })
  await act({ kind: 'set-amount', name: 'cap-lessons', amount: 50 })
  await act(event)
  expect(await admin({ view: 'economy' })).toMatchObject({
    lines: expect.arrayContaining([
      'xp-new-card          20  (default 10)',
      'spring  "Spring *sprint*"  2026-03-02 to 2026-03-02  XP × 1.5, a badge for 3 cards',
    ]),
  })
  for (const [bad, problem] of [
    [{ kind: 'set-amount', name: 'toString', amount: 1 }, 'No amount is called toString'],
    [{ kind: 'set-amount', name: 'xp-review', amount: Number.NaN }, 'whole number'],
    [{ ...event, to: '2026-02-30' }, 'not a day'],
    [{ ...event, to: '2026-03-01' }, 'end after it starts'],
    [{ ...event, multiplier: 50 }, 'multiplier'],
    [{ kind: 'cancel-event', name: 'autumn' }, 'No event'],
  ] as const) {
    expect(await act(bad)).toEqual({ problem: expect.stringContaining(problem) })
  }

  await studies(world, ana, { cards: 4 })
  expect((await storedHabits(world)).xp.map(({ amount }) => amount)).toEqual([30, 30, 15, 0])
  await ana.says('/start')
  expect(ana.sees()).toMatch(/New badge: Spring \*sprint\*.*XP × 1.5/s)

  await world.passes({ days: 1 })
  await act({ kind: 'reset-amount', name: 'xp-review' })
  await studies(world, ana, { cards: 1 })
  expect((await habitOf(world, ana)).xp).toBe(80)

  await studies(world, ana, { cards: 30, thinkingMs: 100 })
  const id = await ana.id()
  expect(await admin({ view: 'flags' })).toEqual({ lines: [`2026-03-03  too-fast  Ana #${id}`] })
  await act({ kind: 'clear-flags', learnerId: id })
  await studies(world, ana, { cards: 1, thinkingMs: 100 })
  expect(await admin({ view: 'flags' })).toEqual({ lines: ['None.'] })
})

test('other subjects award, grant and penalise once a cause, and sum XP between two instants', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const deck = await ben.hasDeck(ANIMALS)
  const from = world.clock.now()
  const post = (cause: string) => ana.acts((actor) => awardXp(actor, { cause, source: 'community', amount: 30 }))
  await studies(world, ben, { cards: 4 })
  world.clock.advance({ minutes: 1 })
  const until = world.clock.now()
  expect(await post('post:1')).toEqual({ xp: 30, lastEarnedAt: null })
  expect(await post('post:1')).toMatchObject({ xp: 0 })
  expect(await post('post:2')).toEqual({ xp: 20, lastEarnedAt: until })
  for (let times = 0; times < 2; times++) await ana.acts((actor) => penalise(actor, 'penalty:1', 10))

  const ids = [await ana.id(), await ben.id()]
  const table = async (range: Parameters<typeof xpTotals>[2]) =>
    (await ana.acts((actor) => xpTotals(actor, ids, range))).map(({ learnerId, xp }) => [learnerId, xp])
  const end = new Date('2027-01-01')
  expect(await table({ from, until: end })).toEqual([
    [ids[1], 40],
    [ids[0], 40],
  ])
  expect(await table({ from, until })).toEqual([[ids[1], 40]])
  expect(await table({ from, until: end, deckIds: [deck.id] })).toEqual([[ids[1], 40]])

  const prize = () =>
    ana.acts((actor) => grant(actor, 'league:1', { coins: 5, freezes: 3, badge: { name: 'cup', title: 'Cup' } }))
  expect([await prize(), await prize()]).toEqual([true, false])
  await ana.acts((actor) => penalise(actor, 'penalty:2', 1000))
  expect(await habitOf(world, ana)).toMatchObject({ xp: 0, coins: 65, gems: 5, freezes: 2, badges: [{ name: 'cup' }] })
})

test('merging two learners joins their streaks and counts once what both were paid for', async () => {
  const world = await startWorld()
  const [ana, twin] = [world.person('Ana'), world.person('Twin')]
  for (const learner of [ana, twin]) await learner.hasDeck(numberedWords(20))
  await studies(world, twin, { cards: 5, rating: 4 })
  await world.passes({ days: 1 })
  for (const learner of [ana, twin]) {
    await studies(world, learner, { cards: 5, rating: 4 })
    await learner.acts((actor) => grant(actor, 'welcome', { coins: 7, badge: { name: 'words-100' } }))
  }
  await twin.acts((actor) => grant(actor, 'gift', { freezes: 1, boosters: 1 }))
  const from = await twin.id()
  await ana.acts((actor) => habitsData.merge(actor, from))

  expect(await habitOf(world, ana)).toMatchObject({
    xp: 15 * 10 + 2 * 20,
    coins: 2 * 10 + 7,
    gems: 5,
    freezes: 1,
    boosters: 1,
    streak: 2,
    badges: [{ name: 'words-100' }],
    counts: { words: 15, quests: 2, 'month-2026-03': 2 },
  })
  await studies(world, ana, { cards: 1 })
  await expectTotalsToMatchLedgers(world)
  expect((await ana.acts(habitsData.export)).mastery).toHaveLength(2)
})

test('a merge passes neither a day’s cap nor the most boosters that can be held', async () => {
  const world = await startWorld()
  const [ana, twin] = [world.person('Ana'), world.person('Twin')]
  await ana.acts((actor) => setAmount(actor, 'cap-lessons', 45))
  for (const learner of [ana, twin]) {
    await learner.hasDeck(numberedWords(20))
    await learner.acts((actor) => grant(actor, 'gift', { boosters: 7 }))
  }
  await twin.acts(startBooster)
  for (const learner of [ana, twin]) await studies(world, learner, { cards: 3, rating: 4 })
  const from = await twin.id()
  await ana.acts((actor) => habitsData.merge(actor, from))
  expect(await habitOf(world, ana)).toMatchObject({ xp: 30 + 15 * 2, boosters: 10, gems: 3 * 5 })
})

test('a merge forgives a reward that both had spent', async () => {
  const world = await startWorld()
  const [ana, twin] = [world.person('Ana'), world.person('Twin')]
  for (const learner of [ana, twin]) {
    await learner.acts(async (actor) => {
      const offer = offerOf(await todaysProgress(actor), 'freeze')
      await grant(actor, 'gift', { coins: offer.price })
      expect(await buy(actor, offer)).toBe('bought')
    })
  }
  const from = await twin.id()
  await ana.acts((actor) => habitsData.merge(actor, from))
  expect(await habitOf(world, ana)).toMatchObject({ coins: 0, freezes: 2 })
})

test('an undo after a penalty leaves XP at zero, and the card does not pay again', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(20))
  await ana.says('/review')
  await ana.grades('Easy')
  await ana.acts((actor) => penalise(actor, 'penalty', 10))
  await ana.taps('Undo')
  expect((await habitOf(world, ana)).xp).toBe(0)
  await ana.taps('Easy')
  expect((await habitOf(world, ana)).xp).toBe(0)
  await expectTotalsToMatchLedgers(world)
})
