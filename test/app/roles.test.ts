import { sql } from 'kysely'
import { pino } from 'pino'
import { expect, onTestFinished, test, vi } from 'vitest'
import { parseRoles, type Role } from '../../app/roles.ts'
import { startService } from '../../app/service.ts'
import { readSettings } from '../../app/settings.ts'
import { createAdapter } from '../../bots/telegram/adapter.ts'
import { telegramSettings } from '../../bots/telegram/settings.ts'
import { startDiscordRig } from '../platforms/discord/rig.ts'
import type { Rig } from '../platforms/rig.ts'
import { scriptedDialog } from '../platforms/scripted-dialog.ts'
import { startSlackRig } from '../platforms/slack/rig.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { testClock } from '../setup/clock.ts'
import { testDatabase } from '../setup/database.ts'
import { ANIMALS } from '../words.ts'

const log = pino({ enabled: false })
const eventually = (check: () => unknown) => vi.waitFor(check, 30_000)

async function installation(rig: Rig) {
  const { db, url } = await testDatabase()
  const clock = testClock('2026-03-02T09:00Z')
  onTestFinished(rig.close)
  async function start(roles: Role[], env = {}) {
    const settings = readSettings({ ...rig.env, DATABASE_URL: url, PORT: '0', SPEECH: 'off', ...env })
    const service = await startService(settings, { clock, log, roles, manual: true })
    onTestFinished(service.stop)
    return { ...service, states: () => service.receivers.map(({ state }) => state).join() }
  }
  return { db, start }
}

test('roles are read loosely, and a wrong one is named', () => {
  expect(parseRoles('Telegram, workers')).toEqual(['telegram', 'workers'])
  for (const list of ['', 'worker', 'adapters,irc']) expect(() => parseRoles(list)).toThrow(/^--roles: .*workers/)
})

test('one process receives, and another does the work and tells of it', async () => {
  const rig = await startTelegramRig({ webhook: true })
  const { db, start } = await installation(rig)
  await expect(start(['discord'])).rejects.toThrow('--roles: discord is not configured')
  const [bot, twin, worker] = [await start(['telegram']), await start(['adapters']), await start(['workers'])]
  expect([bot, twin, worker].map(({ states }) => states())).toEqual(['receiving', 'receiving', 'sending'])
  expect(bot.jobs).toBeUndefined()
  expect((await fetch(`${worker.url}/telegram/webhook`, { method: 'POST' })).status).toBe(404)

  const ana = rig.user('Ana')
  await rig.connect(bot.url)
  await ana.upload({ name: 'animals.txt', bytes: Buffer.from(ANIMALS.join('\n')) })
  await rig.emulator.updates.allConfirmed()
  await worker.jobs.runUntilIdle()
  const [preview] = ana.messages()
  await rig.connect(twin.url)
  await ana.press(preview, preview.buttons.find(({ label }) => label.includes('Save')).payload)
  await worker.jobs.runUntilIdle()
  expect(await db.selectFrom('notes').select('id').execute()).toHaveLength(ANIMALS.length)
})

test('a process that only sends can word a deep link', async () => {
  const rig = await startTelegramRig()
  onTestFinished(rig.close)
  const adapter = createAdapter(telegramSettings(rig.env), { dialog: scriptedDialog().dialog, log })
  await adapter.identify()
  expect(adapter.abilities.deepLink('join_A1')).toBe('https://t.me/DeckhandTestBot?start=join_A1')
  expect(rig.emulator.calls.map(({ method }) => method)).toEqual(['getMe'])
})

test.each([
  ['TELEGRAM_BOT_TOKEN', '1:wrong', startTelegramRig],
  ['DISCORD_BOT_TOKEN', 'wrong.wrong.wrong', startDiscordRig],
  ['SLACK_BOT_TOKEN', 'xoxb-wrong', startSlackRig],
])('a worker with a wrong %s does not start', async (setting, token, startRig) => {
  const { start } = await installation(await startRig())
  await expect(start(['workers'], { [setting]: token })).rejects.toMatchObject({ setting })
})

test.each([
  ['poller', startTelegramRig],
  ['gateway', startDiscordRig],
])('a second %s stands by, and takes over', async (_name, startRig) => {
  const rig = await startRig()
  const { start } = await installation(rig)
  const [first, second] = [await start(['adapters']), await start(['adapters'])]
  expect([first.states(), second.states()]).toEqual(['receiving', 'standby'])
  expect((await fetch(`${second.url}/readyz`)).status).toBe(200)

  await first.stop()
  await eventually(() => expect(second.states()).toBe('receiving'))
  const ana = rig.user('Ana')
  await ana.command('start', '')
  await eventually(() => expect(ana.messages()).toHaveLength(1))
})

test('a poller that finds its place taken steps down, and comes back when it is free', async () => {
  const { db, start } = await installation(await startTelegramRig())
  const bot = await start(['adapters'])
  await db.transaction().execute(async (rival) => {
    await sql`
      select pg_terminate_backend(pid), pg_advisory_xact_lock(hashtextextended('receiver:telegram', 0))
      from pg_stat_activity where datname = current_database() and application_name = 'deckhand-lock'`.execute(rival)
    await eventually(() => expect(bot.states()).toBe('standby'))
  })
  await eventually(() => expect(bot.states()).toBe('receiving'))
})
