import { describe, expect, onTestFinished, test, vi } from 'vitest'
import type { Attachment, Screen } from '../../../bots/dialog/contract/screen.ts'
import { badRequest, tooManyRequests } from './refusal.ts'
import { gate, IN_PLACE, lastMessage, NEXT, saying, setUp } from './set-up.ts'

const file = (kind: Attachment['kind'], name: string, mimeType: string, bytes = Buffer.from(name)): Attachment => ({
  kind,
  name,
  mimeType,
  bytes,
})
const PICTURE = file('picture', 'dog.png', 'image/png')
const SOUND = file('audio', 'hund.ogg', 'audio/ogg')

/** Ana is shown each screen in turn: the first for a command, and the others for a press on the last message. */
async function chat() {
  const bench = await setUp()
  async function show(screen: Screen) {
    const { script, ana, untilIdle, emulator } = bench
    const before = emulator.calls.length
    script.replies((_, responder) => responder.show({ buttons: NEXT, ...screen }, IN_PLACE))
    await untilIdle(ana.messages().length > 0 ? ana.press(lastMessage(ana), 'next') : ana.command('start', ''))
    return emulator.calls
      .slice(before)
      .map(({ method }) => method)
      .filter((method) => /^(send|edit)/.test(method))
  }
  return { ...bench, show }
}

describe('text', () => {
  test('is shown as typed, with names in code and commands left tappable', async () => {
    const { show, ana, callsTo } = await chat()
    await show({
      lines: [[{ text: '😀 <3 *x* @ana_b &', style: 'bold' }], [{ text: '/review a@b.org @' }, { text: 'ben' }]],
    })
    expect(lastMessage(ana).text).toBe('😀 <3 *x* @ana_b &\n/review a@b.org @ben')
    expect(callsTo(/sendMessage/)[0]?.params.entities).toEqual([
      { type: 'bold', offset: 0, length: 10 },
      { type: 'code', offset: 10, length: 6 },
      { type: 'bold', offset: 16, length: 2 },
      { type: 'code', offset: 35, length: 4 },
    ])
  })

  test('goes on to a second message past 100 entities, with the buttons on the last', async () => {
    const { show, ana } = await chat()
    await show(saying('@someone '.repeat(150)))
    expect(ana.messages().map(({ text, buttons }) => [text.split(' ').length, buttons.length])).toEqual([
      [100, 0],
      [50, 1],
    ])
  })

  test('has no blank pages, and a stand-in when there is nothing else', async () => {
    const { show, ana } = await chat()
    await show(saying(`a${' '.repeat(10_000)}b`))
    await show({ ...saying(' \u200b\n'), buttons: [[{ label: ' ', payload: 'next' }]] })
    expect(ana.messages().map(({ text }) => text)).toEqual(['a', '…'])
    expect(lastMessage(ana).buttons).toEqual([{ label: '…', payload: 'next' }])
  })

  test('with half a surrogate pair is still sent', async () => {
    const { show, ana } = await chat()
    await show(saying('a\ud83d'))
    expect(lastMessage(ana).text).toBe('a\ufffd')
  })
})

describe('a press', () => {
  test('edits its message, and an edit that changes nothing is no fault', async () => {
    const { show, ana, logged } = await chat()
    await show(saying('Hund'))
    expect(await show(saying('dog'))).toEqual(['editMessageText'])
    expect(await show(saying('dog'))).toEqual(['editMessageText'])
    expect(ana.messages().map(({ text }) => text)).toEqual(['dog'])
    expect(logged).toEqual([])
  })

  test('is edited without waiting for its acknowledgement', async () => {
    const { show, script, emulator, ana, callsTo } = await chat()
    await show(saying('Hund'))
    const edited = gate()
    emulator.fail(/answerCallbackQuery/, edited.opened)
    script.replies(async (_, responder) => {
      await responder.toast('x'.repeat(300))
      await responder.show(saying('dog'), IN_PLACE)
      edited.open()
    })
    await ana.press(lastMessage(ana), 'next')
    expect(ana.toasts()).toEqual([`${'x'.repeat(199)}…`])
    expect(callsTo(/answerCallbackQuery/)).toHaveLength(1)
  })

  test('is acknowledged while slow work goes on, and its late toast becomes a message', async () => {
    const { show, script, untilIdle, ana } = await chat()
    await show(saying('Hund'))
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const slow = gate()
    script.replies(async (_, responder) => {
      vi.advanceTimersByTime(5000)
      await slow.opened
      await responder.toast('Saved')
    })
    await ana.press(lastMessage(ana), 'next')
    slow.open()
    await untilIdle(slow.opened)
    expect(lastMessage(ana).text).toBe('Saved')
  })

  test('answered twice replaces its own first answer', async () => {
    const { show, script, untilIdle, ana } = await chat()
    await show({ ...saying('Chart'), attachments: [PICTURE] })
    script.replies(async (_, responder) => {
      await responder.show(saying('Working…'), IN_PLACE)
      await responder.show(saying('Done'), IN_PLACE)
    })
    await untilIdle(ana.press(lastMessage(ana), 'next'))
    expect(ana.messages().map(({ text }) => text)).toEqual(['Chart', 'Done'])
  })

  test('on a message out of reach gets a new one', async () => {
    const { show, ana, emulator, untilIdle } = await chat()
    await show(saying('Hund'))
    const old = lastMessage(ana)
    emulator.state.openRoom(ana.user.id).posts.pop()
    await untilIdle(ana.press(old, 'next'))
    expect(lastMessage(ana).id).not.toBe(old.id)
  })

  test('in a group never shows a private screen there', async () => {
    const { rig, script, ana, untilIdle } = await chat()
    const club = rig.group('Club', [])
    await untilIdle(ana.say('hello'))
    script.replies((_, responder) => responder.show({ ...saying('Quiz'), buttons: NEXT }, IN_PLACE))
    await untilIdle(ana.command('review', '', club))
    script.replies((_, responder) => responder.show(saying('Your score'), { replace: true, audience: 'sender' }))
    await untilIdle(ana.press(lastMessage(ana, club), 'next'))
    expect(ana.messages(club)).toMatchObject([{ text: 'Quiz', buttons: [{ label: 'Next' }] }])
    expect(lastMessage(ana).text).toBe('Your score')
  })
})

describe('attachments', () => {
  test('are edited in where Telegram allows, and otherwise take the buttons off the old message', async () => {
    const { show, ana } = await chat()
    const card = (text: string, attachment: Attachment) => show({ ...saying(text), attachments: [attachment] })
    await show(saying('Home'))
    expect(await card('What is it?', PICTURE)).toEqual(['editMessageMedia'])
    expect(await card('A dog', PICTURE)).toEqual(['editMessageCaption'])
    expect(await card('Listen', SOUND)).toEqual(['sendVoice', 'editMessageReplyMarkup'])
    expect(await card('Hund', SOUND)).toEqual(['editMessageCaption'])
    expect(await show(saying('Done'))).toEqual(['sendMessage', 'editMessageReplyMarkup'])
    expect(
      ana.messages().map(({ text, buttons, attachments }) => [text, buttons.length, attachments[0]?.name]),
    ).toEqual([
      ['A dog', 0, 'dog.png'],
      ['Hund', 0, 'hund.ogg'],
      ['Done', 1, undefined],
    ])
  })

  test('go before a text too long for a caption', async () => {
    const { show } = await chat()
    const attachments = [PICTURE, file('audio', 'a.wav', 'audio/wav'), file('video', 'a.mp4', 'video/mp4')]
    const sent = await show({ ...saying('x'.repeat(1025)), attachments })
    expect(sent).toEqual(['sendPhoto', 'sendDocument', 'sendVideo', 'sendMessage'])
  })

  test('are uploaded once, and again if Telegram forgets them', async () => {
    const { show, emulator, callsTo } = await chat()
    const screen = { ...saying('x'.repeat(1025)), attachments: [PICTURE] }
    await show(screen)
    await show(screen)
    emulator.state.files.clear()
    await show(screen)
    expect(callsTo(/sendPhoto/).map(({ uploads }) => uploads.size)).toEqual([1, 0, 0, 1])
  })

  test.each([
    [PICTURE, 'PHOTO_INVALID_DIMENSIONS'],
    [SOUND, 'VOICE_MESSAGES_FORBIDDEN'],
  ])('go as documents when refused as media (%#)', async (attachment, reason) => {
    const { show, emulator } = await chat()
    emulator.fail(/^send/, badRequest(reason))
    expect((await show({ lines: [], attachments: [attachment] })).at(-1)).toBe('sendDocument')
  })

  test('keep their bytes, and their name as far as a header allows', async () => {
    const { show, ana } = await chat()
    const bytes = Buffer.from([0, 13, 10, 255, 45, 45])
    await show({ lines: [], attachments: [file('file', 'Wörter; "A1"\n.csv', 'text/csv', bytes)] })
    expect(lastMessage(ana).attachments).toEqual([{ name: 'Wörter_ _A1__.csv', bytes }])
  })
})

describe('a 429', () => {
  test('is waited out when it is short', async () => {
    const { show, emulator, pauses, ana } = await chat()
    emulator.fail(/^send/, tooManyRequests(3))
    await show({ ...saying('Hund'), attachments: [PICTURE] })
    expect(pauses).toContain(3000)
    expect(ana.messages()).toHaveLength(1)
  })

  test('fails the reply when it is long', async () => {
    const { script, emulator, untilIdle, ana } = await chat()
    emulator.fail(/^send/, tooManyRequests(40))
    const failures: unknown[] = []
    script.replies((_, responder) => responder.show(saying('Hund'), IN_PLACE).catch((error) => failures.push(error)))
    await untilIdle(ana.say('hello'))
    expect(failures).toMatchObject([{ retryAfterMs: 40_000 }])
  })
})

test('a toast for a typed message is a silent reply', async () => {
  const { rig, script, untilIdle, ana } = await chat()
  script.replies((_, responder) => responder.toast('Slow down, @ana_b'))
  await untilIdle(ana.say('hello'))
  await untilIdle(ana.command('start', '', rig.group('Club', [])))
  expect(ana.toasts()).toEqual(['Slow down, @ana_b', 'Slow down, @ana_b'])
})
