import { expect, test } from 'vitest'
import { buy, startBooster } from '../../bots/dialog/features/shop/actions.ts'
import { answerQuestion } from '../../core/flows/play-round.ts'
import { grant } from '../../core/habits/grant.ts'
import { progressOf } from '../../core/habits/quests/deal.ts'
import { openQuests, recordQuestEvent, setQuestEventPossible } from '../../core/habits/quests/today.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { adjustNotes } from '../../core/scheduling/holds.ts'
import { NEW_PER_DAY } from '../../core/scheduling/preferences.ts'
import { ANIMALS, answerTo, numberedWords } from '../words.ts'
import { PLATFORMS, startWorld } from '../world.ts'
import { expectTotalsToMatchLedgers, habitOf, studies } from './study.ts'

test.each(PLATFORMS)('on %s, a quest is started by its button, and its prize rides along', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.says('/start')
  expect(ana.sees()).toContain('0/10 cards')
  await ana.taps('More')
  await ana.taps('Quests')
  expect(ana.sees()).toMatch(/Learn 2 new cards\n.* 0\/2\n.*daily goal\n.*\n.*Answer 4 cards/)
  await ana.taps('Study')
  const messages = ana.messages().length
  await ana.grades('Good', 'Good')
  expect(ana.sees()).toMatch(/Quest done: Learn 2 new cards.*\+40 XP.*1-day streak.*2\/10 cards/s)
  expect(ana.messages()).toHaveLength(messages)

  await ana.says('/quests')
  expect(ana.sees()).toMatch(/2\/4.*Quests of March 2026 · 1\/20/s)
  await ana.taps('Badges')
  expect(ana.sees()).toContain('100 words · 2/100')
  await ana.says('/shop')
  await ana.taps('Freeze')
  expect(ana.lastToast()).toContain('You need 50 more coins')
  await ana.says('/goal')
  await ana.taps('5 min')
  expect(ana.sees()).toContain('0/5 min')
})

test('answers too fast to have been read finish no quest', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.acts(openQuests)
  await studies(world, ana, { cards: 10, rating: 4, thinkingMs: 100 })
  await ana.says('/quests')
  expect(ana.sees()).toMatch(/Daily goal reached.*Answer 4 cards\n.* 0\/4/s)
  expect(await habitOf(world, ana)).toMatchObject({ xp: 0, coins: 0 })
  const { tallies } = await ana.acts(openQuests)
  expect(progressOf({ kind: 'minutes', target: 5, paid: false }, { ...tallies, activeMs: 60_999 })).toBe(0)

  const ben = world.person('Ben')
  await ben.hasDeck(numberedWords(8))
  await ben.says('/play')
  await ben.taps('Speed')
  const round = await world.db
    .selectFrom('rounds')
    .select(['id', 'step'])
    .orderBy('id', 'desc')
    .executeTakeFirstOrThrow()
  await ben.acts((actor) => answerQuestion(actor, round, { kind: 'pick', option: 0 }))
  await world.passes({ minutes: 1 })
  await ben.says('/quests')
  expect(ben.sees()).toMatch(/Play a game.*\n.* 0\/1/)
})

test('quests wait for cards, give way when they become impossible, and a game counts only if played out', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const kinds = async () => (await ana.acts(openQuests)).quests.map(({ kind }) => kind)
  await ana.says('/quests')
  expect(ana.sees()).toContain('once you have cards')
  const words = numberedWords(8)
  const { noteIds } = await ana.hasDeck(words)
  expect((await kinds()).toSorted()).toEqual(['accuracy', 'game', 'learn'])
  await ana.acts((actor) => adjustNotes(actor, noteIds.slice(2), { change: 'postpone', days: 3 }))
  expect((await kinds()).toSorted()).toEqual(['cards', 'goal', 'minutes'])
  await ana.acts((actor) => adjustNotes(actor, noteIds, { change: 'resume' }))
  await ana.acts((actor) => setPreference(actor, NEW_PER_DAY, 0))
  await world.passes({ days: 1 })
  expect((await kinds()).toSorted()).toEqual(['accuracy', 'game', 'goal'])

  await ana.says('/quests')
  await ana.taps('Test me')
  for (let question = 0; question < 5; question++) {
    expect(ana.sees(), 'a test keeps its marks for the end').not.toContain('XP')
    await ana.taps(answerTo(ana.sees(), words))
  }
  expect(ana.sees()).toContain('Quest done: Get 5 quiz questions right')

  await ana.says('/play')
  await ana.taps('Speed')
  await ana.taps(answerTo(ana.sees(), words))
  await ana.taps('Stop')
  expect(ana.sees()).not.toContain('Quest done')
  await ana.says('/play')
  await ana.taps('Speed')
  await ana.taps(answerTo(ana.sees(), words))
  await world.passes({ minutes: 1 })
  await ana.says('/quests')
  expect(ana.sees()).toContain('✅ Play a game')
})

test('the shop sells once for each offer, however many taps come at once, and a booster doubles XP for a while', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(ANIMALS)
  await ana.acts((actor) => grant(actor, 'gift', { coins: 130, gems: 7 }))
  await ana.says('/shop')
  const shop = structuredClone(ana.latest())
  const atOnce = (payloads: string[]) =>
    Promise.all(payloads.map((payload) => world.handled(() => ana.user.press(shop, payload))))
  await atOnce([buy('freeze', 60, 0), buy('freeze', 60, 0), buy('freeze', 60, 0)])
  expect(await habitOf(world, ana)).toMatchObject({ coins: 70, freezes: 1 })
  await atOnce([1, 2, 3, 1, 2, 3].map((purchases) => buy('booster', 5, purchases)))
  expect(await habitOf(world, ana)).toMatchObject({ gems: 2, boosters: 1 })
  await ana.forges(buy('freeze', 0, 2))
  expect(ana.sees()).toContain('out of date')
  await ana.taps('Freeze')
  await ana.taps('Freeze')
  expect(ana.lastToast()).toContain('hold 2 of those at most')

  await ben.says('/shop')
  await ben.forges(startBooster())
  expect(ben.lastToast()).toContain('no booster')

  await ana.taps('Start a booster')
  await studies(world, ana, { cards: 1 })
  await world.passes({ minutes: 30 })
  await studies(world, ana, { cards: 1 })
  expect(await habitOf(world, ana)).toMatchObject({ xp: 20 + 10, boosters: 0, coins: 10 })
  await expectTotalsToMatchLedgers(world)
})

test('a quest from another subject is assigned only to those it is offered to, and its event pays once', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.acts((actor) => setQuestEventPossible(actor, 'group', true))
  const report = async () => (await ana.acts((actor) => recordQuestEvent(actor, 'group'))).xp
  expect([await report(), await report()]).toEqual([20, 0])

  await ana.acts((actor) => setQuestEventPossible(actor, 'group', false))
  world.clock.advance({ days: 1 })
  expect(await report()).toBe(0)
})
