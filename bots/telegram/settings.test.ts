import { expect, test } from 'vitest'
import { telegramSettings } from './settings.ts'

const TOKEN = { TELEGRAM_BOT_TOKEN: '123:abc-DEF' }
const WEBHOOK = { ...TOKEN, TELEGRAM_WEBHOOK_SECRET: 'a-long-enough-secret' }

test('an empty setting is unset, and a public address alone does not mean a webhook', () => {
  expect(telegramSettings({ TELEGRAM_BOT_TOKEN: '' })).toBeUndefined()
  const env = { ...TOKEN, TELEGRAM_API_ROOT: '', TELEGRAM_WEBHOOK_SECRET: '', PUBLIC_URL: 'https://bot.example' }
  expect(telegramSettings(env)).toEqual({ token: '123:abc-DEF', apiRoot: 'https://api.telegram.org' })
})

test('addresses may end in a slash', () => {
  const env = { ...WEBHOOK, TELEGRAM_API_ROOT: 'http://127.0.0.1:8081/', PUBLIC_URL: 'http://bot.example/deckhand/' }
  expect(telegramSettings(env)).toMatchObject({
    apiRoot: 'http://127.0.0.1:8081',
    webhook: { url: 'http://bot.example/deckhand/telegram/webhook' },
  })
})

test.each([
  ['TELEGRAM_BOT_TOKEN', { TELEGRAM_BOT_TOKEN: 'bot123:abc' }],
  ['TELEGRAM_API_ROOT', { ...TOKEN, TELEGRAM_API_ROOT: 'localhost:8081' }],
  ['TELEGRAM_WEBHOOK_SECRET', { ...TOKEN, TELEGRAM_WEBHOOK_SECRET: 'abc' }],
  ['PUBLIC_URL', WEBHOOK],
  ['PUBLIC_URL', { ...WEBHOOK, PUBLIC_URL: 'http://bot.example' }],
])('a bad %s is named, and its value is not repeated', (setting, env) => {
  expect(() => telegramSettings(env)).toThrow(new RegExp(`^${setting}: (?!.*abc)`))
})
