import { expect, test } from 'vitest'
import { slackSettings } from './settings.ts'

const SOCKET = { SLACK_BOT_TOKEN: 'xoxb-1', SLACK_APP_TOKEN: 'xapp-1' }
const OAUTH = { SLACK_SIGNING_SECRET: 's', SLACK_CLIENT_ID: '1.2', SLACK_CLIENT_SECRET: 'c' }

test('empty settings leave Slack off', () => {
  expect(slackSettings({ SLACK_BOT_TOKEN: '', SLACK_APP_TOKEN: ' ', SLACK_API_ROOT: 'nonsense' })).toBeUndefined()
})

test('an app token chooses Socket Mode, and a signing secret alone chooses HTTP', () => {
  const both = { ...SOCKET, SLACK_SIGNING_SECRET: 's\n', SLACK_API_ROOT: 'http://127.0.0.1:9/api' }
  expect(slackSettings(both)).toMatchObject({ apiRoot: 'http://127.0.0.1:9/api/', transport: { kind: 'socket' } })
  expect(slackSettings({ ...both, SLACK_APP_TOKEN: '' })?.transport).toEqual({ kind: 'http', signingSecret: 's' })
})

test.each([
  ['SLACK_APP_TOKEN', { SLACK_BOT_TOKEN: 'xoxb-1' }],
  ['SLACK_BOT_TOKEN', { SLACK_APP_TOKEN: 'xapp-1' }],
  ['SLACK_BOT_TOKEN', { ...SOCKET, SLACK_BOT_TOKEN: 'xoxb-1\n2' }],
  ['SLACK_API_ROOT', { ...SOCKET, SLACK_API_ROOT: 'slack.com' }],
  ['SLACK_CLIENT_SECRET', { ...OAUTH, SLACK_CLIENT_SECRET: '' }],
  ['SLACK_TOKEN_KEY', OAUTH],
  ['SLACK_TOKEN_KEY', { ...OAUTH, SLACK_TOKEN_KEY: 'short' }],
])('%s is named when it is missing or wrong', (setting, env) => {
  expect(() => slackSettings(env)).toThrow(expect.objectContaining({ name: 'SettingError', setting }))
})
