import { expect, test } from 'vitest'
import { expectTotalsToMatchLedgers } from '../habits/study.ts'
import { link } from '../learners/linking.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'

test('people who tap at once, one of them on two accounts, each have every answer counted once', async () => {
  const world = await startWorld({ on: ['telegram', 'discord'] })
  const learners = ['Ana', 'Ben', 'Cem', 'Dia'].map((name) => world.person(name))
  const twin = world.person('Ana', { on: 'discord' })
  for (const learner of learners) await learner.hasDeck(ANIMALS.slice(0, 2))
  await link(learners[0], twin)
  const crowd = [twin, ...learners]
  for (const person of crowd) await person.says('/review')

  for (const label of ['Show answer', 'Easy', 'Show answer', 'Easy']) {
    world.clock.advance({ seconds: 3 })
    const presses = crowd.map((person) => {
      const message = person.latest()
      const { payload } = message.buttons.find((button) => button.label.includes(label))
      return world.handled(() => person.user.press(message, payload))
    })
    await Promise.all(presses)
    await world.untilIdle()
  }

  for (const person of crowd) expect(person.sees()).toContain('2 of 2')
  const reviews = await world.db.selectFrom('reviews').select(['learnerId', 'noteId']).execute()
  expect(reviews).toHaveLength(8)
  expect(new Set(reviews.map(({ noteId }) => noteId)).size).toBe(8)
  await expectTotalsToMatchLedgers(world)
})
