import { expect, test } from 'vitest'
import type { RemoteFile } from '../../../bots/dialog/contract/port.ts'
import type { Attachment, Screen } from '../../../bots/dialog/contract/screen.ts'
import { last, PUBLIC, REPLACE, screen, slack, slackUnstarted } from './harness.ts'
import { describeFile } from './methods.ts'
import { startSlackRig } from './rig.ts'

async function sender(options?: Parameters<typeof slackUnstarted>[0]) {
  const world = await slackUnstarted(options)
  const send = (shown: Screen, replace?: string, { account } = world.ana) =>
    world.adapter.send({ kind: 'account', account }, shown, { key: 'k', replace })
  return { ...world, send }
}

test('a message is edited by its name, and sent anew when it has been deleted', async () => {
  const { rig, ana, send } = await sender()
  const first = await send(screen('Reading…'))
  if (first.kind !== 'sent') throw new Error(first.kind)
  expect(first.chatId).toBe(ana.person.dm)

  expect(await send(screen('12 cards'), first.message)).toEqual(first)
  expect(ana.messages()).toMatchObject([{ text: '12 cards' }])

  last(rig.state.messages).isDeleted = true
  expect(await send(screen('Saved'), first.message)).toMatchObject({ kind: 'sent' })
  expect(ana.messages()).toMatchObject([{ text: 'Saved' }])
})

test.each([
  [{ kind: 'rate-limit', retryAfterSeconds: 1 }, { kind: 'wait', afterMs: 1000, everywhere: false }, 0],
  [{ kind: 'rate-limit', retryAfterSeconds: 30 }, { kind: 'wait', afterMs: 30_000, everywhere: true }, 0],
  [{ kind: 'unavailable' }, { kind: 'retry', cause: 'service_unavailable' }, 0],
  [{ kind: 'lost-answer' }, { kind: 'unsure', cause: 'UND_ERR_SOCKET' }, 1],
] as const)('%j is tried once, with no wait', async (fault, outcome, posted) => {
  const { rig, ana, send, waits } = await sender()
  rig.failSends(fault)
  expect(await send(screen('Time to review'))).toEqual(outcome)
  expect([ana.sendAttempts(), ana.messages().length, waits]).toEqual([1, posted, []])
})

test.each([
  ['chat.postMessage', 500, 'unsure'],
  ['chat.postMessage', 200, 'unsure'],
  ['chat.postMessage', 'fatal_error', 'unsure'],
  ['chat.postMessage', 503, 'retry'],
  ['chat.postMessage', 'is_archived', 'gone'],
  ['chat.postMessage', 'token_revoked', 'gone'],
  ['chat.postMessage', 'msg_blocks_too_long', 'rejected'],
  ['conversations.open', 500, 'retry'],
  ['conversations.open', 'user_disabled', 'gone'],
])('%s failing with %s means %s', async (method, outage, kind) => {
  const { rig, send, count } = await sender()
  rig.state.outages.set(method, outage)
  expect(await send(screen('Time to review'))).toMatchObject({ kind })
  expect(count(method)).toBe(1)
})

test('a refused connection can be tried again', async () => {
  const { rig, send } = await sender()
  await rig.close()
  expect(await send(screen('Time to review'))).toEqual({ kind: 'retry', cause: 'ECONNREFUSED' })
})

test('after the first page a short rate limit is waited out, and a fault is unsure', async () => {
  const { rig, ana, send, waits, count } = await sender({ enforcesTiers: true })
  expect(await send(screen('word '.repeat(1000)))).toMatchObject({ kind: 'sent' })
  expect([ana.messages().length, waits]).toEqual([2, [1000]])

  const ben = rig.user('Ben')
  rig.state.calls.length = 0
  rig.state.outages.get = (name) => (name === 'chat.postMessage' && count(name) > 1 ? 503 : undefined)
  expect(await send(screen('word '.repeat(1000)), undefined, ben)).toEqual({ kind: 'unsure', cause: 'HTTP 503' })
  expect(ben.messages()).toHaveLength(1)
})

const bytes = new TextEncoder().encode('Hund,dog\n')
const CHART: Attachment = { kind: 'picture', name: 'chart.png', mimeType: 'image/png', bytes }
const EXPORT: Attachment = { kind: 'file', name: 'deck.csv', mimeType: 'text/csv', bytes }
const UNAVAILABLE = { ok: false, cause: 'unavailable' }

async function withUpload(upload = { name: 'words.csv', mimeType: 'text/csv', bytes }) {
  const world = await slack()
  const { rig, ana, after, events } = world
  const received = (): RemoteFile => {
    const { input } = last(events)
    if (input.kind !== 'file') throw new Error(`A ${input.kind} arrived`)
    return input.file
  }
  await after(() => ana.upload({ ...upload, caption: 'Q&A' }))
  const described = describeFile(rig.state, last([...rig.state.files.keys()]))
  const fetchShared = async (file: object) => {
    await after(() => ana.sayWith('', { subtype: 'file_share', files: [file] }))
    return world.adapter.download(received().handle, 1000)
  }
  return { ...world, file: received(), described, fetchShared }
}

test('a shared file is fetched by a handle that holds no token, up to the limit', async () => {
  const { adapter, file, events } = await withUpload()
  expect(last(events).input).toMatchObject({ caption: 'Q&A', file: { name: 'words.csv', sizeBytes: 9 } })
  expect(file.handle).not.toContain('xoxb')
  expect(await adapter.download(file.handle, 9)).toEqual({ ok: true, bytes: Buffer.from(bytes) })
  expect(await adapter.download(file.handle, 8)).toEqual({ ok: false, cause: 'too-large' })
})

test('each file of a message is an event of its own', async () => {
  const { ana, events, described } = await withUpload()
  await ana.sayWith('', { subtype: 'file_share', files: [described, { ...described, name: 'more.csv' }] })
  await ana.ack()
  expect(new Set(events.map(({ id }) => id)).size).toBe(3)
})

test.each([
  { name: 'words.csv', mimeType: 'text/csv', bytes },
  { name: 'words.html', mimeType: 'text/html', bytes: new TextEncoder().encode('<!DOCTYPE html><p>Hund') },
])('a sign-in page with status 200 is not $name', async (upload) => {
  const { rig, adapter, file } = await withUpload(upload)
  expect(await adapter.download(file.handle, 1000)).toMatchObject({ ok: true })
  for (const grant of rig.state.grants.values()) grant.scopes = []
  expect(await adapter.download(file.handle, 1000)).toEqual(UNAVAILABLE)
})

test('a deleted file is unavailable, and a passing fault throws', async () => {
  const { rig, adapter, file } = await withUpload()
  rig.state.outages.set('download', 502)
  await expect(adapter.download(file.handle, 100)).rejects.toThrow('502')
  rig.state.files.clear()
  expect(await adapter.download(file.handle, 100)).toEqual(UNAVAILABLE)
})

test('a file known only by its id is looked up', async () => {
  const { described, fetchShared } = await withUpload()
  expect(await fetchShared({ id: described.id, file_access: 'check_file_info' })).toMatchObject({ ok: true })
})

test('no request goes to another host, directly or by a redirect', async () => {
  const { rig, described, fetchShared } = await withUpload()
  const other = await startSlackRig()
  const elsewhere = `${other.state.root}/files-pri/${described.id}`
  other.state.files = rig.state.files
  const at = (url: string) => fetchShared({ ...described, url_private_download: url })

  expect(await at(elsewhere)).toEqual(UNAVAILABLE)
  expect(await at(`${rig.state.root}/redirect?to=${elsewhere}`)).toEqual(UNAVAILABLE)
  expect(await at(`${rig.state.root}/redirect?to=${described.url_private}`)).toMatchObject({ ok: true })
  expect(other.state.calls).toEqual([])
  await other.close()
})

test.each([
  ['inside the message once Slack is ready', 2, false, [['Week', 1]]],
  [
    'before the message if Slack never is',
    9,
    false,
    [
      ['', 1],
      ['Week', 0],
    ],
  ],
  [
    'before the message if Slack refuses it there',
    0,
    true,
    [
      ['', 1],
      ['Week', 0],
    ],
  ],
])('a picture goes %s', async (_where, looksUntilReady, isRefused, expected) => {
  const { rig, ana, adapter } = await slack()
  rig.state.looksUntilReady = looksUntilReady
  if (isRefused) rig.state.outages.set('image blocks', 'invalid_blocks')
  await adapter.send(
    { kind: 'account', account: ana.account },
    { ...screen('Week'), attachments: [CHART] },
    { key: 'k' },
  )

  expect(ana.messages().map(({ text, attachments }) => [text, attachments.length])).toEqual(expected)
  expect(ana.messages()[0]?.attachments).toEqual([{ name: 'chart.png', bytes }])
})

test('a reply with a file moves to the foot of the chat, and the old message keeps all but its buttons', async () => {
  const { ana, after, replies } = await slack()
  replies(({ input }, responder) =>
    responder.show({ ...screen(input.kind, 'next'), attachments: [input.kind === 'press' ? EXPORT : CHART] }, REPLACE),
  )
  await after(() => ana.command('start', ''))
  await after(() => ana.press(last(ana.messages()), 'next'))

  expect(ana.messages()).toMatchObject([
    { text: 'command', buttons: [], attachments: [{ name: 'chart.png' }] },
    { attachments: [{ name: 'deck.csv', bytes }] },
    { text: 'press', buttons: [{ payload: 'next' }] },
  ])
})

test('a personal file asked for in a channel goes to the private chat', async () => {
  const { rig, ana, after, replies } = await slack()
  const channel = rig.group('german', [ana])
  replies((_event, responder) => responder.show({ ...screen('Your deck'), attachments: [EXPORT] }, REPLACE))
  await after(() => ana.command('export', '', channel))

  expect(rig.user('Ben').messages(channel)).toEqual([])
  expect(ana.messages()).toMatchObject([{ attachments: [{ name: 'deck.csv' }] }])
})

test('a public file goes to the sender where the bot is no member', async () => {
  const { rig, ana, after, replies } = await slack()
  const channel = rig.group('german', [ana])
  Object.assign(rig.state.channels.get(channel.id) ?? {}, { isMember: false })
  replies((_event, responder) => responder.show({ ...screen('Our deck'), attachments: [EXPORT] }, PUBLIC))
  await after(() => ana.command('export', '', channel))

  expect(rig.user('Ben').messages(channel)).toMatchObject([{ text: 'Our deck\n\n📎 file-in-private (en-US) deck.csv' }])
  expect(ana.messages()).toMatchObject([{ attachments: [{ name: 'deck.csv' }] }])
})

test('a picture is only ever shown by a new post, which takes the place of the old message', async () => {
  const { rig, ana, adapter, after, replies, count } = await slack()
  const channel = rig.group('german', [ana])
  replies(({ input }, responder) =>
    responder.show({ ...screen(input.kind, 'next'), attachments: input.kind === 'press' ? [CHART] : [] }, REPLACE),
  )
  await after(() => ana.command('start', ''))
  await after(() => ana.press(last(ana.messages()), 'next'))
  expect(ana.messages()).toMatchObject([{ text: 'press', attachments: [{ name: 'chart.png' }] }])

  const replace = `${ana.person.dm}:${last(ana.messages()).id}`
  const to = { kind: 'account', account: ana.account } as const
  await adapter.send(to, { ...screen('Week'), attachments: [CHART] }, { key: 'k', replace })
  expect(ana.messages()).toMatchObject([{ text: 'Week', attachments: [{ name: 'chart.png' }] }])

  await after(() => ana.command('start', '', channel))
  await after(() => ana.press(last(ana.messages(channel)), 'next'))
  expect(ana.messages(channel)).toMatchObject([{ text: 'press\n\n📎 file-in-private (en-US) chart.png' }])
  expect(last(ana.messages()).attachments).toEqual([{ name: 'chart.png', bytes }])
  expect(count('files.getUploadURLExternal')).toBe(1)

  rig.state.files.clear()
  await adapter.send(to, { ...screen('Week'), attachments: [CHART] }, { key: 'k' })
  expect(last(ana.messages()).attachments).toEqual([{ name: 'chart.png', bytes }])
})

test('a clip and a document come above their screen, though Slack shares files late', async () => {
  const { rig, ana, send } = await sender()
  rig.state.looksUntilShared = 2
  const clip: Attachment = { kind: 'audio', name: 'a <b> & c.ogg', mimeType: 'audio/ogg', bytes }
  for (const file of [clip, EXPORT, clip]) await send({ ...screen('Card'), attachments: [file] })
  expect(ana.messages().map(({ text, attachments }) => attachments[0]?.name ?? text)).toEqual(
    [clip, EXPORT, clip].flatMap(({ name }) => [name, 'Card']),
  )
})

test('a forward and a pasted table arrive as what they hold', async () => {
  const { ana, after, events, described } = await withUpload()
  const arrives = async (text: string, attachment: object) => {
    await after(() => ana.sayWith(text, { attachments: [attachment] }))
    return last(events).input
  }
  const rich = {
    type: 'rich_text',
    elements: [{ type: 'rich_text_section', elements: [{ type: 'text', text: 'two' }] }],
  }
  const rows = [
    [
      { type: 'raw_text', text: 'der Hund' },
      { type: 'raw_text', text: 'the dog' },
    ],
    [{ type: 'raw_number', value: 2 }, rich],
  ]
  expect(await arrives('', { blocks: [{ type: 'table', rows }] })).toEqual({
    kind: 'text',
    text: 'der Hund\tthe dog\n2\ttwo',
  })
  expect(await arrives('Look', { is_share: true, text: '/start &amp; go' })).toEqual({
    kind: 'text',
    text: '/start & go',
  })
  expect(await arrives('', { is_msg_unfurl: true, files: [described] })).toMatchObject({ file: { name: 'words.csv' } })
  expect(await arrives('A link', { text: 'Its preview' })).toEqual({ kind: 'text', text: 'A link' })
})
