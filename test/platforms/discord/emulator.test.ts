import { expect, test } from 'vitest'
import { needsShared } from '../../needs.ts'
import { startDiscordRig } from './rig.ts'

const hasSpec = needsShared('platforms/specs/discord/openapi.json') !== undefined
const row = (id: string) => ({ type: 1, components: [{ type: 2, style: 2, label: 'Go', custom_id: id }] })

async function violationsOf(body: object) {
  const rig = await startDiscordRig()
  await fetch(`${rig.env.DISCORD_API_ROOT}/v10/channels/${rig.group('Book club', []).id}/messages`, {
    method: 'POST',
    headers: { authorization: `Bot ${rig.env.DISCORD_BOT_TOKEN}`, 'content-type': 'application/json' },
    body: JSON.stringify({ content: 'Hello', nonce: '1', enforce_nonce: true, ...body }),
  })
  await rig.close()
  return rig.violations
}

test.each([
  ['over 2000', { content: 'a'.repeat(2001) }],
  ['more than 5 rows', { components: [...'abcdef'].map(row) }],
  ['repeated', { components: [row('a'), row('a')] }],
  ['unknown field', { allowedMentions: {} }],
  ['empty message', { content: ' ' }],
  ['Pinged', { content: '\\@everyone' }],
  ['unfold', { content: 'https://example.org' }],
  ['no enforced nonce', { enforce_nonce: false }],
])('the emulator objects: %s', async (complaint, body) => {
  expect(await violationsOf(body)).toEqual([expect.stringContaining(complaint)])
})

test.skipIf(!hasSpec)('the emulator holds bodies to the spec', async () => {
  expect(await violationsOf({ components: [row('a'.repeat(101))] })).toEqual([
    expect.stringContaining('100 characters'),
  ])
})
