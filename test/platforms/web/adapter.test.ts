import { describe, expect, test, vi } from 'vitest'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { chatOf } from '../../../bots/web/chats.ts'
import { WEB_LIMITS } from '../../../bots/web/limits.ts'
import { addMessage, writeHistory } from '../../../bots/web/messages.ts'
import { testClock } from '../../setup/clock.ts'
import type { RigGroup, RigUser } from '../rig.ts'
import { startWebRig } from './rig.ts'
import { serveLocalChat } from './serve.ts'

const screen = (text: string): Screen => ({ lines: [[{ text }]], buttons: [[{ label: 'Next', payload: 'next' }]] })
const texts = (user: RigUser, group?: RigGroup) => user.messages(group).map((message) => message.text)
const inPlace = { replace: true, audience: 'everyone' } as const

async function setUp() {
  const chat = await serveLocalChat()
  const rig = await startWebRig()
  await rig.connect(chat.root)
  const [ana, ben] = [rig.user('Ana', { locale: 'de-AT', timeZone: 'Europe/Vienna' }), rig.user('Ben')]
  const toAna = { kind: 'account', account: ana.account } as const
  const answers = (text: string, placement = {}) =>
    chat.replies((_event, responder) => responder.show(screen(text), { ...inPlace, ...placement }))
  return { chat, rig, ana, ben, toAna, answers }
}

describe('what comes in', () => {
  test('commands, text and the profile reach the dialog as typed', async () => {
    const { chat, ana } = await setUp()
    await ana.say('/Add Hund - dog\nKatze - cat')
    await ana.say('/ˈhʊnt/ <b>\u0000')
    await ana.redeliver()
    expect(chat.events.map((event) => event.input)).toEqual([
      { kind: 'command', name: 'add', argument: 'Hund - dog\nKatze - cat' },
      { kind: 'text', text: '/ˈhʊnt/ <b>\u0000' },
      { kind: 'text', text: '/ˈhʊnt/ <b>\u0000' },
    ])
    expect(chat.events[2]?.id).toBe(chat.events[1]?.id)
    expect(await chat.db.selectFrom('webMessages').select('id').execute()).toHaveLength(2)
    expect(chat.events[0]).toMatchObject({
      sender: { platform: 'web', userId: '1', name: 'Ana', locale: 'de-AT', timeZone: 'Europe/Vienna' },
      chat: { id: '1', kind: 'private' },
    })
  })

  test('an odd locale or time zone is left out', async () => {
    const { chat, rig } = await setUp()
    await rig.user('Cleo', { locale: 'en-US@posix', timeZone: 'Etc/Unknown' }).say('hello')
    expect(chat.events[0]?.sender).toEqual({ platform: 'web', workspace: '', userId: '3', name: 'Cleo' })
  })

  test('an upload can be downloaded by an adapter that was never started', async () => {
    const { chat, ana } = await setUp()
    await ana.upload({ name: 'Wörter.csv', bytes: Buffer.from('a,b'), mimeType: 'text/csv', caption: 'German' })
    const input = chat.events[0]?.input
    expect(input).toMatchObject({ caption: 'German', file: { name: 'Wörter.csv', mimeType: 'text/csv', sizeBytes: 3 } })
    const handle = input?.kind === 'file' ? input.file.handle : ''
    const worker = chat.newAdapter()
    expect(await worker.download(handle, 3)).toEqual({ ok: true, bytes: Buffer.from('a,b') })
    expect(await worker.download(handle, 2)).toEqual({ ok: false, cause: 'too-large' })
    expect(await worker.download('other', 3)).toEqual({ ok: false, cause: 'unavailable' })
  })

  test('tabs that open an empty chat together are greeted once', async () => {
    const { chat, answers } = await setUp()
    answers('Welcome')
    const greet = () => {
      const act = { id: crypto.randomUUID(), sender: { userId: '1', name: 'Ana' }, inRoom: false, seen: 0 }
      const body = JSON.stringify({ ...act, deed: { kind: 'greet' } })
      return fetch(`${chat.root}/chat/acts`, { method: 'POST', headers: { origin: chat.root }, body })
    }
    await Promise.all([greet(), greet()])
    await greet()
    expect(chat.events.map((event) => event.input)).toEqual([{ kind: 'command', name: 'start', argument: '' }])
  })

  test('an event that could not be stored is reported to the page', async () => {
    const { chat, ana } = await setUp()
    chat.replies(() => Promise.reject(new Error('The database is away')))
    await expect(ana.say('hello')).rejects.toThrow('HTTP 503 unavailable')
  })
})

describe('replies', () => {
  test('the latest message is edited, and an older one hands over to a new one', async () => {
    const { ana, answers } = await setUp()
    answers('Front')
    await ana.command('review', '')
    answers('Back')
    await ana.press(ana.messages()[0], 'next')
    expect(texts(ana)).toEqual(['Back'])

    answers('Help')
    await ana.command('help', '')
    answers('Second card')
    await ana.press(ana.messages()[0], 'next')
    expect(texts(ana)).toEqual(['Back', 'Help', 'Second card'])
    expect(ana.messages().map((message) => message.buttons.length)).toEqual([0, 1, 1])
  })

  test('in the room, what is for the sender is seen and replaced by nobody else', async () => {
    const { chat, rig, ana, ben, answers } = await setUp()
    const room = rig.group('Study room', [ana])
    answers('Quiz')
    await ana.command('quiz', '', room)
    answers('Ben’s score', { audience: 'sender' })
    await ben.press(ben.messages(room)[0], 'next')
    answers('Ana’s score', { audience: 'sender' })
    await ana.press(ben.messages(room)[1], 'next')
    answers('Round two')
    await ben.press(ben.messages(room)[0], 'next')

    expect(texts(ana, room)).toEqual(['Round two', 'Ana’s score'])
    expect(texts(ben, room)).toEqual(['Round two', 'Ben’s score'])
    const admins = ['1', '2'].map((userId) => chat.adapter().isAdmin(chatOf(userId, true), userId))
    expect(await Promise.all(admins)).toEqual([true, false])
  })
})

describe('sends', () => {
  test('a repeated key is one message, and a named message is replaced', async () => {
    const { chat, rig, ana, ben, toAna } = await setUp()
    const worker = chat.newAdapter()
    const first = await worker.send(toAna, screen('Reading…'), { key: 'a' })
    expect(await worker.send(toAna, screen('Reading…'), { key: 'a' })).toEqual(first)
    const replace = first.kind === 'sent' ? first.message : undefined
    await worker.send(toAna, screen('12 cards'), { key: 'b', replace })
    await worker.send(toAna, screen('Quiz'), { key: 'c', replace: 'lost' })
    await worker.send({ kind: 'account', account: ben.account }, screen('For Ben'), { key: 'd', replace })
    await rig.catchUp()
    expect([texts(ana), texts(ben)]).toEqual([['12 cards', 'Quiz'], ['For Ben']])
  })

  test('a chat keeps its latest messages', async () => {
    const { chat, rig, ana } = await setUp()
    await writeHistory({ db: chat.db, clock: testClock('2026-03-02'), changed: () => undefined }, async (work) => {
      for (let count = 0; count <= WEB_LIMITS.messagesPerChat; count++) {
        await addMessage(work, { chatId: '1', onlyFor: null }, { lines: [[{ text: `${count}` }]], files: [] })
      }
    })
    await rig.catchUp()
    expect([texts(ana).length, texts(ana)[0]]).toEqual([WEB_LIMITS.messagesPerChat, '1'])
  })

  test('the files sent longest ago make room for new ones', async () => {
    const { chat, ana } = await setUp()
    vi.spyOn(WEB_LIMITS, 'storedFileBytes', 'get').mockReturnValue(8)
    for (const text of ['aaaa', 'bbbb', 'aaaa', 'cccc']) await ana.upload({ name: 'list', bytes: Buffer.from(text) })
    vi.restoreAllMocks()
    const kept = await chat.db.selectFrom('webFiles').select('bytes').orderBy('revision').execute()
    expect(kept.map(({ bytes }) => String(bytes))).toEqual(['aaaa', 'cccc'])
  })
})

test('stopping finishes the act in hand, ends open streams and takes nothing new', async () => {
  const { chat, ana } = await setUp()
  const stream = await fetch(`${chat.root}/chat/events?userId=1`)
  let stopping: Promise<void> | undefined
  chat.replies((_event, responder) => {
    stopping = chat.adapter().stop()
    return responder.show(screen('Saved'), inPlace)
  })
  // The act is answered; it is the rig's next look at the chat that is turned away.
  await expect(ana.say('hello')).rejects.toThrow('events?userId=1: HTTP 503')
  await stopping
  expect(await stream.text()).toMatch(/^event: history/)
  expect(await chat.db.selectFrom('webMessages').select('id').execute()).toHaveLength(2)
})
