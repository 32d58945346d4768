import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { needsShared } from '../../test/needs.ts'
import { commandList } from '../dialog/engine/registry.ts'
import { slackManifest } from './manifest.ts'

const schema = needsShared('platforms/specs/slack/manifest/manifest.schema.1.0.0.json')
const read = (path: string | URL) => JSON.parse(readFileSync(path, 'utf8'))

test('the shipped manifest is what `deckhand slack-manifest` prints', () => {
  expect(read(new URL('../../docs/slack-manifest.json', import.meta.url))).toEqual(slackManifest(commandList()))
})

test.skipIf(!schema)('the manifests for Socket Mode and for HTTP meet Slack’s schema', () => {
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(read(schema ?? ''))
  for (const url of [undefined, 'https://example.org/']) {
    validate(JSON.parse(JSON.stringify(slackManifest(commandList(), url))))
    expect(validate.errors).toBeNull()
  }
})

test('with an address, everything is sent there and Socket Mode is off', () => {
  const url = 'https://example.org/slack/events'
  expect(slackManifest([], 'https://example.org/')).toMatchObject({
    features: { slash_commands: [{ url }] },
    oauth_config: { redirect_urls: ['https://example.org/slack/oauth_redirect'] },
    settings: {
      socket_mode_enabled: false,
      event_subscriptions: { request_url: url },
      interactivity: { request_url: url },
    },
  })
})
