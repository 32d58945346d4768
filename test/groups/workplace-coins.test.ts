import { expect, test } from 'vitest'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { progressOf } from '../../core/habits/quests/deal.ts'
import { openQuests } from '../../core/habits/quests/today.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld } from '../world.ts'
import { messageWith, openQuestion, picks } from './quiz-scene.ts'
import { foundGroup, granted } from './scene.ts'

test('a workplace’s drill and quiz keep a streak and count for no quest, and a member’s own study still pays', async () => {
  const world = await startWorld({ on: ['slack'], sweeps: ['drills'] })
  const [lea, tom] = [world.person('Lea'), world.person('Tom')]
  const { group, room } = await foundGroup(world, lea, { members: [tom], rules: rulesOfPreset('workplace') })
  await tom.hasDeck(['uno - one', 'dos - two', 'tres - three', 'cuatro - four', 'cinco - five'], { name: 'Spanish' })
  const today = (learner: Learner) => learner.acts(openQuests)
  await granted(lea.acts((actor) => scheduleTyped(actor, group.id, 'daily 10:00, 6 cards')))
  await world.passes({ hours: 1 })

  const atWork = tom.in(room)
  await atWork.taps('Take the drill', messageWith(atWork, 'Today there are'))
  for (const _card of ANIMALS) await picks(atWork, 'right')
  await lea.in(room).says('/quiz')
  await lea.in(room).taps('Start the quiz')
  await picks(lea.in(room), 'right', openQuestion(lea.in(room)))
  await lea.in(room).taps('Stop the quiz', openQuestion(lea.in(room)))
  for (const { habit, quests, tallies } of [await today(tom), await today(lea)]) {
    expect(habit).toMatchObject({ streak: 1, coins: 0, gems: 0 })
    expect(habit.xp).toBeGreaterThan(0)
    expect(quests.map((quest) => progressOf(quest, tallies))).toEqual([0, 0, 0])
  }

  await tom.says('/review Spanish')
  await tom.grades(...Array(5).fill('Easy'))
  expect((await today(tom)).habit.coins).toBeGreaterThan(0)
})
