import { createWriteStream, mkdirSync, writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { backUp } from '../../db/backup/back-up.ts'
import manifest from '../../package.json' with { type: 'json' }
import { testDatabase } from '../setup/database.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { castOf, factsOf, RELEASES } from './releases.ts'

test(`a week with Deckhand is frozen as the fixture of ${manifest.version}`, async () => {
  const { db, url } = await testDatabase()
  const world = await startWorld({ on: ['web'], env: { DATABASE_URL: url, TIME_ZONE: 'UTC' } })
  const { ana, ben } = castOf(world)

  await ana.sends('fixtures/pdf/german-words.pdf')
  await ana.taps('Save')
  await ana.taps('Review')
  await ana.grades('Good', 'Good', ...Array(10).fill('Easy'))
  await ana.taps('Pick a time')
  await ana.taps('18:00')

  const room = world.rig().group('Lerngruppe', [ana.user])
  await ana.in(room).says('/group')
  for (const label of ['Friends', 'Another deck', 'The starter deck', 'Weekdays 17:00']) await ana.in(room).taps(label)
  await ben.in(room).taps('Join')
  await ben.says('/review')
  await ben.grades('Good', 'Again', 'Easy')
  await world.passes({ days: 7, hours: 1 })

  // Left unfinished, for a later release to carry on with.
  await ana.says('/review')
  await ana.taps('Show answer')
  await ben.sends({ name: 'animals.txt', bytes: Buffer.from(ANIMALS.join('\n')) })
  expect([ana.canTap('Good'), ben.canTap('Save')]).toEqual([true, true])

  const name = `${RELEASES}/${manifest.version}`
  mkdirSync(RELEASES, { recursive: true })
  await backUp(url, createWriteStream(`${name}.backup.gz`), { release: manifest.version, now: world.clock.now() })
  writeFileSync(`${name}.facts.json.gz`, gzipSync(JSON.stringify(await factsOf(db))))
})
