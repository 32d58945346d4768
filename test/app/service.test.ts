import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { sql } from 'kysely'
import { pino } from 'pino'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runChecks } from '../../app/checks.ts'
import { startService } from '../../app/service.ts'
import { readSettings } from '../../app/settings.ts'
import { freePort } from '../../db/embedded/cluster.ts'
import { Refusal } from '../platforms/telegram/refusal.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { testClock } from '../setup/clock.ts'
import { testDatabase } from '../setup/database.ts'

type Env = Record<string, string>

async function installation() {
  const { db, url } = await testDatabase()
  const telegram = await startTelegramRig()
  onTestFinished(telegram.close)
  const settings = (env: Env) => readSettings({ ...telegram.env, DATABASE_URL: url, PORT: '0', ...env })
  return {
    db,
    telegram,
    async start(env: Env = {}) {
      const options = { clock: testClock('2026-03-02T09:00Z'), log: pino({ enabled: false }), manual: true }
      const service = await startService(settings(env), options)
      onTestFinished(service.stop)
      return service
    },
    async doctor(env: Env = {}) {
      const findings = []
      for await (const finding of runChecks(settings(env))) findings.push(finding)
      return findings
    },
  }
}

async function takenPort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return String((server.address() as AddressInfo).port)
}

const eventually = (check: () => unknown) => vi.waitFor(check, 30_000)

test('with a platform configured, it answers there and the local chat is off', async () => {
  const { start, telegram } = await installation()
  const { url } = await start()
  const ana = telegram.user('Ana')
  await ana.command('start', '')
  await eventually(() => expect(ana.messages()).toHaveLength(1))
  expect([(await fetch(url)).status, (await fetch(`${url}/healthz`)).status]).toEqual([404, 200])
})

test.each<[string, () => Promise<string>]>([
  ['TELEGRAM_BOT_TOKEN', async () => '1:wrong'],
  ['TELEGRAM_API_ROOT', async () => `http://127.0.0.1:${await freePort()}`],
  ['PORT', takenPort],
  ['REDIS_URL', async () => `redis://127.0.0.1:${await freePort()}`],
])('a wrong %s is named, and nothing is left connected', async (setting, wrongValue) => {
  const { start, db } = await installation()
  await expect(start({ [setting]: await wrongValue() })).rejects.toMatchObject({ name: 'SettingError', setting })
  const others = sql`select pid from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`
  await eventually(async () => expect((await others.execute(db)).rows).toEqual([]))
})

test('a platform that is out of reach holds up no other, and joins when it is back', async () => {
  const { start, telegram } = await installation()
  telegram.emulator.fail(/getMe/, new Refusal(502, 'Bad Gateway'))
  const { url, receivers } = await start({ LOCAL_CHAT: 'on' })
  const states = () => receivers.map(({ platform, state }) => `${platform} ${state}`)
  expect(states()).toEqual(['telegram connecting', 'web receiving'])
  expect((await fetch(`${url}/readyz`)).status).toBe(200)
  await eventually(() => expect(states()).toEqual(['telegram receiving', 'web receiving']))
})

test('a token that turns out wrong once its platform is back is still reported', async () => {
  const { start, telegram } = await installation()
  telegram.emulator.fail(/getMe/, new Refusal(502, 'Bad Gateway'))
  telegram.emulator.fail(/getMe/, new Refusal(401, 'Unauthorized'))
  expect(await (await start({ LOCAL_CHAT: 'on' })).refused).toMatchObject({ setting: 'TELEGRAM_BOT_TOKEN' })
})

test('the doctor finds nothing in a sound installation, and every fault in a broken one', async () => {
  const { doctor } = await installation()
  const sound = await doctor()
  expect(sound[0].text).toMatch(/^PostgreSQL .* up to date/)
  expect(sound.filter(({ ok }) => !ok)).toEqual([])

  const nowhere = `127.0.0.1:${await freePort()}`
  const env = {
    DATABASE_URL: `postgres://${nowhere}/x`,
    REDIS_URL: `redis://${nowhere}`,
    TELEGRAM_BOT_TOKEN: '1:wrong',
  }
  expect(await doctor(env)).toMatchObject([
    { ok: false, text: expect.stringMatching(/^DATABASE_URL: .*ECONNREFUSED/) },
    { ok: false, text: expect.stringMatching(/^REDIS_URL: .*ECONNREFUSED/) },
    { ok: false, remedy: expect.stringContaining('TELEGRAM_BOT_TOKEN') },
  ])
})
