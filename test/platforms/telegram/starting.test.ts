import { expect, test } from 'vitest'
import { badRequest, tooManyRequests } from './refusal.ts'
import { setUp } from './set-up.ts'

test('the command menu is published for each language', async () => {
  const commands = (locale = 'en') => [{ name: 'review', description: `in ${locale}`, takesFile: false }]
  const { emulator } = await setUp({ dialog: { locales: ['en', 'uk', 'pt-BR', 'pt-PT', 'fil'], commands } })
  const menu = (description: string) => [{ command: 'review', description }]
  expect(Object.fromEntries(emulator.state.menus)).toEqual({
    '': menu('in en'),
    uk: menu('in uk'),
    pt: menu('in pt-BR'),
  })
})

test('the bot starts even if its menu cannot be published', async () => {
  const { adapter, emulator, ana, script, untilIdle } = await setUp({ started: false })
  emulator.fail(/setMyCommands/, tooManyRequests(900))
  await adapter.start()
  await untilIdle(ana.say('hello'))
  expect(script.events).toHaveLength(1)
})

test('a wrong token names its setting', async () => {
  const { adapter } = await setUp({ started: false, env: { TELEGRAM_BOT_TOKEN: '1:wrong' } })
  await expect(adapter.start()).rejects.toMatchObject({ name: 'SettingError', setting: 'TELEGRAM_BOT_TOKEN' })
  expect(await adapter.checkup()).toMatchObject([{ ok: false, remedy: 'Correct TELEGRAM_BOT_TOKEN.' }])
})

test('a webhook that Telegram refuses names its setting', async () => {
  const { adapter, emulator } = await setUp({ started: false, webhook: true })
  emulator.fail(/setWebhook/, badRequest('bad webhook: Failed to resolve host'))
  await expect(adapter.start()).rejects.toThrow(/^PUBLIC_URL: .*Failed to resolve host/)
})

test('the checkup changes nothing, and finds a webhook that is not set', async () => {
  const { adapter, emulator } = await setUp({ started: false, webhook: true })
  const verdicts = async () => (await adapter.checkup()).map(({ ok }) => ok)
  expect(await verdicts()).toEqual([true, true, false])
  expect(emulator.calls.map(({ method }) => method)).toEqual(['getMe', 'getWebhookInfo'])
  await adapter.start()
  expect(await verdicts()).toEqual([true, true, true])
})
