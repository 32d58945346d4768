import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/quiz/actions.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { messageWith, openQuestion, picks, quizMovesOn } from './quiz-scene.ts'
import { foundGroup, granted } from './scene.ts'

test('in a chat with no group, teams race on the starter’s own deck, and she gets the results by question', async () => {
  const world = await startWorld()
  const [owner, friend, third] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const room = world.rig().group('Lounge', [owner.user])
  const [ana, ben, cy] = [owner.in(room), friend.in(room), third.in(room)]
  await owner.hasDeck(ANIMALS, { name: 'JLPT N5' })
  await owner.hasDeck(ANIMALS, { name: 'Diary' })

  await ana.says('/quiz nothing like it')
  expect(ana.buttons().join(), 'the chat sees her decks only if she asks').not.toContain('Diary')
  await ana.taps('List my own decks here')
  expect(ana.buttons()).toEqual(['Diary', 'JLPT N5', 'This chat’s decks'])
  await ana.says('/quiz JLPT')
  for (const label of ['30 s', 'First to 5', 'First to 3', '2 teams']) await ana.taps(label)
  expect(ana.sees()).toContain('JLPT N5\nFirst to 3 right, answered by button.\n⏱ 30 s for each question.\n2 teams.')
  await ben.taps('Start the quiz')
  expect(ben.lastToast()).toContain('Only its owner')
  await ana.taps('Start the quiz')

  await ben.taps('Skip', openQuestion(ben))
  expect(ben.lastToast()).toContain('Only whoever started')
  for (const place of [1, 2]) {
    const question = openQuestion(ana)
    await ana.taps('Skip', question)
    expect(messageWith(ben, `question ${place}`).text).toMatch(/✅ \w+ · skipped/)
    await quizMovesOn(world)
    await ana.taps('Skip', question)
    expect(ana.lastToast(), 'a late tap skips no second question').toContain('Time is up')
  }

  for (const asked of [3, 4, 5]) {
    const question = openQuestion(ana)
    expect(question.text).toContain(`question ${asked} · first to 3 · ⏱ 30 s`)
    await picks(ana, 'right', question)
    await picks(ben, asked === 3 ? 'wrong' : 'right', question)
    world.clock.advance({ seconds: 12 })
    await picks(cy, 'wrong', question)
    expect([ana, ben, cy].map((player) => player.lastToast()?.split(' ')[3])).toEqual(['Red', 'Blue', 'Red'])
    await quizMovesOn(world, 2)
  }
  const podium = messageWith(ben, 'Quiz over')
  expect(podium.text).toMatch(
    /We have a winner!\n\n🥇 🔴 Red · [\d,]+ · ✅ 3\/3\n🥈 🔵 Blue · [\d,]+ · ✅ 2\/3\n\n🥇 Ana/,
  )
  expect(podium.buttons[0]?.label, 'the skipped questions are no misses').toBe('Replay the misses (3)')

  const link = `/start ${podium.buttons.at(-1)?.url?.split('start=')[1]}`
  await friend.says(link)
  expect(friend.sees()).toContain('for whoever ran the quiz')
  await owner.says(link)
  expect(owner.sees()).toMatch(
    /3 players · 5 questions\n\n1\. .*\nskipped\n.*\n3\. .*\n1 of 3 right · ⏱ \d+ s\n❌ \w+ · picked by 2/s,
  )
  await owner.taps('Get as CSV')
  const csv = new TextDecoder().decode(owner.messages().flatMap(({ attachments }) => attachments)[0]?.bytes)
  expect(csv).toMatch(/^Number,Question,Answer,Answers,Missed,Mean seconds,Commonest mistake\r\n1,.*,0,0,,\r\n/)
  expect(csv).toMatch(/\n3,[\w ]+,\w+,3,2,\d+,\w+\r\n/)
})

test('a group without a ranking plays with no names, places or teams, even if the ranking is switched on later', async () => {
  const world = await startWorld({ on: ['slack'] })
  const people = ['Ana', 'Ben', 'Cy', 'Dee'].map((name) => world.person(name))
  const [owner = world.person('')] = people
  const { room, deckId, group } = await foundGroup(world, owner, { rules: { ranking: false, coins: false } })
  const ana = owner.in(room)
  await ana.says('/quiz')
  expect(ana.buttons().join()).not.toMatch(/teams|First to/)
  await ana.forges(actions.start(deckId, 'buttons', 2, 0, 0, 2))
  expect(ana.lastToast()).toContain('no ranking')
  await ana.forges(actions.start(deckId, 'buttons', 2), messageWith(ana, 'Live quiz'))

  for (const players of [people.slice(0, 2), people]) {
    for (const player of players) await picks(player.in(room), 'wrong', openQuestion(player.in(room)))
    await granted(owner.acts((actor) => changeRules(actor, group.id, { ranking: true })))
    await quizMovesOn(world, 2)
  }
  expect(messageWith(ana, '1/2').text).toMatch(/ · 2 answered$/)
  expect(messageWith(ana, '2/2').text).toMatch(/ · 4 answered, and at least 2 missed it$/)
  const podium = messageWith(ana, 'Quiz over')
  expect(podium.text).not.toMatch(/Ana|Ben|🥇/)
  await ana.taps('My score', podium)
  expect(ana.lastToast()).toBe('0 of 2 right')
  await ana.taps('Results by question', podium)
  expect(ana.sees()).toMatch(/\n2 answered\n.*\n4 answered, and at least 3 missed it$/s)
})
