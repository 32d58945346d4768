import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DEFAULT_LIMITS, type Limits } from '../core/limits.ts'
import { limitSetting, readEnvironment, readSettings } from './settings.ts'

test('nothing need be set, and an empty value is no value', () => {
  const settings = readSettings({ PORT: '', DATABASE_URL: ' ', LIMIT_UPLOAD_MB: '' })
  expect(settings).toEqual(readSettings({}))
  expect(settings).toMatchObject({ host: '127.0.0.1', port: 3000, databaseUrl: undefined, limits: DEFAULT_LIMITS })
})

test('values are read as people write them', () => {
  const env = {
    PORT: ' 0 ',
    LOG_LEVEL: 'WARN',
    TIME_ZONE: 'europe/berlin',
    PUBLIC_URL: 'https://bot.example.org/',
    LIMIT_UPLOAD_MB: '5',
    OPERATORS: 'telegram:12, slack:T1:U2,',
  }
  expect(readSettings(env)).toMatchObject({
    port: 0,
    logLevel: 'warn',
    timeZone: 'Europe/Berlin',
    publicUrl: 'https://bot.example.org',
    limits: { ...DEFAULT_LIMITS, uploadMb: 5 },
    operators: [
      { platform: 'telegram', workspace: '', userId: '12' },
      { platform: 'slack', workspace: 'T1', userId: 'U2' },
    ],
  })
})

test.each([
  ['PORT', '70000'],
  ['PORT', '0x50'],
  ['LOG_LEVEL', 'loud'],
  ['TIME_ZONE', 'Mars/Olympus'],
  ['DATABASE_URL', 'mysql://ana:hunter2@localhost/cards'],
  ['REDIS_URL', 'localhost:6380'],
  ['OPERATORS', 'slack:U2'],
  ['LIMIT_PDF_PAGES', '-1'],
])('%s=%s is refused by name, and the value is not repeated', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name}: expected (?!.*${value})`))
})

test('a .env saved on Windows is read, and the environment overrides it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'deckhand-env-'))
  onTestFinished(() => {
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })
  writeFileSync(join(folder, '.env'), '\uFEFFPORT=4000\r\n# a remark\r\nHOST="::1"\r\nLOG_LEVEL=warn\r\n')
  vi.stubEnv('PORT', undefined).stubEnv('HOST', '').stubEnv('LOG_LEVEL', 'debug')
  expect(readEnvironment(join(folder, '.env'))).toMatchObject({ PORT: '4000', HOST: '::1', LOG_LEVEL: 'debug' })
})

test('the manual gives every limit with its default', () => {
  const manual = readFileSync(new URL('../docs/settings.md', import.meta.url), 'utf8').replace(/ +/g, ' ')
  for (const [limit, value] of Object.entries(DEFAULT_LIMITS)) {
    expect(manual).toContain(`| \`${limitSetting(limit as keyof Limits)}\` | ${value} |`)
  }
})
