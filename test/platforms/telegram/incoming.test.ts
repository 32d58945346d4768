import type { ChatMember, Message } from 'grammy/types'
import { describe, expect, test } from 'vitest'
import { IN_PLACE, lastMessage, NEXT, saying, setUp } from './set-up.ts'
import { BOT, describeFile } from './state.ts'

const command = (name: string, argument = '') => ({ kind: 'command', name, argument })
const text = (said: string) => ({ kind: 'text', text: said })

test.each([
  ['private', '/start join_A1-x', command('start', 'join_A1-x')],
  ['private', '/ADD\nHund - dog\nKatze - cat', command('add', 'Hund - dog\nKatze - cat')],
  ['private', '/hʊnt/', text('/hʊnt/')],
  ['private', '<b>a</b> &amp; *b*', text('<b>a</b> &amp; *b*')],
  ['group', '/review@deckhandtestbot German', command('review', 'German')],
  ['group', '/review', command('review')],
  ['group', '/review@OtherBot', undefined],
  ['group', '/weather', undefined],
  ['group', '@DeckhandTestBot der Hund', text('der Hund')],
  ['group', 'Lunch, anyone?', undefined],
])('in a %s chat, %j', async (place, said, input) => {
  const { rig, ana, script, untilIdle } = await setUp()
  await untilIdle(ana.post({ text: said }, place === 'group' ? rig.group('Club', []) : undefined))
  expect(script.events.map((event) => event.input)).toEqual(input ? [input] : [])
})

test('an event names its sender and chat, and keeps its id when it comes again', async () => {
  const { rig, script, untilIdle, adapter } = await setUp()
  const olga = rig.user('Olga', { locale: 'uk' })
  await untilIdle(olga.say('hello'))
  await untilIdle(olga.redeliver())
  expect(script.events[0]).toMatchObject({
    sender: { ...olga.account, name: 'Olga', locale: 'uk' },
    chat: { platform: 'telegram', kind: 'private', id: olga.account.userId },
  })
  expect(script.events[1]).toEqual(script.events[0])
  expect(adapter.abilities.deepLink?.('join_A1')).toBe('https://t.me/DeckhandTestBot?start=join_A1')
})

describe('in a group', () => {
  test('a topic is a chat of its own, and a chain of replies is not', async () => {
    const { rig, ana, script, untilIdle } = await setUp()
    const club = rig.migrate(rig.group('Club', []))
    const german = rig.topic(club)
    script.replies((_, responder) => responder.show({ ...saying('Quiz'), buttons: NEXT }, IN_PLACE))
    await untilIdle(ana.command('review', '', german))
    await untilIdle(ana.press(lastMessage(ana, german), 'next'))
    await untilIdle(ana.say('der Hund', german))
    await untilIdle(ana.post({ text: '/review', message_thread_id: 77 }, club))
    expect(script.events.map(({ chat }) => chat.id)).toEqual([german.id, german.id, german.id, club.id])
    expect([ana.messages(german).length, ana.messages(club).length]).toEqual([2, 1])
  })

  test('an anonymous admin has no sender, and a member who speaks as a channel is not heard', async () => {
    const { rig, emulator, ana, script, untilIdle } = await setUp()
    const club = rig.group('Club', [ana])
    const from = { id: 1087968824, is_bot: true, first_name: 'Group' }
    const { chat } = emulator.state.openRoom(Number(club.id))
    await untilIdle(ana.post({ text: '/review', from, sender_chat: chat }, club))
    await untilIdle(
      ana.post({ text: '/review', from, sender_chat: { id: -100, type: 'channel', title: 'Mine' } }, club),
    )
    expect(script.events).toMatchObject([{ sender: undefined, chat: { id: club.id, kind: 'group', title: 'Club' } }])
  })

  test('admins are told from members', async () => {
    const { rig, adapter, ana, ben } = await setUp({ started: false })
    const chat = { platform: 'telegram', workspace: '', kind: 'group', ...rig.topic(rig.group('Club', [ana])) } as const
    const userIds = [ana.account.userId, ben.account.userId, '1']
    expect(await Promise.all(userIds.map((id) => adapter.isAdmin(chat, id)))).toEqual([true, false, false])
  })

  test('the move to a supergroup is noticed from either side', async () => {
    const { rig, ana, script, untilIdle } = await setUp()
    const old = rig.group('Club', [])
    const moved = rig.migrate(old)
    await untilIdle(ana.post({ migrate_to_chat_id: Number(moved.id) }, old))
    await untilIdle(ana.post({ migrate_from_chat_id: Number(old.id) }, moved))
    const change = { kind: 'chat-moved', chat: old, newId: moved.id }
    expect(script.changes).toMatchObject([change, change])
  })
})

test('blocking, unblocking and removal from a group are observed', async () => {
  const { rig, emulator, ana, script, untilIdle } = await setUp()
  const club = rig.group('Club', [])
  const member: ChatMember = { status: 'member', user: BOT }
  const kicked: ChatMember = { status: 'kicked', user: BOT, until_date: 0 }
  await untilIdle(ana.say('hello'))
  for (const id of [ana.account.userId, club.id]) {
    const common = { chat: emulator.state.openRoom(Number(id)).chat, from: ana.user, date: 1 }
    await untilIdle(ana.cause({ my_chat_member: { ...common, old_chat_member: member, new_chat_member: kicked } }))
    await untilIdle(ana.cause({ my_chat_member: { ...common, old_chat_member: kicked, new_chat_member: member } }))
  }
  expect(script.changes).toMatchObject([
    { kind: 'blocked', account: ana.account },
    { kind: 'unblocked', account: ana.account },
    { kind: 'chat-left', chat: club },
    { kind: 'chats-reopened', chats: [club] },
  ])
})

describe('a file', () => {
  const bytes = Buffer.from('Hund - dog')

  test.each([
    ['document', 'text/plain', { name: 'sent.bin', mimeType: 'text/plain' }],
    ['photo', undefined, { name: 'photo.jpg', mimeType: 'image/jpeg' }],
    ['voice', 'audio/ogg', { name: 'voice.ogg', isVoice: true }],
    ['audio', 'audio/mpeg', { name: 'sent.bin', mimeType: 'audio/mpeg' }],
    ['video', 'video/mp4', { name: 'sent.bin', mimeType: 'video/mp4' }],
  ])('sent as a %s arrives with its caption, and another process can fetch it', async (type, mimeType, file) => {
    const { emulator, ana, script, untilIdle, create } = await setUp()
    const stored = emulator.state.addFile(type, { name: 'sent.bin', bytes })
    const content: Partial<Message> = { ...describeFile(stored, mimeType), caption: '/import German' }
    await untilIdle(ana.post(content))
    const input = { kind: 'file', caption: 'German', file: { ...file, handle: stored.id, sizeBytes: 10 } }
    expect(script.events).toMatchObject([{ input }])
    expect(await create().download(stored.id, 10)).toEqual({ ok: true, bytes })
  })

  test('that is too large or gone is refused, and a passing fault is thrown', async () => {
    const { emulator, adapter } = await setUp({ started: false })
    const small = emulator.state.addFile('document', { name: 'a', bytes })
    const huge = emulator.state.addFile('document', { name: 'b', bytes: new Uint8Array(21 * 2 ** 20) })
    expect(await adapter.download(small.id, 9)).toEqual({ ok: false, cause: 'too-large' })
    expect(await adapter.download(huge.id, 1e9)).toEqual({ ok: false, cause: 'too-large' })
    expect(await adapter.download('forgotten', 1e9)).toEqual({ ok: false, cause: 'unavailable' })
    emulator.fail(/getFile/, 'lost-answer')
    await expect(adapter.download(small.id, 10)).rejects.toThrow('Telegram did not answer getFile: ECONNRESET')
  })
})
