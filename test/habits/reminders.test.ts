import { expect, test } from 'vitest'
import { setReminder } from '../../core/habits/reminders/settings.ts'
import { sweepReminders } from '../../core/habits/reminders/sweep.ts'
import { addDays } from '../../core/learners/days.ts'
import { ANIMALS, answerTo, numberedWords } from '../words.ts'
import { startWorld, type World } from '../world.ts'
import { streakOf, studies, unasked } from './study.ts'

async function reminded(world: World, name: string, hours: number[], words = ANIMALS) {
  const learner = world.person(name, { timeZone: 'UTC' })
  await learner.says('/start')
  await learner.hasDeck(words)
  for (const hour of hours) await learner.acts((actor) => setReminder(actor, hour * 60))
  return learner
}

test('a learner picks two times, weekdays and quiet hours, and each is kept to', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await studies(world, ana)
  await ana.says('/reminders')
  await ana.taps('Pick a time')
  await ana.fills({
    [ana
      .sees()
      .split('\n')
      .find((line) => /city/i.test(line)) ?? '']: 'London',
  })
  await ana.taps('18:00')
  await ana.says('/reminders')
  await ana.taps('07:00')
  expect(ana.sees()).toContain('at 07:00 and 18:00')
  await ana.taps('Choose days')
  await ana.taps('Tue')
  await ana.taps('Back')
  await ana.taps('Quiet hours')
  await ana.fills({ From: '10 pm', Until: '7:30' })
  expect(ana.sees()).toContain('07:00 is within your quiet hours')

  const sentAt = async (instant: string) => (await unasked(ana, () => world.passes(`2026-03-0${instant}Z`))).length
  const times = ['2T18:00', '3T07:00', '3T18:00', '4T07:00', '4T18:00']
  const sent = []
  for (const time of times) sent.push(await sentAt(time))
  // On the first evening she has done the day's work.
  expect(sent).toEqual([0, 0, 0, 0, 1])
  expect(ana.sees()).toContain('6 cards are due')
  await ana.taps('Turn off reminders')
  expect(await sentAt('5T18:00')).toBe(0)
})

test('a reminder says the most useful thing and carries a question, or is not sent', async () => {
  const world = await startWorld()
  const words = numberedWords(10)
  const ana = await reminded(world, 'Ana', [8, 18], words)
  const at = (instant: string) => unasked(ana, () => world.passes(`2026-03-0${instant}Z`))
  await studies(world, ana, { cards: 4, rating: 4 })
  expect(await at('2T18:00')).toEqual([expect.stringContaining('Nearly there: Learn 5 new cards · 4/5')])
  await ana.taps(answerTo(ana.sees(), words))
  expect(ana.sees()).toContain('Quest done')
  await ana.taps('Stop')

  await world.passes('2026-03-03T07:00Z')
  await studies(world, ana, { rating: 4 })
  expect([...(await at('3T08:00')), ...(await at('4T08:00'))]).toEqual([])
  expect(await at('4T18:00')).toEqual([expect.stringContaining('One answer keeps your 2-day streak going')])
  expect(ana.sees()).not.toContain('due')
  await ana.taps(answerTo(ana.sees(), words))
  expect(await streakOf(ana)).toBe(3)

  const ben = await reminded(world, 'Ben', [8])
  await studies(world, ben, { rating: 4 })
  expect(await unasked(ben, () => world.passes('2026-03-05T08:00Z'))).toEqual([])
})

test('ignored reminders thin out and stop, saying so, however often each is tried, and return with the learner', async () => {
  const world = await startWorld()
  const ana = await reminded(world, 'Ana', [18])
  await studies(world, ana)
  const sent = new Map<number, string>()
  for (const day of [2, 3, 4, 5, 7, 8, 9, 11, 14, 17]) {
    if (day === 5) world.rig().failSends({ kind: 'unavailable' })
    const [text] = await unasked(ana, async () => {
      await world.passes(`${addDays('2026-02-28', day)}T18:00Z`)
      if (day === 5) await world.passes({ seconds: 10 })
    })
    if (text) sent.set(day, text)
  }
  expect([...sent.keys()]).toEqual([3, 4, 5, 8, 11, 14])
  expect(sent.get(5)).toContain('write less often')
  expect(sent.get(14)).toContain('my last reminder')
  await ana.says('/start')
  expect(await unasked(ana, () => world.passes({ days: 1 }))).toHaveLength(1)
})

test('overlapping sweeps queue one reminder each, and none for a suspended or unreachable learner', async () => {
  const world = await startWorld()
  const ids = []
  for (const name of ['Ana', 'Ben', 'Cleo']) ids.push(await (await reminded(world, name, [18])).id())
  const [ana, ben = null, cleo = null] = ids
  await world.db
    .updateTable('learners')
    .set({ suspendedUntil: new Date('2027-01-01') })
    .where('id', '=', ben)
    .execute()
  await world.db.updateTable('accounts').set({ pausedAt: world.clock.now() }).where('learnerId', '=', cleo).execute()
  world.clock.set('2026-03-09T18:00:30Z')
  const { core } = world.service()
  await Promise.all([sweepReminders(core), sweepReminders(core)])
  expect(await world.db.selectFrom('outbox').select(['learnerId', 'data']).execute()).toEqual([
    { learnerId: ana, data: { day: '2026-03-09', slot: 'evening' } },
  ])
})
