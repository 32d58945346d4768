import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { type Fault, TOKEN } from './emulator.ts'
import { badRequest, Refusal, tooManyRequests } from './refusal.ts'
import { lastMessage, NEXT, saying, setUp } from './set-up.ts'

/** Ana has written to the bot before. It is not receiving, as in a worker process. */
async function outbox(options?: Parameters<typeof setUp>[0]) {
  const bench = await setUp({ started: false, ...options })
  const { adapter, emulator, ana } = bench
  for (const room of emulator.state.rooms.values()) room.forbidden = undefined
  const toAna = (screen: Screen = saying('Due'), replace?: string) =>
    adapter.send({ kind: 'account', account: ana.account }, screen, { key: 'k', replace })
  const toGroup = ({ id }: { id: string }, replace?: string) => {
    const chat = { platform: 'telegram', workspace: '', kind: 'group', id } as const
    return adapter.send({ kind: 'chat', chat }, saying('Quiz'), { key: 'k', replace })
  }
  return { ...bench, toAna, toGroup }
}

test.each<[Fault, object]>([
  [tooManyRequests(2), { kind: 'wait', afterMs: 2000, everywhere: true }],
  [new Refusal(503, 'Service Unavailable'), { kind: 'retry' }],
  [new Refusal(504, 'Gateway Timeout'), { kind: 'unsure' }],
  ['lost-answer', { kind: 'unsure' }],
  [new Refusal(403, 'Forbidden: user is deactivated'), { kind: 'gone' }],
  [new Refusal(401, 'Unauthorized'), { kind: 'gone' }],
  [badRequest('chat not found'), { kind: 'gone' }],
  [badRequest('BUTTON_URL_INVALID'), { kind: 'rejected' }],
])('a send that meets %s is tried once', async (fault, outcome) => {
  const { emulator, toAna, ana } = await outbox()
  emulator.fail(/^send/, fault)
  expect(await toAna()).toMatchObject(outcome)
  expect(ana.sendAttempts()).toBe(1)
})

test('a refused connection is safe to retry, and no error holds the token', async () => {
  const { rig, toAna, adapter } = await outbox()
  await rig.close()
  expect(await toAna()).toEqual({ kind: 'retry', cause: 'Telegram did not answer sendMessage: ECONNREFUSED' })
  for (const attempt of [() => adapter.start(), () => adapter.download('file-1', 10)]) {
    const error = await attempt().catch((thrown: unknown) => thrown)
    expect(error).toBeInstanceOf(Error)
    expect(inspect(error, { depth: 9 })).not.toContain(TOKEN)
  }
})

test('a screen that is partly out is not safe to retry', async () => {
  const { toAna, ana } = await outbox({ rateLimits: true })
  expect(await toAna(saying('word '.repeat(1000)))).toMatchObject({ kind: 'unsure' })
  expect(ana.messages()).toHaveLength(1)
})

test("the adapter's pace keeps within a group's rate, which a faster one breaks", async () => {
  const { rig, adapter, clock, toGroup } = await outbox({ rateLimits: true })
  async function outcomes(gapMs: number) {
    const club = rig.group('Club', [])
    const all = []
    for (let count = 0; count < 21; count++, clock.ms += gapMs) all.push(await toGroup(club))
    return all.filter(({ kind }) => kind !== 'sent')
  }
  expect(await outcomes(adapter.pace.groupChatGapMs)).toEqual([])
  expect(await outcomes(1000)).toEqual([{ kind: 'wait', afterMs: 40_000, everywhere: false }])
})

test('a replacement is an edit, which is safe to retry, or else a new message', async () => {
  const { emulator, toAna, ana } = await outbox()
  const chart = { kind: 'picture', name: 'chart.png', mimeType: 'image/png', bytes: Buffer.from('png') } as const
  await toAna(saying('Reading…'))
  const { id } = lastMessage(ana)
  emulator.fail(/^edit/, 'lost-answer')
  expect(await toAna(saying('Half way'), id)).toMatchObject({ kind: 'retry' })
  expect(await toAna(saying('Half way'), id)).toMatchObject({ kind: 'sent', message: id })
  await toAna({ ...saying('Chart'), attachments: [chart], buttons: NEXT }, id)
  await toAna(saying('Done'), id)
  expect(ana.messages()).toMatchObject([{ text: 'Chart', buttons: [] }, { text: 'Done' }])
})

test("a send follows a group to its supergroup, where the old messages' numbers mean nothing", async () => {
  const { rig, toGroup, ana } = await outbox()
  const old = rig.group('Club', [])
  await toGroup(old)
  const moved = rig.migrate(old)
  await toGroup(moved)
  expect(await toGroup(old, lastMessage(ana, old).id)).toMatchObject({ kind: 'sent', chatId: moved.id })
  expect(ana.messages(moved)).toHaveLength(2)
})

test('a block, a stranger and a deleted topic are gone', async () => {
  const { rig, adapter, toAna, toGroup, ana } = await outbox()
  ana.block()
  const outcomes = [
    await toAna(),
    await adapter.send({ kind: 'account', account: rig.user('Cem').account }, saying('Due'), { key: 'k' }),
    await toGroup({ id: `${rig.group('Club', []).id}:5` }),
  ]
  expect(outcomes.map(({ kind }) => kind)).toEqual(['gone', 'gone', 'gone'])
})
