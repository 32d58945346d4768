import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/quiz/actions.ts'
import { creditQuiz } from '../../core/flows/credit-quiz.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { unassignDeck } from '../../core/groups/assign.ts'
import { ban } from '../../core/groups/leaving.ts'
import { quizzesData } from '../../core/quizzes/learner-data.ts'
import { sweepQuizzes } from '../../core/quizzes/live/phases.ts'
import { systemClock } from '../../lib/clock.ts'
import type { RigUser } from '../platforms/rig.ts'
import { startSlackRig } from '../platforms/slack/rig.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { ANIMALS, answerTo } from '../words.ts'
import { PLATFORMS, startWorld, type World } from '../world.ts'
import { messageWith, openQuestion, picks, quizMovesOn, studies } from './quiz-scene.ts'
import { foundGroup, granted } from './scene.ts'

const lastQuiz = (world: World) =>
  world.db.selectFrom('quizzes').selectAll().orderBy('id', 'desc').executeTakeFirstOrThrow()
const answers = (world: World) => world.db.selectFrom('quizAnswers').selectAll().orderBy('answeredAt').execute()

test.each(PLATFORMS)('on %s, a chat plays by button and by typing, and then replays its misses', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const [owner, stranger] = [world.person('Ana'), world.person('Ben')]
  const { room, deckId } = await foundGroup(world, owner)
  const [ana, ben] = [owner.in(room), stranger.in(room)]

  await ana.says('/quiz')
  expect(ana.sees()).toContain('6 questions, answered by button')
  await ana.taps('5 questions')
  await ana.taps('Start the quiz')
  const first = openQuestion(ben)
  await picks(ana, 'right', first)
  await picks(ben, 'wrong', first)
  expect(ben.lastToast()).toBe('Your answer is in. Wait for the reveal!')
  expect(ana.lastToast()).toBe(ben.lastToast())
  await picks(ben, 'right', first)
  expect(ben.lastToast()).toBe('You’ve had your try at this one.')
  expect(openQuestion(ben)).toEqual(first)

  await quizMovesOn(world)
  expect(messageWith(ben, '1/5')).toMatchObject({ id: first.id, text: expect.stringContaining('1 of 2 right') })
  expect(messageWith(ben, '1/5').text).toMatch(/picked by 1\s+🥇 Ana · 900/)
  await quizMovesOn(world)
  await picks(ben, 'right', openQuestion(ben))
  await picks(ana, 'right', openQuestion(ana))
  await ana.taps('Stop the quiz', openQuestion(ana))
  const podium = messageWith(ben, 'Quiz over')
  expect(podium.text).toContain('🥇 Ana · 1,700\n🥈 Ben · 900')
  await ben.taps('My score', podium)
  expect(ben.lastToast()).toBe('Place 2 of 2 · 900 points · 1 of 2 right')

  await ben.taps('Replay the misses (1)', podium)
  expect(answerTo(messageWith(ben, '1/1').text, ANIMALS)).toBe(answerTo(first.text, ANIMALS))
  await ben.taps('Stop the quiz', openQuestion(ben))

  await ana.forges(actions.start(deckId, 'typing', 1), podium)
  for (const [player, slip] of [
    [ana, ''],
    [ben, ' or maybe a tree'],
  ] as const) {
    const question = openQuestion(player)
    const text = answerTo(question.text, ANIMALS).toUpperCase() + slip
    if (question.text.includes('Reply to this message')) await player.says(text)
    else await player.taps('Type', question).then(() => player.fills({ Answer: text }))
  }
  await quizMovesOn(world)
  expect(messageWith(ben, '1 of 2 right').text).toContain('🥇 Ana')
  expect(messageWith(ben, '1 of 2 right').text).not.toContain('tree')
  expect(await answers(world)).toHaveLength(6)
})

test('a due card is reviewed and paid once, after the reveal, across a restart and with two workers', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const { room, deck } = await foundGroup(world, ana, { members: [ben] })
  const dog = deck.noteIds.slice(0, 1)
  await studies(ana, dog)
  await world.passes({ days: 1 })
  await studies(ben, dog)
  const reviews = () =>
    world.db.selectFrom('reviews').select(['learnerId', 'noteId', 'rating']).where('source', '=', 'quiz').execute()
  const xp = () =>
    world.db
      .selectFrom('xpEntries')
      .select(['learnerId', 'source'])
      .where('source', 'in', ['reviews', 'games'])
      .orderBy('learnerId')
      .execute()

  await ana.in(room).says('/quiz')
  await ana.in(room).taps('Start the quiz')
  const question = openQuestion(ana.in(room))
  expect(question.text, 'a card that is due for a member comes first').toContain('der Hund')
  await picks(ana.in(room), 'right', question)
  await ana.isRedelivered()
  await ben.in(room).says('good luck, everyone')
  await ben.in(room).says('Dog')
  const { id, ...running } = await lastQuiz(world)
  await creditQuiz(world.service().core, id)
  expect([await reviews(), await xp()]).toEqual([[], []])
  expect(await ana.acts(quizzesData.export)).toMatchObject({ quizAnswers: [] })
  await cy.in(room).forges(actions.myScore(id), question)
  expect(await lastQuiz(world)).toEqual({ id, ...running })

  await world.restart()
  world.clock.advance({ seconds: 1 })
  await picks(cy.in(room), 'right', question)
  expect(cy.lastToast()).toBe('Time is up for that question.')
  const { core } = world.service()
  await Promise.all([sweepQuizzes(core), sweepQuizzes(core)])
  await Promise.all([creditQuiz(core, id), creditQuiz(core, id), world.untilIdle()])
  expect(await lastQuiz(world)).toMatchObject({ revealed: 1, askedAt: null })
  expect(messageWith(ana.in(room), '1/6').text).toContain('2 of 2 right')
  expect(await reviews()).toEqual([{ learnerId: await ana.id(), noteId: dog[0], rating: 3 }])
  expect(await xp()).toEqual([
    { learnerId: await ana.id(), source: 'reviews' },
    { learnerId: await ben.id(), source: 'games' },
  ])
  expect(await ana.acts(quizzesData.export)).toMatchObject({ quizAnswers: [{ question: 'der Hund', points: 900 }] })

  await quizMovesOn(world, 5)
  expect(messageWith(ana.in(room), 'Quiz over').text).toContain('Nobody is answering')
  expect(await lastQuiz(world)).toMatchObject({ revealed: 3, ending: 'idle' })

  const [benId, cyId] = [await ben.id(), await cy.id()]
  await cy.acts((actor) => quizzesData.merge(actor, benId))
  await ana.acts(eraseLearner)
  expect(await answers(world)).toMatchObject([{ learnerId: cyId }])
  await world.passes({ days: 8 })
  expect(await answers(world)).toEqual([])
})

test('the clock starts when the question reaches the chat, and a question that never does ends the quiz', async () => {
  const world = await startWorld()
  const owner = world.person('Ana')
  const { room } = await foundGroup(world, owner, { rules: { table: 'anonymous' } })
  const ana = owner.in(room)
  await ana.says('/quiz')
  world.rig().failSends({ kind: 'rate-limit', retryAfterSeconds: 40 })
  await ana.taps('Start the quiz')
  await ana.forges(actions.pick((await lastQuiz(world)).id, 0, 0))
  expect(ana.lastToast()).toContain('isn’t open yet')
  await world.passes({ seconds: 37 })
  await picks(ana, 'right', openQuestion(ana))
  expect(await answers(world)).toMatchObject([{ elapsedMs: 3000, points: 900 }])

  while ((await lastQuiz(world)).revealed === 0) await quizMovesOn(world)
  expect(ana.sees()).toContain('🥇 A player · 900')
  world.rig().failSends({ kind: 'rate-limit', retryAfterSeconds: 300 })
  await quizMovesOn(world)
  await world.passes({ minutes: 3 })
  await world.passes({ minutes: 3 })
  expect(ana.sees()).toContain('I couldn’t go on')
  expect(ana.messages().filter(({ text }) => text.includes('2/6'))).toEqual([])
})

test('a quiz keeps to its chat, to the decks that its starter may use and to the rule on who starts it', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const { group, room, deckId } = await foundGroup(world, ana, {
    members: [ben, cy],
    rules: { quizStarters: 'moderators' },
  })
  const diary = await ben.hasDeck(ANIMALS, { name: 'Diary' })
  const lounge = world.rig().group('Lounge', [ben.user])

  await ana.says('/quiz')
  expect(ana.sees()).toContain('played in a group chat')
  await ana.forges(actions.start(deckId, 'buttons', 5))
  expect(ana.lastToast()).toContain('played in a group chat')
  await ana.in(room).says('/quiz Diary')
  expect(ana.in(room).buttons()).toEqual(['German'])
  await ana.in(room).forges(actions.start(diary.id, 'buttons', 5))
  expect(ana.lastToast()).toContain('Only its owner')
  await ana.in(room).taps('German')
  const plan = ana.in(room).latest()
  await ben.in(room).taps('Start the quiz', plan)
  expect(ben.lastToast()).toMatch(/moderator/)
  await ana.in(room).taps('Start the quiz', plan)
  await ana.in(room).taps('Start the quiz', plan)
  expect(ana.lastToast()).toContain('already running')

  const { id } = await lastQuiz(world)
  const cyId = await cy.id()
  await granted(ana.acts((actor) => ban(actor, group.id, cyId)))
  await picks(cy.in(room), 'right', openQuestion(cy.in(room)))
  expect(cy.lastToast()).toContain('banned')
  await ben.in(room).taps('Stop the quiz', openQuestion(ben.in(room)))
  expect(ben.lastToast()).toContain('Only whoever started')
  await granted(ana.acts((actor) => unassignDeck(actor, group.id, deckId)))
  await quizMovesOn(world, 2)
  expect(await lastQuiz(world)).toMatchObject({ id, revealed: 1, ending: 'cut-off' })

  await ana.in(lounge).says('/quiz')
  expect([ana.in(lounge).sees(), ...ana.in(lounge).buttons()].join()).not.toContain('Diary')
  const offer = ana.in(lounge).latest()
  for (const forged of [actions.pick(id, 0, 0), actions.skip(id, 0), actions.replay(id), actions.myScore(id)]) {
    await ana.in(lounge).forges(forged)
    expect(ana.lastToast()).toContain('no longer there')
  }
  if (!ana.in(lounge).canTap('Start the quiz')) await ana.in(lounge).taps(offer.buttons[0]?.label ?? '')
  await ana.in(lounge).taps('Start the quiz')
  await ben.in(lounge).taps('Stop the quiz', openQuestion(ben.in(lounge)))
  expect(await lastQuiz(world)).toMatchObject({ groupId: null, ending: 'stopped' })
  expect(await answers(world)).toEqual([])
})

test.each(['telegram', 'slack'])(
  '200 players on %s cost one send and one edit a question, with rate limits on',
  async (platform) => {
    let time = systemClock
    const clock = { now: () => time.now() }
    const rig = await (platform === 'slack'
      ? startSlackRig({ enforcesTiers: true, clock })
      : startTelegramRig({ rateLimits: true, clock }))
    const writes = () =>
      ('state' in rig ? rig.state.calls : rig.emulator.calls.map(({ method }) => method)).filter((name) =>
        /^(send|edit|chat\.)/.test(name),
      )
    const world = await startWorld({ on: [rig] })
    time = world.clock
    const owner = world.person('Ana')
    const { room, deckId } = await foundGroup(world, owner)
    const ana = owner.in(room)
    const players = Array.from({ length: 200 }, (_, at) => rig.user(`Player ${at + 1}`))
    await ana.says('/quiz')
    await ana.forges(actions.start(deckId, 'buttons', 1))
    const before = writes().length

    const question = openQuestion(ana)
    const right = answerTo(question.text, ANIMALS)
    const payload = question.buttons.find(({ label }) => label === right)?.payload ?? ''
    const answer = (player: RigUser, at: number) =>
      world.handled(() =>
        platform === 'telegram' && at % 2 ? player.say(right, room) : player.press(question, payload),
      )
    for (const wave of [players.slice(199), players.slice(0, 199)]) {
      world.clock.advance({ seconds: 3 })
      await Promise.all(wave.map(answer))
    }
    await quizMovesOn(world, 2)

    expect(messageWith(ana, '1/1').text).toContain('200 of 200 right')
    expect(ana.sees()).toMatch(/Thanks for playing.*🥇 Player 200 · 900\n🥈 Player \d+ · 800.*200 players/s)
    expect(writes().slice(before), 'the reveal and the podium').toHaveLength(2)
  },
)
