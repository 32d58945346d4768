import { expect, test } from 'vitest'
import { loadNotes } from '../../core/decks/notes.ts'
import { openRounds } from '../../core/study/round-store.ts'
import { privateGroup } from '../groups/scene.ts'
import { numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'

test('a plain review shares the day’s new cards between a big deck of one’s own and a group’s', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const own = await ben.hasDeck(numberedWords(300), { name: 'Own' })
  const notes = Array.from({ length: 30 }, (_, at) => `Tier ${at + 1} - animal ${at + 1}`)
  const { deckId } = await privateGroup(ana, { members: [ben], notes })
  await ben.says('/review')
  await ben.grades('Good')
  expect(ben.sees()).toMatch(/2\/15.*Tier 1\b/s)
  const waiting = await ben.acts(async (actor) => {
    const [round] = await openRounds(actor)
    return loadNotes(
      actor,
      round.state.queue.map(({ noteId }) => noteId),
    )
  })
  expect([own.id, deckId].map((id) => waiting.filter((note) => note.deckId === id).length)).toEqual([7, 7])
})
