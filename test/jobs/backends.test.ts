import { describe, expect, test, vi } from 'vitest'
import { openBackend } from '../../jobs/bullmq/backend.ts'
import { restoreSchedulers } from '../../jobs/outbox/watchdog.ts'
import { systemClock } from '../../lib/clock.ts'
import { needsProgram } from '../needs.ts'
import { PACE, postOffice, reminder, result, turnstile } from './post-office.ts'

const redisServer = needsProgram('redis-server')
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 })

describe.for([
  { backend: 'PostgreSQL', redis: undefined, skip: false },
  { backend: 'Redis', redis: redisServer, skip: !redisServer },
])('with queues in $backend', ({ redis, skip }) => {
  test('two workers remind 99 of 100 at one pace, and leave alone the one who blocked the bot', { skip }, async () => {
    const office = await postOffice(redis)
    const workers = [await office.worker(), await office.worker()]
    const people = await Promise.all(Array.from({ length: 100 }, (_, index) => office.person(`p${index}`)))
    office.onSend(({ userId }) => (userId === 'p7' ? { kind: 'gone', cause: 'blocked' } : undefined))
    for (const person of people) await office.tell(person, reminder, 'due')
    await office.tell(people[7], reminder, 'queued behind')

    for (let seconds = 0; seconds <= 10; seconds++) {
      await Promise.all(workers.map((jobs) => jobs.runUntilIdle()))
      expect(office.tries).toHaveLength(Math.min(100, 1 + PACE.perSecond * seconds))
      office.clock.advance({ seconds: 1 })
    }
    await office.tell(people[7], result, 'asked for later')
    await office.runOut(...workers)
    expect(new Set(office.tries.map(({ userId }) => userId)).size).toBe(100)
    expect(office.tries).toHaveLength(100)
    expect((await office.states()).filter((state) => state === 'done')).toHaveLength(99)
  })

  test('after a worker dies in mid-send, a reminder is not doubled and a result is not lost', { skip }, async () => {
    const office = await postOffice(redis)
    await office.tell(await office.person('ana'), reminder, 'reminder')
    await office.tell(await office.person('ben'), result, 'result')
    await office.db.updateTable('outbox').set({ state: 'begun' }).execute()
    const jobs = await office.worker()
    await jobs.runUntilIdle()
    expect(await office.states()).toEqual(['begun', 'begun'])
    office.clock.advance({ minutes: 1 })
    await jobs.runUntilIdle()
    expect(office.texts()).toEqual(['result'])
    expect(await office.states()).toEqual(['dropped', 'done'])
  })

  test('left to its timers, it sweeps, is not held up by a hung platform, and finishes before it stops', {
    skip,
  }, async () => {
    const office = await postOffice(redis, systemClock)
    const [ana, ben] = [await office.person('ana'), await office.person('ben', 'slack')]
    const hung = turnstile()
    office.onSend(({ platform }) => (platform === 'telegram' ? hung.pass() : undefined))
    await office.tell(ana, result, 'slow')
    const run = () => hung.reached.then(() => office.tell(ben, result, 'swept'))
    const jobs = await office.worker({ sweeps: [{ name: 'greet', everyMs: 3_600_000, run }] })
    await jobs.start()
    await eventually(async () => expect(await office.states()).toEqual(['begun', 'done']))

    const stopped = jobs.stop()
    hung.open()
    await stopped
    expect(await office.states()).toEqual(['done', 'done'])
    expect(office.texts()).toEqual(['slow', 'swept'])
  })

  test('a reply overtakes the bulk sends that are queued before it', { skip }, async () => {
    const office = await postOffice(redis)
    const jobs = await office.worker()
    for (let index = 0; index < 40; index++) {
      await office.tell(await office.person(`p${index}`, 'slack', `T${index}`), reminder, 'bulk')
    }
    await office.tell(await office.person('ana', 'slack'), result, 'reply')
    await office.db.updateTable('outbox').set({ state: 'waiting' }).execute()
    await jobs.runUntilIdle()
    expect(office.texts()).toHaveLength(41)
    expect(office.texts().slice(0, 30)).toContain('reply')
  })

  test('schedulers follow the list of sweeps', { skip }, async ({ onTestFinished }) => {
    const office = await postOffice(redis)
    const backend = await openBackend({ databaseUrl: office.url, redisUrl: office.redis?.url }, () => {})
    const queue = backend.queue('sweeps')
    onTestFinished(() => queue.close().then(backend.close))
    const sweep = (name: string, everyMs: number) => ({ name, everyMs, run: async () => {} })
    await restoreSchedulers(queue, [sweep('old', 1000), sweep('kept', 1000)])
    await restoreSchedulers(queue, [sweep('kept', 5000)])
    expect(await queue.getJobSchedulers()).toMatchObject([{ key: 'kept', every: 5000 }])
  })
})

describe.skipIf(!redisServer)('when Redis is lost', () => {
  test('flushed under a backlog, every notice still goes once', async () => {
    const office = await postOffice(redisServer)
    const jobs = await office.worker()
    const busy = turnstile()
    office.onSend(({ text }) => (text === 'in hand' ? busy.pass() : undefined))
    for (let index = 0; index < 50; index++) {
      await office.tell(
        await office.person(`p${index}`, 'slack', `T${index}`),
        reminder,
        index < 16 ? 'in hand' : 'bulk',
      )
    }
    const settled = jobs.runUntilIdle()
    await eventually(() => expect(office.tries).toHaveLength(16))
    await office.redis?.flush()
    busy.open()
    await settled
    expect((await office.states()).filter((state) => state === 'relayed')).toHaveLength(34)

    await jobs.runUntilIdle()
    expect(office.tries).toHaveLength(50)
    expect(new Set(await office.states())).toEqual(new Set(['done']))
  })

  test('killed and started empty, the watchdog brings back the sweeps and what was relayed meanwhile', async () => {
    const office = await postOffice(redisServer, systemClock)
    const run = vi.fn(async () => {})
    const jobs = await office.worker({ sweeps: [{ name: 'hourly', everyMs: 3_600_000, run }] })
    await jobs.start()
    await eventually(() => expect(run).toHaveBeenCalledTimes(1))

    await office.redis?.kill()
    await office.tell(await office.person('ana'), result, 'meanwhile')
    await eventually(async () => expect(await office.states()).toEqual(['relayed']))
    await expect(jobs.ping()).rejects.toThrow()
    await office.redis?.revive()
    await eventually(() => expect([office.texts(), run.mock.calls.length]).toEqual([['meanwhile'], 2]))
  })
})
