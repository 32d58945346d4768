import { describe, expect, test } from 'vitest'
import type { Destination } from '../../../bots/dialog/contract/adapter.ts'
import { chatOf } from '../../../bots/discord/incoming.ts'
import { DAY_MS, MINUTE_MS } from '../../../lib/clock.ts'
import type { RigUser } from '../rig.ts'
import { MINE, OURS, screen, setUp, startHarness, texts } from './harness.ts'

const to = ({ account }: RigUser) => ({ kind: 'account', account }) as const
const KEY = { key: 'k'.repeat(20) }
const BYTES = Buffer.from('der Hund,the dog')

describe('send', () => {
  test('a lost answer is safe to retry, page by page', async () => {
    const { adapter, rig, ana } = await setUp()
    const long = screen('a'.repeat(3000))
    rig.failSends({ kind: 'lost-answer' })
    expect(await adapter.send(to(ana), long, KEY)).toMatchObject({ kind: 'retry' })
    expect(await adapter.send(to(ana), long, KEY)).toMatchObject({ kind: 'sent' })
    expect(texts(ana).join('')).toBe('a'.repeat(3000))
  })

  test.each([
    [
      { kind: 'rate-limit', retryAfterSeconds: 600 },
      { kind: 'wait', afterMs: 600_000, everywhere: false },
    ],
    [{ kind: 'unavailable' }, { kind: 'retry' }],
  ] as const)('%j is reported after one try', async (fault, outcome) => {
    const { adapter, rig, ana } = await setUp()
    rig.failSends(fault)
    expect(await adapter.send(to(ana), screen('Time to review'), KEY)).toMatchObject(outcome)
    expect([ana.sendAttempts(), texts(ana)]).toEqual([1, []])
  })

  test('leaves pacing to its caller', async () => {
    const { adapter, rig } = await setUp()
    const crowd = Array.from({ length: 30 }, (_, index) => rig.user(`Reader ${index}`))
    await Promise.all(crowd.map((user, index) => adapter.send(to(user), screen('Hello'), { key: String(index) })))
    expect(crowd.flatMap((user) => texts(user))).toEqual(Array(30).fill('Hello'))
  })

  test('closed DMs, a lost channel and a revoked token are gone', async () => {
    const { adapter, rig, ana, ben, club } = await setUp()
    const send = async (destination: Destination) => (await adapter.send(destination, screen('Hello'), KEY)).kind
    ana.block()
    rig.lose(club, 'kicked')
    const outcomes = [await send(to(ana)), await send({ kind: 'chat', chat: chatOf(club.id, 'group') })]
    rig.state.token = 'reset'
    expect([...outcomes, await send(to(ben)), await send(to(ben))]).toEqual(['gone', 'gone', 'gone', 'gone'])
  })

  test('files go ten to a message, and one that is too large is named', async () => {
    const { adapter, ana } = await setUp()
    const file = { kind: 'file', name: 'deck.csv', mimeType: 'text/csv', bytes: BYTES } as const
    await adapter.send(to(ana), { ...screen('Export'), attachments: Array(11).fill(file) }, KEY)
    expect(ana.messages().map(({ attachments, buttons }) => [attachments.length, buttons.length])).toEqual([
      [10, 0],
      [1, 1],
    ])
    const attachments = [{ ...file, bytes: new Uint8Array(10 * 1024 * 1024 + 1) }]
    expect(await adapter.send(to(ana), { lines: [], attachments }, { key: 'big' })).toMatchObject({
      kind: 'sent',
      missing: [{ name: 'deck.csv', cause: expect.stringContaining('too large') }],
    })
    expect(texts(ana).at(-1)).toBe('⚠️ file-not-sent deck.csv')
  })

  test('replaces its own message days later', async () => {
    const { adapter, ana, pass } = await setUp()
    const first = await adapter.send(to(ana), screen('Reading'), KEY)
    pass(2 * DAY_MS)
    await adapter.send(to(ana), screen('Ready'), { key: 'next', replace: 'message' in first ? first.message : '' })
    expect(texts(ana)).toEqual(['Ready'])
  })

  test('replaces a public reply days after its token has died', async () => {
    const { adapter, ana, club, after, replies, pass } = await startHarness()
    let replace: string | undefined
    replies(async (_, responder) => {
      replace = await responder.show(screen('No deck yet'), OURS)
    })
    await after(() => ana.command('start', '', club))
    pass(2 * DAY_MS)
    await adapter.send({ kind: 'chat', chat: chatOf(club.id, 'group') }, screen('German'), { ...KEY, replace })
    expect(texts(ana, club)).toEqual(['German'])
  })

  test.each([
    ['an ephemeral reply while its token lives', MINE, 5, ['Ready'], []],
    ['nothing once the token has died', MINE, 16, ['Reading'], ['Ready']],
    ['no public message with a personal one', OURS, 0, ['Reading'], ['Ready']],
  ])('replaces %s', async (_, placement, minutes, inServer, inPrivate) => {
    const { adapter, ana, club, after, replies, pass } = await startHarness()
    let replace: string | undefined
    replies(async (_, responder) => {
      replace = await responder.show(screen('Reading'), placement)
    })
    await after(() => ana.command('import', '', club))
    pass(minutes * MINUTE_MS)
    const outcome = await adapter.send(to(ana), screen('Ready'), { ...KEY, replace })
    expect(outcome).toMatchObject({ kind: 'sent', chatId: expect.not.stringMatching(club.id) })
    expect([texts(ana, club), texts(ana)]).toEqual([inServer, inPrivate])
  })
})

test('an expired link is renewed where the file belongs to a message', async () => {
  const { adapter, ana, club, after, events, pass } = await startHarness()
  await after(() => ana.upload({ name: 'words.csv', bytes: BYTES }))
  await after(() => ana.upload({ name: 'words.csv', bytes: BYTES }, club))
  const downloads = (maxBytes: number) =>
    Promise.all(events.map(({ input }) => input.kind === 'file' && adapter.download(input.file.handle, maxBytes)))
  expect(await downloads(BYTES.length)).toEqual(Array(2).fill({ ok: true, bytes: BYTES }))
  expect(await downloads(BYTES.length - 1)).toEqual(Array(2).fill({ ok: false, cause: 'too-large' }))
  pass(2 * DAY_MS)
  expect(await downloads(BYTES.length)).toEqual([
    { ok: true, bytes: BYTES },
    { ok: false, cause: 'unavailable' },
  ])
})

test('admins are known from the interaction in hand, and asked after otherwise', async () => {
  const { adapter, ana, ben, club, after, replies, calls } = await startHarness()
  const answers: boolean[] = []
  const ask = async (userId = '') => answers.push(await adapter.isAdmin(chatOf(club.id, 'group'), userId))
  replies(({ sender }) => ask(sender?.userId))
  for (const user of [ana, ben]) await after(() => user.command('start', '', club))
  await adapter.stop()
  expect(calls().filter((call) => call.startsWith('GET'))).toEqual([])
  for (const userId of [ana.account.userId, ben.account.userId, '100000000000000099']) await ask(userId)
  expect(answers).toEqual([true, false, true, false, false])
})

test('the checkup gives the invite link, and a remedy for each fault', async () => {
  const { adapter, rig } = await setUp()
  const remedies = async () => (await adapter.checkup()).filter(({ ok }) => !ok).map(({ remedy }) => remedy)
  expect((await adapter.checkup()).at(-1)?.text).toContain(`authorize?client_id=${rig.state.application.id}&scope=bot`)
  expect(await remedies()).toEqual([])
  Object.assign(rig.state.application, {
    interactions_endpoint_url: 'https://example.org',
    bot_require_code_grant: true,
  })
  expect(await remedies()).toEqual([expect.stringContaining('Endpoint URL'), expect.stringContaining('Code Grant')])
  rig.state.token = 'reset'
  expect(await remedies()).toEqual([expect.stringContaining('Reset the token')])
})
