import { expect, test } from 'vitest'
import { answerQuestion } from '../../core/flows/play-round.ts'
import { hasWorkToday } from '../../core/habits/days-work.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { LEARNED_FROM, REVIEWS_LEARNED } from '../../core/scheduling/learned.ts'
import { forecastOf } from '../../core/scheduling/queues.ts'
import { assignExam, examStandings, withdrawExams } from '../../core/study/exams/set-work.ts'
import { amendRound, openRounds } from '../../core/study/round-store.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'

const percentIn = (text: string, line: RegExp) => Number(line.exec(text)?.[1])

/** Plays the open round out in one transaction, ten seconds a card, missing every `missEvery`th answer. */
function playsOut(world: World, learner: Learner, missEvery = Number.POSITIVE_INFINITY) {
  return learner.acts(async (actor) => {
    let [round] = await openRounds(actor)
    let answers = 0
    while (!round.endedAt) {
      world.clock.advance({ seconds: 10 })
      const later = { ...actor, now: world.clock.now() }
      const rating = ++answers % missEvery === 0 ? 1 : 3
      ;({ round } = await answerQuestion(later, round, { kind: 'reveal' }))
      ;({ round } = await answerQuestion(later, round, { kind: 'grade', rating }))
    }
    return answers
  })
}

test('an exam is forecast, planned each day past the limits, planned again after a missed day, and leaves no pile', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(45), { name: 'Biology' })
  await ana.says('/exam in 3 days')
  expect(ana.sees()).toContain('Thursday, March 5 · in 3 days')
  const [five, ten] = [5, 10].map((minutes) =>
    percentIn(ana.sees(), RegExp(`^${minutes} min a day: about (\\d+)%`, 'm')),
  )
  expect([five < ten, ten > 85, ana.sees().includes('too short')]).toEqual([true, true, false])
  await ana.says('/start')
  expect(ana.sees(), 'nothing changes until an amount is chosen').toContain('0 due · 15 new')

  await ana.says('/exam Biology 5 March')
  await ana.taps('5 min')
  await ana.says('/start')
  expect(ana.sees()).toContain(`Biology: in 3 days · about ${five}%\nThat’s what you’d recall on the day, if you keep`)
  await ana.taps('Study Biology · 5 min')
  expect(ana.sees()).toContain('1/30')
  await ana.grades('Again')
  expect(ana.sees(), 'the repeat takes the place of a card').toContain('2/30')
  await ana.taps('Undo')
  expect(ana.buttons().slice(0, 4), 'the plan, and no interval, brings a card back').toEqual([
    'Again',
    'Hard',
    'Good',
    'Easy',
  ])
  await ana.taps('Good')
  expect(await ana.acts(hasWorkToday)).toBe(true)
  expect(await playsOut(world, ana, 5)).toBe(29)
  const logged = await world.db.selectFrom('reviews').select(['source', 'noteId']).execute()
  expect(logged.map(({ source }) => source)).toEqual(Array(30).fill('exam'))
  expect(new Set(logged.map(({ noteId }) => noteId)).size).toBe(25)
  await world.passes({ minutes: 30 })
  expect(await ana.acts(hasWorkToday)).toBe(false)
  await ana.says('/review')
  expect(ana.sees()).toContain('Nothing to review')
  const planned = percentIn(ana.sees(), /in 3 days · about (\d+)%/)

  await world.passes({ days: 2 })
  await ana.says('/start')
  expect(percentIn(ana.sees(), /tomorrow · about (\d+)%/)).toBeLessThan(planned)
  await ana.says('/review')
  expect(ana.sees(), 'cards never met come first').toContain('Wort 26')
  await playsOut(world, ana)
  await ana.says('/exam')
  expect(ana.sees()).toContain('Cards met: 45 of 45')
  await world.passes({ days: 1 })
  await ana.says('/start')
  expect(ana.sees()).toContain('Biology: today')

  await world.passes({ days: 1 })
  await ana.says('/start')
  expect(ana.sees()).toMatch(/The plan for “Biology” has ended.*Today\n1[01] due · 0 new/s)
  const { counts } = await ana.acts((actor) => forecastOf(actor))
  expect([Math.max(...counts) <= 11, counts.reduce((a, b) => a + b)]).toEqual([true, 45])
  expect(await world.db.selectFrom('exams').select('id').execute()).toEqual([])
})

test('exams run side by side, say when time is short, refuse bad dates, and are their owner’s alone', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(numberedWords(400), { name: 'Unit 3' })
  await ana.hasDeck([...ANIMALS, { front: 'das Brot', back: 'bread', tags: ['food'] }], { name: 'Tiere' })
  for (const [typed, told] of Object.entries({
    '/exam Tiere 1 March 2020': 'has passed',
    '/exam in 400 days': 'a year ahead',
    '/exam soonish': 'no date or deck in “soonish”',
    '/exam Physics tomorrow': 'no deck called “Physics”',
  })) {
    await ana.says(typed)
    expect(ana.sees()).toContain(told)
  }
  await ana.says('/exam tomorrow')
  await ana.taps('Unit 3')
  expect(ana.sees()).toMatch(/too short to learn it all, even at 60 min a day\. Cards you wouldn’t get to: 175\./)
  await ana.taps('10 min')
  await ana.says('/exam #food')
  await ana.taps('Another date')
  await ana.fills({ 'When is it?': 'Friday' })
  await ana.taps('5 min')
  const stolen = ana.latest().buttons[0].payload
  await ana.says('/start')
  expect(ana.sees()).toMatch(
    /Unit 3: tomorrow · about \d+%\n.*#food: in 4 days · about \d+%\nThat’s what.*\n0 due · 6 new/,
  )
  expect(ana.buttons()).toEqual(['Study Unit 3 · 10 min', 'Add cards', 'Exams', 'Learn', 'Decks', 'Practise', 'More'])
  await ana.says('/review #food')
  await ana.grades('Good')
  expect(ana.buttons()).toContain('Study Unit 3 · 10 min')
  await ben.says('/start')
  await ben.forges(stolen)
  expect(ben.lastToast()).toContain('isn’t yours')

  await ana.says('/decks Unit 3')
  await ana.taps('Prepare for an exam')
  await ana.taps('Tomorrow')
  expect(ana.sees(), 'the same cards and day are the same exam').toContain('Cards met: 0 of 400')
  await ana.taps('Stop preparing')
  await ana.taps('Yes, stop')
  await ana.says('/start')
  expect(ana.sees()).toContain('0 due · 15 new')
})

test('set work becomes an exam whose standing can be read, and goes when it is withdrawn', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const deck = await ana.hasDeck(ANIMALS)
  const standing = () => ana.acts(async (actor) => [...(await examStandings(actor, 'w', [actor.learner.id])).values()])
  await ana.acts((actor) => assignExam(actor, 'w', { deckIds: [deck.id], day: '2026-03-12' }))
  expect(await standing()).toMatchObject([{ hasStarted: false, isOnCourse: false, cards: 6, met: 0 }])
  await ana.says('/exam')
  expect(ana.canTap('Change date')).toBe(false)
  await ana.taps('Study German')
  await playsOut(world, ana, 2)
  expect(await standing()).toMatchObject([{ hasStarted: true, isOnCourse: true, met: 6, lastStudied: '2026-03-02' }])
  await world.passes({ days: 4 })
  expect(await standing()).toMatchObject([{ hasStarted: true, isOnCourse: false }])
  await ana.acts((actor) => withdrawExams(actor, 'w'))
  await world.passes({ minutes: 1 })
  await ana.says('/start')
  expect([await standing(), ana.sees()]).toEqual([[], expect.stringContaining('6 due')])

  const setsAgain = () => ana.acts((actor) => assignExam(actor, 'w', { deckIds: [deck.id], day: '2026-06-01' }))
  await setsAgain()
  expect(await standing(), 'her last answer was four days earlier').toMatchObject([{ hasStarted: false }])
  await ana.acts((actor) => withdrawExams(actor, 'w'))
  await ana.says('/review 6')
  await playsOut(world, ana)
  await world.passes({ days: 2 })
  await setsAgain()
  expect(await standing(), 'she was studying it already').toMatchObject([{ hasStarted: true, isOnCourse: true }])
})

test('an exam asks a card that the learned rule has retired, since it can be forgotten by the day', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 1))
  await ana.acts(async (actor) => {
    await setPreference(actor, LEARNED_FROM, 3)
    await setPreference(actor, REVIEWS_LEARNED, false)
  })
  await ana.says('/review')
  await ana.grades('Easy')
  await world.passes({ days: 60 })
  await ana.says('/review')
  expect(ana.sees()).toContain('Nothing to review')
  await ana.says('/exam tomorrow')
  for (const label of ['5 min', 'Study German']) await ana.taps(label)
  expect(ana.sees()).toContain('der Hund')
})

test('a size gives that many cards, decks share the new ones, a lower limit shortens the round, and a cram asks all', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(310), { name: 'Unit 3' })
  await ana.hasDeck(ANIMALS, { name: 'Tiere' })
  await ana.says('/review')
  await ana.grades('Good')
  expect(ana.sees()).toMatch(/2\/15[\s\S]*der Hund/)
  await ana.says('/settings')
  await ana.taps('Daily limits')
  await ana.fills({ 'New cards a day': '3' })
  await ana.says('/review')
  expect(ana.sees()).toMatch(/2\/3\b[\s\S]*der Hund/)
  await playsOut(world, ana)
  for (const [typed, total] of Object.entries({
    Tiere: 2,
    '30': 30,
    'Unit 3 50': 50,
    'unit 3': 1,
    'Tiere 30': 6,
    '4 tiere': 4,
    '400': 316,
    'all Tiere': 6,
    'Unit 3 cram': 310,
  })) {
    await ana.says(`/review ${typed}`)
    expect(ana.sees(), typed).toMatch(RegExp(` 1/${total}\\b`))
  }
  await ana.acts(async (actor) => {
    const [round] = await openRounds(actor)
    amendRound(actor, round, { queue: round.state.queue.slice(0, 1) })
  })
  await ana.grades('Good')
  await ana.taps('Keep going')
  expect(ana.sees()).toMatch(/301\/310[\s\S]*Wort 301/)
})
