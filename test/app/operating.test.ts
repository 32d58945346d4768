import { expect, test, vi } from 'vitest'
import { Refusal } from '../platforms/telegram/refusal.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { testDatabase } from '../setup/database.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'
import { deckhand, scratchFolder } from './process.ts'

const LIST = { name: 'animals.txt', bytes: Buffer.from(ANIMALS.join('\n')) }

test('a job that fails gives its reference to the learner and the log, and is listed and retried by it', async () => {
  const telegram = await startTelegramRig()
  const { db, url } = await testDatabase()
  const world = await startWorld({ on: [telegram], env: { DATABASE_URL: url } })
  const ana = world.person('Ana')
  telegram.emulator.fail(/getFile/, new Refusal(502, 'Bad Gateway'), 4)
  await world.handled(() => ana.user.upload(LIST))
  for (let tries = 0; tries < 4; tries++) await world.passes({ minutes: 1 })

  const [, reference] = /\nReference for whoever runs this bot: (job-\d+)$/.exec(ana.sees()) ?? []
  const errors = world.logged.splice(0).filter((line) => line.includes('"level":"error"'))
  expect(errors.map((line) => JSON.parse(line).reference)).toEqual(Array(4).fill(reference))

  const folder = await scratchFolder()
  const run = (command: string) => deckhand(command, folder, { DATABASE_URL: url }).ended
  expect((await run('jobs')).stdout).toMatch(new RegExp(`\\n${reference} +2026-03-02T09:\\S+ +files +\\S+ +1\\n`))
  expect(await run(`jobs retry ${reference} job-999 nonsense`)).toEqual({
    code: 1,
    stdout: '1 job will be tried again.\n',
    stderr: 'job-999 is not a failed job, or has expired.\nnonsense is not a failed job, or has expired.\n',
  })
  await world.passes((await world.service().jobs.nextDueAt()).toISOString())
  const tasks = await db.selectFrom('outbox').select(['state', 'attempts']).where('lane', '=', 'files').execute()
  expect(tasks).toEqual([{ state: 'done', attempts: 0 }])
})

test('metrics count events and sends, and show what waits in the outbox', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/help')
  await world.db
    .insertInto('outbox')
    .values({ lane: 'slack', kind: 'any', data: '{}', nextAt: world.clock.now(), createdAt: world.clock.now() })
    .execute()
  await ana.sends(LIST)

  const lines = (await (await fetch(`${world.service().url}/metrics`)).text()).split('\n')
  expect(lines).toEqual(
    expect.arrayContaining([
      'deckhand_event_seconds_count{platform="telegram",kind="command",outcome="handled"} 1',
      'deckhand_event_seconds_count{platform="telegram",kind="file",outcome="handled"} 1',
      'deckhand_sends_total{platform="telegram",outcome="sent"} 1',
      'deckhand_outbox_rows{lane="slack",state="waiting"} 1',
      'deckhand_outbox_overdue_seconds{lane="slack"} 3',
      'deckhand_database_up 1',
      expect.stringMatching(/^process_resident_memory_bytes \d+$/),
    ]),
  )
})

test.each([
  [{}, { 'x-forwarded-for': '203.0.113.7' }, 403],
  [{ PUBLIC_URL: 'https://deckhand.invalid' }, {}, 403],
  [{ METRICS_TOKEN: 'open-sesame' }, { authorization: 'Bearer open' }, 403],
  [{ METRICS_TOKEN: 'open-sesame' }, { authorization: 'Bearer open-sesame', 'x-forwarded-for': '203.0.113.7' }, 200],
])('with the settings %o, a request for metrics with %o gets %i', async (env, headers, status) => {
  const world = await startWorld({ on: ['web'], env })
  expect((await fetch(`${world.service().url}/metrics`, { headers })).status).toBe(status)
})

test('a learner who floods while their row is locked takes one connection, and others are served', async () => {
  const world = await startWorld({ on: ['slack'], env: { DATABASE_POOL_SIZE: '3' } })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const anaId = await ana.id()
  await world.db.transaction().execute(async (tx) => {
    await tx.selectFrom('learners').select('id').where('id', '=', anaId).forUpdate().execute()
    await Promise.all(Array.from({ length: 30 }, () => ana.user.command('help', '')))
    await ben.user.command('help', '')
    await vi.waitFor(() => expect(ben.messages()).toHaveLength(1), 30_000)
  })
  await vi.waitFor(() => expect(ana.messages().length + ana.user.toasts().length).toBe(30), 30_000)
  expect(await world.db.selectFrom('seenUpdates').select('id').execute()).toHaveLength(21)
})
