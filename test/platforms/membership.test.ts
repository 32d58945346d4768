import { expect, test } from 'vitest'
import { startHarness } from './discord/harness.ts'
import { slack } from './slack/harness.ts'
import { setUp } from './telegram/set-up.ts'

const HARNESSES = {
  telegram: () => setUp().then((harness) => ({ ...harness, ...harness.script })),
  discord: () => startHarness(),
  slack: () => slack(),
}

test.each(Object.entries(HARNESSES))('%s reports the bot’s coming and going, and a member’s', async (name, start) => {
  const { rig, adapter, ana, changes } = await start()
  const ben = rig.user('Ben')
  const group = rig.group('Class', [ana])
  const chat = expect.objectContaining({ id: group.id, kind: 'group' })
  const reported = () => changes.filter(({ kind }) => kind !== 'chats-reopened')

  await rig.addBot?.(group, ana)
  await expect.poll(reported).toMatchObject([{ kind: 'chat-joined', chat: { id: group.id, title: /Class/ } }])
  if (name !== 'discord') expect(reported()[0]).toMatchObject({ by: { ...ana.account, name: 'Ana' } })
  const here = { platform: rig.platform, workspace: ana.account.workspace, id: group.id, kind: 'group' } as const
  expect(await adapter.adminNames?.(here)).toEqual(name === 'discord' ? undefined : ['Ana'])

  await rig.removeMember?.(group, ben, ana)
  await expect.poll(() => reported()[1]).toEqual({ kind: 'member-left', chats: [chat], account: ben.account })
  await rig.removeBot?.(group, ana)
  await expect.poll(() => reported()[2]).toEqual({ kind: 'chat-left', chat })
  await rig.addBot?.(group, ana)
  await expect.poll(() => reported().slice(3)).toMatchObject([{ kind: 'chat-joined', chat }])
})
