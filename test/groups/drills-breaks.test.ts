import { expect, test } from 'vitest'
import { startWorld } from '../world.ts'
import { privateGroup } from './scene.ts'

test('drills skip a day, pause until a date and come back by themselves', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await privateGroup(ana, { members: [ben] })
  await ana.says('/drills skip')
  expect(ana.sees()).toContain('nothing to pause')
  await ana.says('/drills weekdays at 2')
  expect(ana.sees()).toContain('Weekdays at 14:00')

  await ana.says('/drills skip')
  await ana.taps('Pause or skip')
  await ana.taps('Skip Wed, Mar 4')
  expect(ana.sees()).toContain('No drill on: Mon, Mar 2; Wed, Mar 4\nNext drill: Tue, Mar 3')
  for (const [learner, typed, answer] of [
    [ben, 'resume', 'moderator'],
    [ana, 'pause until whenever', 'read that as a date'],
    [ana, 'pause until 1 March 2026', 'still to come'],
  ] as const) {
    await learner.says(`/drills ${typed}`)
    expect(learner.sees()).toContain(answer)
  }
  for (const day of ['02', '03', '04']) await world.passes(`2026-03-${day}T14:00:00Z`)

  await ana.says('/drills pause until 18 March')
  expect(ana.sees()).toContain('Paused until Wed, Mar 18')
  await ana.taps('Pause or skip')
  await ana.taps('Pause until')
  await ana.fills({ 'Date to start again': 'Sunday' })
  expect(ana.sees()).toContain('Paused until Sun, Mar 8\nNext drill: Mon, Mar 9')
  for (const day of ['05', '06', '09']) await world.passes(`2026-03-${day}T14:00:00Z`)

  await ana.says('/drills пауза на 2 недели')
  await ana.taps('Pause or skip')
  await ana.taps('Resume the drills')
  await world.passes('2026-03-10T14:00:00Z')
  const drills = await world.db.selectFrom('drills').select('day').orderBy('id').execute()
  expect(drills.map(({ day }) => day)).toEqual(['2026-03-03', '2026-03-09', '2026-03-10'])
})
