import { expect, test } from 'vitest'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { messageWith, picks } from './quiz-scene.ts'

test('a schedule typed before any group exists is kept, and newcomers join from its first post', async () => {
  const world = await startWorld({ on: ['slack'] })
  const owner = world.person('Ana')
  const room = world.rig().group('Sales', [owner.user])
  const ana = owner.in(room)
  await owner.hasDeck(ANIMALS)
  await ana.says('/drills weekdays at 2, 1 card')
  await ana.taps('Workplace')
  await ana.taps('London')
  await world.passes('2026-03-02T14:00:00Z')

  const post = messageWith(ana, 'Today there is 1 card')
  for (const name of ['Ben', 'Cy', 'Dee']) {
    const newcomer = world.person(name).in(room)
    await newcomer.taps('Take the drill', post)
    expect(newcomer.sees()).toContain('der Hund')
    await picks(newcomer, 'wrong')
    expect(newcomer.sees()).not.toMatch(/coin/i)
  }
  await ana.taps('Take the drill', post)
  await picks(ana, 'right')
  await world.passes('2026-03-03T04:00:00Z')
  await owner.says('/drills')
  await owner.taps('Results')
  expect(owner.sees()).toMatch(/Mon, Mar 2 · 4 of 4.*der Hund — dog · 2 of 4 missed\nWhere everyone missed/s)
  await owner.taps('Get as CSV')
  expect(
    owner
      .messages()
      .map(({ text }) => text)
      .join(),
  ).toContain('drill-terms.csv · How often each term was missed')
  const [participation] = owner.messages().flatMap(({ attachments }) => attachments)
  expect(new TextDecoder().decode(participation?.bytes)).toContain('2026-03-02,German,1,4,4')
})
