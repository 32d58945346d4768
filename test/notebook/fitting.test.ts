import { expect, test } from 'vitest'
import { preferenceOf } from '../../core/learners/preferences.ts'
import { fitLearner } from '../../core/scheduling/fit-learner.ts'
import { changeMemories, type MemoryChange } from '../../core/scheduling/memories.ts'
import { FITTED_PARAMETERS } from '../../core/scheduling/preferences.ts'
import { type Memory, type Rating, review } from '../../core/scheduling/schedule.ts'
import { numberedWords } from '../words.ts'
import { type Learner, startWorld } from '../world.ts'

/** Five reviews of each of so many new cards, two days apart. Five cards begin each day. */
async function hasStudied(person: Learner, cards: number, forgets: (card: number, step: number) => boolean) {
  const { noteIds } = await person.hasDeck(numberedWords(cards))
  const changes = noteIds.flatMap((noteId, card) => {
    let memory: Memory | undefined
    return [0, 1, 2, 3, 4].map((step): MemoryChange => {
      const at = new Date(Date.UTC(2025, 9, 1 + Math.floor(card / 5) + step * 2, 12))
      const rating: Rating = step > 0 && forgets(card, step) ? 1 : 3
      const before = memory
      memory = review({ zone: 'UTC', retention: 0.9 }, before, rating, at)
      return { noteId, slot: 0, change: 'review', source: 'import', rating, at, before, after: memory }
    })
  })
  await person.acts((actor) => changeMemories(actor, changes))
}

const parametersOf = (person: Learner) => person.acts(async (actor) => preferenceOf(actor, FITTED_PARAMETERS))
const oneInThree = (card: number, step: number) => (card * 7 + step) % 3 === 0

test('a schedule is fitted once there is enough history, and again only when that has grown', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  async function fitsAfter(cards: number) {
    await hasStudied(ana, cards, oneInThree)
    await world.passes({ days: 1 })
    return (await world.db.selectFrom('outbox').select('id').where('kind', '=', 'fit-schedule').execute()).length
  }

  expect(await fitsAfter(70)).toBe(0)
  expect(await fitsAfter(80)).toBe(1)
  expect(await parametersOf(ana)).toHaveLength(21)
  expect(ana.messages()).toEqual([])
  await ana.says('/decks')
  expect(ana.sees()).toContain('fitted your schedule to how you remember, from 750 of your answers')

  await fitLearner(world.service().core, await ana.id())
  await ana.says('/decks')
  expect(ana.sees()).not.toContain('fitted')
  expect(await fitsAfter(10)).toBe(1)
  expect(await fitsAfter(30)).toBe(2)
})

test('parameters that predict the latest reviews worse are not adopted', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await hasStudied(ana, 150, (card, step) => card < 80 && !oneInThree(card, step))
  await world.passes({ days: 1 })
  expect(await world.db.selectFrom('outbox').select(['kind', 'state']).execute()).toEqual([
    { kind: 'fit-schedule', state: 'done' },
  ])
  expect(await parametersOf(ana)).toBeUndefined()
})
