import { pino } from 'pino'
import { describe, expect, onTestFinished, test } from 'vitest'
import { configuredPlatforms } from '../../../app/platforms.ts'
import { readSettings } from '../../../app/settings.ts'
import { wire } from '../../../app/wiring.ts'
import type { Platform } from '../../../core/learners/identity.ts'
import { openJobs } from '../../../jobs/jobs.ts'
import { SWEEPS } from '../../../jobs/sweeps.ts'
import { TASKS } from '../../../jobs/tasks.ts'
import { needsProgram } from '../../needs.ts'
import { testDatabase } from '../../setup/database.ts'
import { testRedis } from '../../setup/redis.ts'
import { type Learner, startWorld, type World } from '../../world.ts'
import { makeDue, setDailyQuiz } from './scenes.ts'

/** The local chat crosses no network, so nothing there is blocked or refused. */
const REMOTE = ['telegram', 'discord', 'slack'] as const
const QUIZ_TIME = '2026-03-02T18:00:00Z'
const redisServer = needsProgram('redis-server')

const quizzesOf = (person: Learner) => person.messages().filter(({ text }) => text.includes('due, about')).length

/** The product, and beside it a second process's worth of workers on the same queues. */
async function twoWorkers(redis: string | undefined) {
  const { db, url: databaseUrl } = await testDatabase()
  const redisUrl = redis && (await testRedis(redis)).url
  const world = await startWorld({
    on: [...REMOTE, 'web'],
    env: { DATABASE_URL: databaseUrl, ...(redisUrl && { REDIS_URL: redisUrl }) },
  })
  const env = Object.assign({ SPEECH: 'off' }, ...[...REMOTE, 'web' as const].map((name) => world.rig(name).env))
  const parts = { db, clock: world.clock, log: pino({ enabled: false }), platforms: configuredPlatforms(env) }
  const deps = await wire(readSettings(env), parts)
  const other = await openJobs({ ...deps, databaseUrl, redisUrl, tasks: TASKS, sweeps: SWEEPS })
  onTestFinished(other.stop)
  return { world, other }
}

async function awaitsQuiz(world: World, platform: Platform) {
  const person = world.person('Ana', { on: platform })
  // Only Telegram forbids a bot to write first.
  if (platform === 'telegram') await person.says('/help')
  await makeDue(person, (await person.hasDeck(['der Hund - dog'])).noteIds)
  await setDailyQuiz(person)
  return person
}

describe.for([
  { backend: 'PostgreSQL', redis: undefined, skip: false },
  { backend: 'Redis', redis: redisServer, skip: !redisServer },
])('with queues in $backend', ({ redis, skip }) => {
  test('two workers and a restart in the very minute send one reminder', { skip }, async () => {
    const { world, other } = await twoWorkers(redis)
    const people = []
    for (const platform of [...REMOTE, 'web'] as const) people.push(await awaitsQuiz(world, platform))
    world.clock.set(QUIZ_TIME)
    await Promise.all([world.service().jobs.runUntilIdle(), other.runUntilIdle()])
    await world.restart()
    world.clock.advance({ seconds: 30 })
    await Promise.all([world.untilIdle(), other.runUntilIdle()])
    await world.passes({ minutes: 5 })
    expect(people.map(quizzesOf)).toEqual([1, 1, 1, 1])
  })

  test('99 are reminded, and whoever blocked the bot is not tried again until they write', { skip }, async () => {
    const world = await startWorld({ on: [...REMOTE], env: redis ? { REDIS_URL: (await testRedis(redis)).url } : {} })
    const [blockers, others]: [Learner[], Learner[]] = [[], []]
    for (const platform of REMOTE) {
      blockers.push(await awaitsQuiz(world, platform))
      for (let count = 0; count < 33; count++) others.push(await awaitsQuiz(world, platform))
    }
    for (const { user } of blockers) user.block()
    await world.passes(QUIZ_TIME)
    expect(others.map(quizzesOf)).toEqual(Array(99).fill(1))
    expect(blockers.map(quizzesOf)).toEqual([0, 0, 0])

    const attempts = () => blockers.map(({ user }) => user.sendAttempts())
    const tried = attempts()
    const ids = await Promise.all(blockers.map((person) => person.id()))
    await world.db.deleteFrom('reminders').where('learnerId', 'not in', ids).execute()
    await world.passes('2026-03-03T18:00:00Z')
    expect(attempts()).toEqual(tried)
    for (const person of blockers) await person.says('/help')
    await world.passes('2026-03-04T18:00:00Z')
    expect(blockers.map(quizzesOf)).toEqual([1, 1, 1])
  })
})

test('a reminder waits as told, outlasts a passing fault, and is not doubled when the answer is lost', async () => {
  const world = await startWorld({ on: [...REMOTE] })
  const people: Learner[] = []
  for (const platform of REMOTE) people.push(await awaitsQuiz(world, platform))
  const counts = () => people.map(quizzesOf)

  for (const platform of REMOTE) world.rig(platform).failSends({ kind: 'rate-limit', retryAfterSeconds: 30 })
  await world.passes(QUIZ_TIME)
  await world.passes({ seconds: 20 })
  expect(counts()).toEqual([0, 0, 0])
  await world.passes({ seconds: 15 })
  expect(counts()).toEqual([1, 1, 1])

  for (const person of people) await person.says('/cancel')
  world.rig('telegram').failSends({ kind: 'unavailable' })
  await world.passes('2026-03-03T18:00:00Z')
  expect(counts()).toEqual([1, 2, 2])
  await world.passes({ minutes: 1 })
  expect(counts()).toEqual([2, 2, 2])

  for (const person of people) await person.says('/cancel')
  for (const platform of REMOTE) world.rig(platform).failSends({ kind: 'lost-answer' })
  await world.passes('2026-03-04T18:00:00Z')
  await world.passes({ minutes: 1 })
  expect(counts()).toEqual([3, 3, 3])

  for (const person of people) await person.says('/cancel')
  for (const platform of REMOTE) world.rig(platform).failSends({ kind: 'lost-answer' })
  await world.passes('2026-03-05T18:00:00Z')
  await world.passes({ minutes: 10 })
  expect(counts(), 'nor when the next try comes after Discord has forgotten the nonce').toEqual([4, 4, 4])

  for (const person of people) await person.says('/cancel')
  for (const platform of REMOTE) world.rig(platform).failSends({ kind: 'unavailable' })
  await world.passes('2026-03-06T18:00:00Z')
  await world.passes({ minutes: 10 })
  expect(counts(), 'one that was plainly turned away is still sent that late').toEqual([5, 5, 5])
})
