import { describe, expect, test, vi } from 'vitest'
import type { ChatEvent } from '../../../bots/dialog/contract/port.ts'
import { realPause } from '../../../bots/telegram/api.ts'
import { Refusal, tooManyRequests } from './refusal.ts'
import { gate, IN_PLACE, lastMessage, NEXT, saying, setUp } from './set-up.ts'

const said = ({ input }: ChatEvent) => (input.kind === 'text' ? input.text : input.kind)
const soon = (check: () => unknown) => vi.waitFor(check, { interval: 2, timeout: 20_000 })

describe.each([
  ['polling', false],
  ['a webhook', true],
])('by %s', (_, webhook) => {
  test("a slow update holds up only its person's later ones, and stays unconfirmed", async () => {
    const { ana, ben, script, emulator } = await setUp({ webhook })
    const slow = gate()
    script.replies(async (event) => said(event) === 'slow' && slow.opened)
    await ana.say('slow')
    await soon(() => expect(script.events).toHaveLength(1))
    await ana.say('next')
    await script.after(() => ben.say('quick'))
    expect(script.events.map(said)).toEqual(['slow', 'quick'])
    expect(emulator.updates.unconfirmed().slice(0, 2)).toEqual([1000, 1001])
    slow.open()
    await emulator.updates.allConfirmed()
    expect(script.events.map(said)).toEqual(['slow', 'quick', 'next'])
  })

  test('an update that could not be stored comes again', async () => {
    const { ana, script, untilIdle } = await setUp({ webhook })
    script.replies(async () => {
      if (script.events.length < 3) throw new Error('The database is away')
    })
    await untilIdle(ana.say('hello'))
    expect(script.events.map(said)).toEqual(['hello', 'hello', 'hello'])
  })

  test('stopping waits for the work in hand and confirms it', async () => {
    const { ana, script, adapter, emulator } = await setUp({ webhook })
    const slow = gate()
    script.replies((_, responder) => slow.opened.then(() => responder.show(saying('Done'), IN_PLACE)))
    await ana.say('slow')
    await soon(() => expect(script.events).toHaveLength(1))
    const stopped = adapter.stop()
    slow.open()
    await stopped
    expect(lastMessage(ana).text).toBe('Done')
    await emulator.updates.allConfirmed()
  })

  test('what is sent while the bot is stopped arrives when it starts', async () => {
    const { ana, script, adapter, untilIdle } = await setUp({ webhook })
    await adapter.stop()
    const saying = ana.say('hello')
    await adapter.start()
    await untilIdle(saying)
    expect(script.events.map(said)).toEqual(['hello'])
  })
})

describe('polling', () => {
  test('does not ask again and again while an update is in hand', async () => {
    const { ana, script, create, callsTo, emulator } = await setUp({ started: false })
    const [slow, paused] = [gate(), gate()]
    const adapter = create((_, signal) => {
      paused.open()
      return realPause(60_000, signal)
    })
    script.replies(() => slow.opened)
    await adapter.start()
    await ana.say('slow')
    await paused.opened
    await adapter.checkup()
    expect(callsTo(/getUpdates/)).toHaveLength(1)
    slow.open()
    await emulator.updates.allConfirmed()
    await adapter.stop()
  })

  test('backs off after faults and conflicts', async () => {
    const { ana, adapter, emulator, pauses, logged, untilIdle } = await setUp({ started: false })
    emulator.fail(/getUpdates/, new Refusal(502, 'Bad Gateway'), 4)
    emulator.fail(/getUpdates/, new Refusal(409, 'Conflict: terminated by other getUpdates request'), 3)
    emulator.fail(/getUpdates/, tooManyRequests(45))
    emulator.fail(/getUpdates/, 'lost-answer')
    await adapter.start()
    await untilIdle(ana.say('hello'))
    expect(pauses.slice(0, 9)).toEqual([500, 1000, 2000, 4000, 8000, 16_000, 30_000, 45_000, 30_000])
    expect(logged[4]).toContain('Another program is receiving updates')
  })

  test('leaves an unstored update, and those behind it, for the next start', async () => {
    const { ana, script, adapter, emulator } = await setUp()
    script.replies(() => Promise.reject(new Error('The database is away')))
    await ana.say('first')
    await ana.say('second')
    await soon(() => expect(script.events.length).toBeGreaterThan(1))
    await adapter.stop()
    expect(script.events.splice(0).map(said)).not.toContain('second')
    script.replies(async () => {})
    await adapter.start()
    await emulator.updates.allConfirmed()
    expect(script.events.map(said)).toEqual(['first', 'second'])
  })

  test('answers a press once, however often it is tried', async () => {
    const { ana, script, untilIdle, callsTo } = await setUp()
    script.replies((_, responder) => responder.show({ ...saying('Hund'), buttons: NEXT }, IN_PLACE))
    await untilIdle(ana.say('hello'))
    script.replies(async () => {
      if (script.events.length < 4) throw new Error('The database is away')
    })
    await untilIdle(ana.press(lastMessage(ana), 'next'))
    expect(ana.toasts()).toEqual(['unavailable'])
    expect(callsTo(/answerCallbackQuery/)).toHaveLength(1)
  })

  test("does not wait out a flooding person's 429s", async () => {
    const { ana, ben, script, adapter, untilIdle, pauses } = await setUp({ started: false, rateLimits: true })
    script.replies((_, responder) => responder.show(saying('Hi'), IN_PLACE).catch(() => {}))
    const acts = [...Array.from({ length: 120 }, () => ana.say('again')), ben.say('hello')]
    await adapter.start()
    await untilIdle(Promise.all(acts))
    await adapter.stop()
    expect(script.events).toHaveLength(121)
    expect(ben.messages()).toHaveLength(1)
    expect(pauses.filter((ms) => ms === 1000).length).toBeLessThanOrEqual(10)
  })

  test('looks past a flood that is longer than Telegram shows at once', async () => {
    const { ana, ben, script, adapter } = await setUp({ started: false })
    const [benServed, floodGoesOn] = [gate(), gate()]
    script.replies(async ({ sender }) => {
      if (sender?.name === 'Ben') benServed.open()
      else if (script.events.length > 20) await floodGoesOn.opened
    })
    const acts = [...Array.from({ length: 300 }, () => ana.say('again')), ben.say('hello')]
    await adapter.start()
    await Promise.all([benServed.opened, ...acts])
    expect(script.events).toHaveLength(22)
    floodGoesOn.open()
    await adapter.stop()
    expect(script.events).toHaveLength(301)
  })

  test('follows update ids that start again lower down', async () => {
    const { ana, script, emulator, untilIdle } = await setUp()
    await untilIdle(ana.say('before'))
    emulator.updates.renumberFrom(7)
    await untilIdle(ana.say('after'))
    expect(script.events.map(said)).toEqual(['before', 'after'])
  })

  test('removes a leftover webhook', async () => {
    const { ana, script, adapter, emulator, untilIdle } = await setUp({ started: false })
    const params = { url: 'https://old.invalid/hook', secret_token: 'old', allowed_updates: [] }
    emulator.updates.methods.setWebhook({ method: 'setWebhook', params, uploads: new Map() })
    await adapter.start()
    await untilIdle(ana.say('hello'))
    expect(script.events).toHaveLength(1)
  })
})

test('the webhook takes only updates that carry its secret', async () => {
  const { rig, adapter, script, ana } = await setUp({ webhook: true })
  const secret = rig.env.TELEGRAM_WEBHOOK_SECRET
  const message = { message_id: 1, date: 1, chat: { id: ana.user.id, type: 'private' }, from: ana.user, text: 'hi' }
  const update = JSON.stringify({ update_id: 1, message })
  async function statusOf(body: string, given?: string) {
    const headers = given ? { 'x-telegram-bot-api-secret-token': given } : undefined
    return (await adapter.routes?.request('/telegram/webhook', { method: 'POST', body, headers }))?.status
  }
  expect(await statusOf(update)).toBe(401)
  expect(await statusOf(update, `${secret}x`)).toBe(401)
  expect(await statusOf('{', secret)).toBe(400)
  expect(await statusOf(' '.repeat(1_000_001), secret)).toBe(413)
  expect(await statusOf('{"update_id":2,"message":{}}', secret)).toBe(200)
  expect(script.events).toEqual([])
  expect(await statusOf(update, secret)).toBe(200)
  expect(script.events.map(said)).toEqual(['hi'])
})
