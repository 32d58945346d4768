import { expect, test } from 'vitest'
import { startWorld } from '../world.ts'

test('a note’s level is set and cleared by its owner, and a target level orders the catalogue', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(['der Hund - dog'])
  await ana.says('/search hund')
  await ana.taps(ana.buttons()[0] ?? '')
  await ana.taps('Level')
  await ben.says('/help')
  await ben.forges(ana.latest().buttons[0]?.payload ?? '')
  expect(ben.lastToast()).toContain('isn’t yours')
  await ana.taps('B1')
  expect(ana.sees()).toContain('Level: B1')
  await ana.taps('Level')
  await ana.taps('No level')
  expect(ana.sees()).not.toContain('Level:')

  await ana.says('/catalog')
  expect(ana.buttons()[0]).not.toContain('B1')
  await ana.taps('Target level')
  await ana.taps('B1')
  await ana.taps('Back')
  expect(ana.sees()).toContain('target level, B1, come first')
  expect(ana.buttons()[0]).toContain('German B1')
})
