import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { needsShared } from '../../needs.ts'
import { startSlackRig } from './rig.ts'
import { APP } from './state.ts'
import { TIERS } from './tiers.ts'

const specs = needsShared('platforms/specs/slack')
const button = (text: string) => ({ type: 'button', action_id: 'a', text: { type: 'plain_text', text } })
const blocks = (...elements: object[]) => JSON.stringify([{ type: 'actions', elements }])

async function violationsOf(args: Record<string, string>) {
  const rig = await startSlackRig()
  onTestFinished(rig.close)
  await fetch(`${rig.env.SLACK_API_ROOT}chat.postMessage`, {
    method: 'POST',
    headers: { authorization: `Bearer ${APP.botToken}` },
    body: new URLSearchParams({ channel: rig.user('Ana').person.dm, text: 'Hi', ...args }),
  })
  return rig.violations
}

test.each([
  ['pings <!here>', { text: '<!here>' }],
  ['pings @here', { text: '@here', link_names: 'true' }],
  ['4001 characters', { text: 'x'.repeat(4001) }],
  ['75', { blocks: blocks(button('x'.repeat(76))) }],
  ['action_id is repeated', { blocks: blocks(button('x'), button('y')) }],
])('the emulator reports: %s', async (report, args) => {
  expect(await violationsOf(args)).toEqual([expect.stringContaining(report)])
})

test.skipIf(!specs)('the emulator holds calls to the reference, and has the published tiers', async () => {
  expect(await violationsOf({ nonce: '1' })).toEqual([expect.stringContaining('takes no nonce')])
  const published = JSON.parse(readFileSync(`${specs}/java-sdk/rate_limit_tiers.json`, 'utf8'))
  for (const [method, tier] of Object.entries(TIERS)) expect(published[method], method).toBe(`Tier${tier}`)
})
