import { expect, test } from 'vitest'
import { discordSettings } from './settings.ts'

test('an empty setting is an unset one', () => {
  expect(discordSettings({ DISCORD_BOT_TOKEN: '', DISCORD_API_ROOT: 'nonsense' })).toBeUndefined()
  expect(discordSettings({ DISCORD_BOT_TOKEN: 'a.b', DISCORD_API_ROOT: '' })?.apiRoot).toBe('https://discord.com/api')
})

test('what comes along with a pasted value is taken off', () => {
  const env = { DISCORD_BOT_TOKEN: ' Bot a.b\n', DISCORD_API_ROOT: 'http://127.0.0.1:8080/api/' }
  expect(discordSettings(env)).toEqual({ token: 'a.b', apiRoot: 'http://127.0.0.1:8080/api' })
})

test.each([
  ['DISCORD_BOT_TOKEN', 'a secret'],
  ['DISCORD_API_ROOT', 'discord.com/api'],
  ['DISCORD_API_ROOT', 'https://discord.com/api/v10/'],
])('%s=%s is refused by name', (name, value) => {
  const read = () => discordSettings({ DISCORD_BOT_TOKEN: 'a.b', [name]: value })
  expect(read).toThrow(expect.objectContaining({ setting: name, message: expect.not.stringContaining('secret') }))
})
