import { expect, test } from 'vitest'
import { questionOverdue } from '../../core/alarms/job-kinds.ts'
import { sweepAlarms } from '../../core/alarms/sweep.ts'
import { changeTimeZone } from '../../core/flows/change-time-zone.ts'
import { notify } from '../../core/learners/outbox.ts'
import { storedHabits } from '../habits/study.ts'
import { ANIMALS, answerTo } from '../words.ts'
import { type Learner, PLATFORMS, startWorld, type World } from '../world.ts'

const rings = (world: World) => world.db.selectFrom('alarmRings').selectAll().orderBy('id').execute()
const ratings = async (world: World) =>
  (await world.db.selectFrom('reviews').select('rating').orderBy('id').execute()).map((row) => row.rating)
const answers = (learner: Learner) => learner.taps(answerTo(learner.sees(), ANIMALS))
const misses = (learner: Learner) =>
  learner.taps(learner.buttons().find((label) => label !== answerTo(learner.sees(), ANIMALS)) ?? '')

test.each(PLATFORMS)('on %s, an alarm rings, is snoozed, and stops after three right answers', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/alarm 07:00 Gym')
  expect(ana.sees()).toContain('Rings on Tue, Mar 3 at 07:00, in 22 h')
  expect(ana.sees()).toContain('can’t override a muted phone')
  expect(ana.sees()).toContain('assuming your time zone is UTC')

  await world.passes('2026-03-03T07:00:00Z')
  expect(ana.sees()).toMatch(/07:00 · Gym\nTime to get up! 3 right answers/)
  const ringing = ana.latest()
  await ana.taps('Snooze 5 min')
  await ana.forges(ringing.buttons.find(({ label }) => label.startsWith('Snooze'))?.payload ?? '')
  await world.passes({ minutes: 4 })
  expect(ana.sees()).toContain('Snoozed until 07:05')

  await world.passes({ minutes: 2 })
  await ana.taps('Start the quiz')
  expect(ana.buttons().slice(4)).toEqual(['Snooze 5 min', 'Give up'])
  await misses(ana)
  for (let right = 0; right < 3; right++) await answers(ana)
  expect(ana.sees()).toContain('6 min late · 1 snooze · 87 points\n3 right, 1 wrong\nWake-up score: 87 of 100')
  expect(await ratings(world)).toEqual([1, 3, 3, 3])

  await world.passes({ days: 1 })
  expect(await rings(world), 'it was set to ring once').toMatchObject([{ outcome: 'passed' }])
})

test('a time-out counts as wrong but moves no card, and a sleeper is rung a bounded number of times', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/alarm in 10m')
  await world.passes({ minutes: 10 })
  await world.passes({ seconds: 90 })
  await ana.taps('Start the quiz')
  await world.passes({ seconds: 10 })
  await answers(ana)
  expect(ana.sees(), 'the clock started with the question').toContain('1 of 3 right')

  const earned = await storedHabits(world)
  world.clock.advance({ seconds: 15 })
  await answers(ana)
  expect(await storedHabits(world), 'a late answer earns nothing').toEqual(earned)
  expect(ana.sees(), 'a right answer that comes late').toMatch(/Time ran out.*\n\n.*1 of 3 right/)
  await answers(ana)

  const { id: roundId, step } = await world.db.selectFrom('rounds').selectAll().executeTakeFirstOrThrow()
  await world.restart()
  await world.passes({ seconds: 17 })
  const next = ana.sees()
  expect(next).toMatch(/Time ran out.*\n\n.*2 of 3 right/)
  const ringId = (await rings(world))[0]?.id ?? 0
  await ana.acts((actor) => notify(actor, { learnerId: actor.learner.id }, questionOverdue, { ringId, roundId, step }))
  await world.passes({ seconds: 10 })
  expect(ana.sees(), 'a second try at the send').toBe(next)

  await world.passes({ seconds: 17 })
  expect(ana.sees()).toContain('1 right answer turns me off')
  const sent = ana.messages().length
  await world.passes({ seconds: 100 })
  expect(ana.messages()).toHaveLength(sent)
  for (let wait = 0; wait < 12; wait++) await world.passes({ minutes: 2 })
  expect(ana.messages()).toHaveLength(sent + 10)
  expect(ana.sees()).toContain('last call')
  expect(await rings(world)).toMatchObject([{ outcome: 'missed', rightAnswers: 2, wrongAnswers: 3 }])
  expect(await ratings(world)).toEqual([3, 3])
})

test('chosen cards come due first, then new, then hardest, and go round again', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/review')
  await ana.grades('Easy', 'Again', 'Easy')
  const stay = { dueAt: new Date('2026-04-01'), reviewedAt: new Date('2026-03-01') }
  await world.db.updateTable('memories').set(stay).execute()
  await world.db
    .updateTable('memories')
    .set({ dueAt: new Date('2026-03-02') })
    .where('noteId', '=', (eb) => eb.selectFrom('notes').select('id').where('back', '=', 'horse'))
    .execute()

  await ana.says('/alarm in 1m')
  await ana.taps('Quiz & snooze')
  await ana.fills({ 'Right answers needed': '101' })
  expect(ana.sees()).toContain('from 0 to 100')
  await ana.fills({ 'Right answers needed': '5', 'Snooze, in minutes': 'off' })
  await ana.taps('Cards')
  await ana.taps('1')
  expect(ana.sees()).toContain('From 1 chosen deck')
  await ana.taps('Pick cards from German')
  for (const number of ['1', '2', '3', '6']) await ana.taps(number)
  expect(ana.sees()).toContain('From 4 chosen cards')

  await world.passes({ minutes: 1 })
  expect(ana.buttons()).toEqual(['Start the quiz', 'Give up'])
  await ana.forges(`al.zz:${(await rings(world))[0]?.id}:0`)
  expect(ana.lastToast()).toContain('no snooze')
  await ana.taps('Start the quiz')
  const asked = []
  for (let right = 0; right < 5; right++) {
    asked.push(answerTo(ana.sees(), ANIMALS))
    await answers(ana)
  }
  expect(asked).toEqual(['horse', 'fish', 'cat', 'dog', 'horse'])
  expect(ana.sees()).toContain('You’re up!')
  expect((await ratings(world)).slice(3), 'only the due card and the new one').toEqual([3, 3])
})

test('a repeating alarm rings once on the night the clocks go back, and follows a change of zone', async () => {
  const world = await startWorld({ at: '2026-10-31T12:00:00Z' })
  const ana = world.person('Ana')
  await ana.acts((actor) => changeTimeZone(actor, 'America/New_York'))
  await ana.says('/alarm')
  await ana.taps('New alarm')
  await ana.fills({ Time: '1:30 am', Label: '*Night* <b>shift</b>' })
  await ana.taps('Quiz & snooze')
  await ana.fills({ 'Right answers needed': '0' })
  await ana.taps('Days')
  await ana.taps('Every day')
  await ana.taps('Days')
  await ana.taps('✓ Mon')
  expect(ana.sees()).toContain('Tue, Wed, Thu, Fri, Sat, Sun')

  world.clock.set('2026-11-01T05:30:00Z')
  await Promise.all([sweepAlarms(world.service().core), sweepAlarms(world.service().core)])
  await world.untilIdle()
  expect(ana.sees()).toContain('01:30 · *Night* <b>shift</b>')
  await ana.taps('I’m up')
  await world.passes('2026-11-01T06:30:00Z')
  await world.passes('2026-11-02T06:30:00Z')
  expect(await rings(world)).toHaveLength(1)

  await ana.acts((actor) => changeTimeZone(actor, 'Asia/Kolkata'))
  await world.passes('2026-11-02T20:00:00Z')
  await ana.taps('Give up')
  await ana.taps('History')
  expect(ana.sees()).toMatch(/score: 50 of 100.*Gave up · 0 points.*On time · 100 points/s)

  await world.passes('2026-11-05T20:10:00Z')
  await ana.taps('I’m up')
  expect(ana.sees(), 'after an outage, only today’s ring is made').toContain('10 min late')
  await world.passes('2026-11-07T03:00:00Z')
  expect(await rings(world), 'and none that is hours late').toHaveLength(3)
})

test('an alarm that is off or deleted never rings, even with its message queued, and is nobody else’s', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.says('/alarm tomorrowish')
  expect(ana.sees()).toContain('couldn’t read that time')
  await ana.says('/alarm 10:00')
  await ana.says('/alarm 10:00')
  await ana.taps('Turn off')
  await world.passes('2026-03-02T10:00:00Z')
  await ana.taps('Turn on')
  const payloads = ana.latest().buttons.flatMap(({ payload = '' }) => (/^\??al\./.test(payload) ? [payload] : []))
  const alarms = await world.db.selectFrom('alarms').selectAll().execute()
  expect(alarms).toHaveLength(1)
  await ben.says('/start')
  await ana.taps('Delete')

  world.clock.set('2026-03-03T09:00:00Z')
  for (const payload of [...payloads, `al.del!:${alarms[0]?.id}`, `al.make:${alarms[0]?.id}:0`])
    await ben.forges(payload)
  expect(new Set(ben.user.toasts())).toEqual(new Set(['That’s no longer there, or it isn’t yours.']))
  expect(await world.db.selectFrom('alarms').selectAll().execute()).toEqual(alarms)

  world.clock.set('2026-03-03T10:00:00Z')
  await sweepAlarms(world.service().core)
  await ana.taps('Yes, delete')
  await world.passes({ minutes: 3 })
  expect(ana.messages().filter(({ text }) => text.includes('Time to get up'))).toEqual([])
  const [ring] = await rings(world)
  expect(ring).toMatchObject({ outcome: 'gave-up', alarmId: null })
  await ben.forges(`al.up:${ring?.id}`)
  expect(ben.user.toasts()).toHaveLength(payloads.length + 3)
})

test('the list sets a short wait in one tap, says when the next alarm rings, switches each, and counts those passed', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { timeZone: 'UTC' })
  await ana.says('/alarm weekdays 6:30')
  expect(ana.sees()).toMatch(/Rings on Tue, Mar 3 at 06:30[\s\S]*Weekdays/)
  await ana.says('/alarm')
  expect(ana.sees()).toContain('Next alarm in 21 h 30 min')
  await ana.taps('🔔 06:30')
  expect(ana.sees()).toContain('🔕 06:30 · off')
  expect(ana.sees()).not.toContain('Next alarm')

  const wakes = async (wait: number, label: string) => {
    await ana.says('/alarm')
    await ana.taps(`+${wait} min`)
    await world.passes({ minutes: wait })
    await ana.taps(label)
    await ana.says('/alarm')
  }
  await wakes(5, 'Give up')
  expect(ana.sees()).not.toContain('in a row')
  await wakes(10, 'Start the quiz')
  await wakes(30, 'Start the quiz')
  expect(ana.sees()).toContain('Alarms passed in a row: 2')

  for (const hour of [20, 21, 22]) await ana.says(`/alarm ${hour}:00`)
  await ana.says('/alarm')
  await ana.taps('Next')
  await ana.taps('🔔 22:00')
  expect(ana.sees()).toContain('🔕 22:00')
})
