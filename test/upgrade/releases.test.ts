import { createReadStream, readdirSync, readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { listGroups } from '../../core/groups/group.ts'
import { restore } from '../../db/backup/restore.ts'
import manifest from '../../package.json' with { type: 'json' }
import { startWorld } from '../world.ts'
import { blankDatabase } from './databases.ts'
import { castOf, factsOf, RELEASES } from './releases.ts'

const versions = readdirSync(RELEASES).flatMap((file) => /^(.+)\.backup\.gz$/.exec(file)?.[1] ?? [])

test('this release has a fixture, which `npm run freeze` makes', () => {
  expect(versions).toContain(manifest.version)
})

test.each(versions)('the database of %s opens whole, and its learners carry on', async (version) => {
  const { db, url } = await blankDatabase()
  const file = createReadStream(`${RELEASES}/${version}.backup.gz`)
  const { header, leftOut } = await restore(url, file, { replace: false })
  const frozen = JSON.parse(gunzipSync(readFileSync(`${RELEASES}/${version}.facts.json.gz`)).toString())
  expect(leftOut).toEqual([])
  expect(await factsOf(db)).toMatchObject(frozen)

  const world = await startWorld({ on: ['web'], at: header.madeAt, env: { DATABASE_URL: url, TIME_ZONE: 'UTC' } })
  const { ana, ben } = castOf(world)
  await world.untilIdle()
  await ana.taps('Good')
  await ben.taps('Save')
  const { reviews, decks } = await factsOf(db)
  expect([reviews.length, decks.length]).toEqual([frozen.reviews.length + 1, frozen.decks.length + 1])

  const before = ana.messages().length
  await world.passes({ hours: 7 })
  expect(ana.messages().length, 'the reminder at 18:00').toBeGreaterThan(before)
  await world.passes({ days: 7 })
  if (version === '0.1.0') {
    const rules = {
      preset: null,
      coins: true,
      milestones: true,
      ranking: true,
      table: 'full',
      studyTime: { time: 1080 },
    }
    expect(await ana.acts(listGroups)).toMatchObject([{ rules, setup: null, listedAt: null }])
    await world.passes({ days: 1 })
    const posts = ben.in(world.rig().group('Lerngruppe', [ana.user])).messages()
    expect(posts.findLast(({ text }) => text.startsWith('🏆'))?.text).toMatch(/🥇 Ana · \d+ XP/)
  }
  expect(await db.selectFrom('outbox').select('kind').where('state', '=', 'failed').execute()).toEqual([])
})
