import { expect, test } from 'vitest'
import { ANIMALS, answerTo, numberedWords } from '../words.ts'
import { startWorld, type World } from '../world.ts'

const memories = (world: World) =>
  world.db.selectFrom('memories').selectAll().orderBy('noteId').orderBy('slot').execute()
const ratings = async (world: World) =>
  (await world.db.selectFrom('reviews').select('rating').orderBy('id').execute()).map((row) => row.rating)

test('a round shows each grade’s interval, brings a miss back, survives a restart, and ends with the accuracy', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 3))
  await ana.says('/start')
  expect(ana.sees()).toContain('0 due · 3 new')
  await ana.taps('Review')
  expect(ana.sees()).toContain('der Hund')
  expect(ana.sees()).not.toContain('dog')

  await ana.taps('Show answer')
  expect(ana.sees()).toContain('→ dog')
  expect(ana.buttons().slice(0, 3)).toEqual(['Again · 1 min', 'Hard · 6 min', 'Good · 10 min'])
  const promisedDays = Number(/\d+/.exec(ana.buttons()[3] ?? ''))
  await ana.taps('Easy')
  expect((await memories(world))[0]?.dueAt).toEqual(new Date(Date.UTC(2026, 2, 2 + promisedDays, 4)))

  await ana.grades('Again')
  await world.restart()
  await ana.says('/review')
  expect(ana.sees()).toContain('das Pferd')
  await ana.grades('Good')
  expect(ana.sees()).toMatch(/once more.*\n\ndie Katze/)
  await ana.grades('Again', 'Good')

  expect(ana.sees()).toContain('2 of 3 right on the first try (66%)')
  expect(ana.sees()).toMatch(/complete 🎉.*met or missed come back in 1 min, if you want another go/s)
  expect(await ratings(world), 'repairs are not reviews').toEqual([4, 1, 3])

  await ana.says('/start')
  expect(ana.sees(), 'a learning step is not beside “all caught up”').toContain(
    '0 due · 0 new\nCards that you’ve just met',
  )
  await ana.taps('Practise')
  expect(ana.buttons().slice(0, 2)).toEqual(['All 3', '⏱ 2 min'])
  await world.passes({ minutes: 2 })
  await ana.says('/review')
  await ana.grades('Again')
  await world.passes({ minutes: 2 })
  await ana.grades('Good')
  expect(ana.sees()).toMatch(/Round complete\nNone right on the first try this time.*missed are ready, if you want/s)
})

test('Good tapped twice, replayed, or tapped on yesterday’s message is one review', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(ANIMALS)
  await ana.says('/review')
  await ana.taps('Show answer')
  const revealed = ana.latest()
  const good = revealed.buttons.find(({ label }) => label.startsWith('Good'))?.payload ?? ''

  await ben.says('/start')
  await ben.forges(good)
  expect(ben.lastToast()).toContain('isn’t yours')
  expect(await ratings(world)).toEqual([])

  await Promise.all([1, 2].map(() => world.handled(() => ana.user.press(revealed, good))))
  await ana.isRedelivered()
  expect(ana.sees()).toContain('die Katze')
  await world.passes({ days: 1 })
  await ana.says('/review')
  await ana.taps('Good', revealed)
  expect(await ratings(world)).toEqual([3])
})

test('Easy, then undo, leaves the memory as it was, and the log keeps both', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 1))
  await ana.says('/review')
  await ana.grades('Good')
  await world.passes({ days: 1 })
  const before = await memories(world)

  await ana.says('/review')
  await ana.grades('Easy')
  expect(await memories(world)).not.toEqual(before)
  await ana.says('/undo')
  expect(ana.sees()).toContain('→ dog')
  expect(await memories(world)).toEqual(before)
  await ana.says('/undo')
  expect(ana.sees()).toContain('no answer that I can take back')
  const log = await world.db.selectFrom('memoryLog').select('change').orderBy('id').execute()
  expect(log.map((entry) => entry.change)).toEqual(['review', 'review', 'undo'])
  expect(await ratings(world)).toEqual([3])
})

test('the day’s allowance holds past UTC midnight in Los Angeles, and can be changed', async () => {
  const world = await startWorld({ at: '2026-03-02T23:00:00Z' })
  const ana = world.person('Ana', { timeZone: 'America/Los_Angeles' })
  await ana.hasDeck(numberedWords(20))
  await ana.says('/start')
  expect(ana.sees()).toContain('15 new')
  await ana.says('/settings')
  await ana.taps('Daily limits')
  await ana.fills({ 'New cards a day': 'two' })
  expect(ana.sees()).toContain('should be a whole number from 0 to 9,999')
  await ana.fills({ 'New cards a day': '2' })
  await ana.says('/review')
  await ana.grades('Easy', 'Easy')

  await world.passes('2026-03-03T00:30:00Z')
  await ana.says('/review')
  expect(ana.sees()).toContain('Nothing to review')
  await world.passes('2026-03-03T12:00:00Z')
  await ana.says('/start')
  expect(ana.sees()).toContain('0 due · 2 new')
})

test('with a backlog the shakiest card comes first, fewer new cards are proposed, and a size goes past the limit', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(40))
  await ana.says('/review 7')
  await ana.grades('Easy', 'Easy', 'Easy', 'Hard', 'Easy', 'Easy', 'Easy')
  await ana.says('/settings')
  await ana.taps('Daily limits')
  await ana.fills({ 'Reviews a day': '1' })
  await world.passes({ days: 30 })

  await ana.says('/start')
  expect(ana.sees()).toContain('1 due · 13 new')
  expect(ana.sees()).toContain('6 more are due')
  await ana.says('/review')
  expect(ana.sees()).toContain('Wort 4')
  await ana.says('/start')
  await ana.taps('Practise')
  await ana.taps('30')
  expect(ana.sees()).toContain('30 cards')
})

test('both directions of a note, or two of its gaps, are asked a day apart', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(['der Hund - dog', { front: '{{c1::Lima}} is in {{c2::Peru}}', back: '' }], { directions: 'both' })
  const asked = async () => {
    await ana.says('/review')
    const prompts = []
    while (ana.canTap('Show answer')) {
      prompts.push(ana.sees().split('\n').at(-1))
      await ana.grades('Easy')
    }
    return prompts
  }
  expect(await asked()).toEqual(['der Hund', '[…] is in Peru'])
  expect(await asked()).toEqual([])
  await world.passes({ days: 1 })
  expect(await asked()).toEqual(['dog', 'Lima is in […]'])

  await world.passes({ days: 30 })
  const [first, second] = [await asked(), await asked()]
  await world.passes({ days: 1 })
  expect([first.length, second.length, (await asked()).length]).toEqual([2, 0, 2])
})

test('the estimate is learned from the learner’s pace, breaks are not counted, and a time box ends the round', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(30))
  await ana.says('/review 6')
  expect(ana.sees()).toContain('6 cards, about 1 min')
  for (let card = 0; card < 6; card++) {
    await world.passes(card === 2 ? { hours: 1 } : { seconds: 34 })
    await ana.grades('Easy')
  }
  expect(ana.sees()).toContain('That took 4 min.')

  await ana.says('/review')
  expect(ana.sees()).toContain('9 cards, about 6 min')
  await ana.says('/review 1m')
  expect(ana.sees()).toContain('1 min left')
  for (const _ of [1, 2]) {
    await world.passes({ seconds: 34 })
    await ana.grades('Easy')
  }
  expect(ana.sees()).toContain('Round complete')
  expect(await ratings(world)).toHaveLength(8)
})

test('a hint caps the grade at Hard, and a card can be edited, put off or retired where it is asked', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 4))
  await ana.says('/review')
  await ana.taps('Hint')
  expect(ana.sees()).toContain('d__ · 3 letters')
  await ana.taps('Show answer')
  expect(ana.canTap('Good')).toBe(false)
  await ana.forges((ana.latest().buttons[1]?.payload ?? '').replace(/2$/, '4'))
  expect(await ratings(world)).toEqual([2])

  await ana.taps('More')
  await ana.taps('Edit')
  await ana.fills({ Front: 'der Kater' })
  expect(ana.sees()).toContain('der Kater')
  await ana.taps('More')
  await ana.taps('In 7 days')
  expect(ana.sees()).toContain('das Pferd')
  await ana.taps('More')
  await ana.taps('Mark as learned')
  await ana.says('/cancel')
  expect(ana.sees()).toContain('Round stopped')

  await world.passes({ days: 6 })
  await ana.says('/start')
  expect(ana.sees()).toContain('1 due · 1 new')
  await world.passes({ days: 1 })
  await ana.says('/start')
  expect(ana.sees()).toContain('2 due · 1 new')
})

test('a card is flagged at its eighth lapse, with an offer to rewrite it', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.says('/review')
  await ana.grades('Easy', 'Easy')
  await world.db
    .updateTable('memories')
    .set((row) => ({ lapses: row('noteId', '+', 5 as never) }))
    .execute()
  await world.passes({ days: 30 })
  await ana.says('/review')
  await ana.grades('Again')
  expect(ana.sees()).not.toContain('keeps slipping')
  await ana.grades('Again')
  expect(ana.sees()).toContain('keeps slipping')
  await ana.taps('Rewrite it')
  await ana.fills({ Example: 'Die Katze schläft.' })
  await ana.grades('Good')
  await ana.taps('Show answer')
  expect(ana.sees()).toContain('Die Katze schläft.')
})

test('a test gives no help and its marks at the end; neither it nor weak words moves a card that is not due', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 4))
  await ana.says('/review weak')
  expect(ana.sees()).toContain('no weak words yet')
  await ana.says('/review')
  await ana.grades('Easy', 'Hard', 'Easy', 'Easy')
  const before = await memories(world)

  await ana.says('/review test')
  for (let card = 0; card < 4; card++) {
    expect([ana.canTap('Hint'), /✅|❌/.test(ana.sees())]).toEqual([false, false])
    const right = answerTo(ana.sees(), ANIMALS)
    await ana.taps(right === 'dog' ? 'cat' : right)
  }
  expect(ana.sees()).toMatch(/3 of 4 right.*\n\nWorth another look:\n❌ der Hund — dog/)

  await ana.says('/review weak')
  expect(ana.sees()).toMatch(/1\/1.*\n\ndie Katze/)
  await ana.grades('Good')
  expect(await memories(world)).toEqual(before)
})

test('a card deleted in mid-round is passed over, and a flood of taps is slowed', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.says('/review')
  await ana.taps('Show answer')
  await world.db
    .updateTable('notes')
    .set({ deletedAt: world.clock.now() })
    .where('id', '=', noteIds[0] as never)
    .execute()
  await ana.taps('Good')
  expect(ana.sees()).toContain('die Katze')
  expect(await ratings(world)).toEqual([])

  world.clock.advance({ seconds: 5 })
  for (let tap = 0; tap < 22; tap++) await world.handled(() => ana.user.press(ana.latest(), 'go:help'))
  expect(ana.user.toasts().filter((toast) => toast.includes('too fast'))).toHaveLength(2)
})
