import { pino } from 'pino'
import { startReceiver } from '../../../app/receivers.ts'
import { createLocks } from '../../../db/lock.ts'
import { testDatabase } from '../../setup/database.ts'
// Bolt comes first on purpose: in this order, it breaks the uploads of discord.js's own HTTP client.
import '@slack/bolt'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import type { Form } from '../../../bots/dialog/contract/screen.ts'
import { MINUTE_MS } from '../../../lib/clock.ts'
import { latest, MINE, OURS, screen, setUp, startHarness, texts } from './harness.ts'

const FORM: Form = {
  title: 'Edit',
  payload: 'save',
  submitLabel: 'Save',
  fields: [
    { name: 'front', label: 'Front', value: 'der Hund', maxLength: 4 },
    { name: 'back', label: 'Back', hint: 'In English', optional: true, multiline: true, maxLength: 4000 },
  ],
}
const CHART = { kind: 'picture', name: 'chart.png', mimeType: 'image/png', bytes: Buffer.from([1, 2, 3]) } as const

describe('starting', () => {
  test('registers the commands, with descriptions under each of Discord’s names for a language', async () => {
    const { adapter, dialog, rig } = await setUp()
    const { commands } = dialog
    Object.assign(dialog, {
      locales: ['en', 'es', 'eo'],
      commands: (locale = 'en') => commands().map((each) => ({ ...each, description: `${each.name} (${locale})` })),
    })
    await adapter.start()
    expect(rig.state.commands).toMatchObject([
      { name: 'start', description: 'start (en)', contexts: [0, 1], options: [] },
      { name: 'import', options: [{ type: 11, name: 'file', description: 'file-option' }] },
      { name: 'review', options: [{ type: 3, name: 'deck', autocomplete: true }] },
    ])
    expect(rig.state.commands[0]?.description_localizations).toEqual({ 'es-ES': 'start (es)', 'es-419': 'start (es)' })
  })

  test.each(['API', 'gateway'])('a token that the %s refuses is a setting to mend', async (refuser) => {
    const { adapter, rig } = await setUp()
    if (refuser === 'API') rig.state.token = 'reset'
    else rig.gateway.refuseLogins(4004)
    await expect(adapter.start()).rejects.toMatchObject({ name: 'SettingError', setting: 'DISCORD_BOT_TOKEN' })
  })

  test('a gateway that is closed for good is opened anew, which finds out a token that was reset', async () => {
    const { adapter, rig } = await setUp()
    const options = { receives: true, alone: true, locks: createLocks((await testDatabase()).url) }
    const receiver = startReceiver(adapter, pino({ level: 'silent' }), options)
    onTestFinished(receiver.stop)
    await vi.waitUntil(() => receiver.state === 'receiving', { timeout: 20_000 })
    rig.state.token = 'reset'
    rig.gateway.closeConnections(4004)
    expect(await receiver.refused).toMatchObject({ setting: 'DISCORD_BOT_TOKEN' })
  })

  test('hears servers on every shard', async () => {
    const { rig, ana, after, events } = await startHarness({ shards: 3 })
    for (const title of ['A', 'B', 'C']) await after(() => ana.command('start', '', rig.group(title, [])))
    expect(events.map(({ chat }) => chat.title)).toEqual(['A', 'B', 'C'])
  })

  test('gets what was said while the connection was down', async () => {
    const { rig, ana, after, events } = await startHarness()
    rig.gateway.dropConnections()
    await after(() => ana.say('der Hund'))
    expect(events.map(({ input }) => input)).toEqual([{ kind: 'text', text: 'der Hund' }])
  })
})

describe('what arrives', () => {
  test('a slash command, with who gave it and where', async () => {
    const { rig, club, after, events, replies } = await startHarness()
    const olena = rig.user('Olena', { locale: 'uk' })
    const typing: boolean[] = []
    replies(async (_, { abilities }) => typing.push(abilities.typing))
    await after(() => olena.command('review', 'German', club))
    await after(() => olena.command('review', ''))
    expect(events).toMatchObject([
      {
        sender: { ...olena.account, workspace: '', name: 'Olena', locale: 'uk' },
        chat: { id: club.id, kind: 'group', title: 'Book club' },
        input: { kind: 'command', name: 'review', argument: 'German' },
      },
      { chat: { kind: 'private' }, input: { argument: '' } },
    ])
    expect(typing).toEqual([false, true])
  })

  test.each([
    ['/Review  German verbs', { kind: 'command', name: 'review', argument: 'German verbs' }],
    ['/hʊnt/', { kind: 'text', text: '/hʊnt/' }],
    ['a_b <:owl:123> <https://example.org>', { kind: 'text', text: 'a_b :owl: https://example.org' }],
  ])('%s, typed in private', async (typed, input) => {
    const { ana, after, events } = await startHarness()
    await after(() => ana.say(typed))
    expect(events[0]?.input).toEqual(input)
  })

  test('each file of a message, under the name that it had', async () => {
    const { ana, events } = await startHarness()
    ana.attach([CHART, { name: 'мої слова.csv', bytes: CHART.bytes, mimeType: 'text/csv; charset=utf-8' }])
    await vi.waitUntil(() => events.length === 2)
    expect(events[1]?.id).not.toBe(events[0]?.id)
    expect(events[1]?.input).toMatchObject({ file: { name: 'мої слова.csv', mimeType: 'text/csv', sizeBytes: 3 } })
  })

  test('a voice message', async () => {
    const { ana, after, events } = await startHarness()
    await after(() => ana.attach([{ name: 'voice-message.ogg', bytes: CHART.bytes }], true))
    expect(events[0]?.input).toMatchObject({ file: { isVoice: true } })
  })

  test('a pick from a menu, and a filled form', async () => {
    const { ana, after, events, replies } = await startHarness()
    const menu = { placeholder: 'Card', options: [{ label: 'der Hund', payload: '?edit' }] }
    replies((_, responder) => responder.show({ ...screen('Cards', 'menu'), menu }, MINE))
    await after(() => ana.command('start', ''))
    replies((_, responder) => responder.openForm(FORM))
    await after(() => ana.press(latest(ana), '?edit'))
    replies((_, responder) => responder.show(screen('Saved'), MINE))
    await after(() => ana.submit({ back: 'the dog' }))
    expect(events.slice(1).map(({ input }) => input)).toEqual([
      { kind: 'press', payload: '?edit' },
      { kind: 'submit', payload: 'save', values: { front: 'der Hund', back: 'the dog' } },
    ])
    expect(texts(ana)).toEqual(['Saved'])
  })

  test('the loss of a server or a channel, but not an outage', async () => {
    const { rig, club, after, changes } = await startHarness()
    const [kicked, deleted] = [rig.group('Chess', []), rig.group('Choir', [])]
    rig.lose(club, 'outage')
    await after(() => rig.lose(kicked, 'kicked'))
    await after(() => rig.lose(deleted, 'channel-deleted'))
    expect(changes).toMatchObject([kicked, deleted].map((chat) => ({ kind: 'chat-left', chat })))
  })
})

describe('acknowledging', () => {
  test('a quick reply costs one call', async () => {
    const { adapter, ana, after, replies, calls } = await startHarness()
    replies(({ input }, responder) => responder.show(screen(input.kind), MINE))
    await after(() => ana.command('review', ''))
    await after(() => ana.press(latest(ana), 'next'))
    await adapter.stop()
    expect(calls()).toEqual(['POST callback', 'POST callback'])
    expect(texts(ana)).toEqual(['press'])
  })

  test.each([
    ['sender', MINE, []],
    ['everyone', OURS, ['Done']],
  ])('slow work is deferred, and its screen for %s reaches them alone', async (_, placement, seenByBen) => {
    const { rig, ana, ben, club, after, replies, pass } = await startHarness()
    replies(async (_, responder) => {
      pass(1500)
      await vi.waitUntil(() => rig.state.messages.length > 0, { interval: 1, timeout: 30_000 })
      pass(MINUTE_MS)
      await responder.show(screen('Done'), placement)
    })
    await after(() => ana.command('review', '', club))
    expect([texts(ana, club), texts(ben, club), ana.toasts()]).toEqual([['Done'], seenByBen, []])
  })

  test('a timer that fires in the middle of a reply adds nothing', async () => {
    const { adapter, ana, after, replies, pass, calls } = await startHarness()
    replies((_, responder) => Promise.all([responder.show(screen('Card'), MINE), pass(1500)]))
    await after(() => ana.command('review', ''))
    await adapter.stop()
    expect(calls()).toEqual(['POST callback'])
  })

  test.each([
    [2300, 'Edit', []],
    [2400, undefined, ['form-too-slow (en-US)']],
  ])('a form that takes %i ms', async (ms, title, toasts) => {
    const { ana, after, replies, pass } = await startHarness()
    replies((_, responder) => responder.show(screen('Card', '?edit'), MINE))
    await after(() => ana.command('review', ''))
    replies(async (_, responder) => {
      pass(ms)
      await responder.openForm(FORM)
    })
    await after(() => ana.press(latest(ana), '?edit'))
    expect([ana.form()?.title, ana.toasts()]).toEqual([title, toasts])
  })

  test('silence leaves nothing behind, and a failure says so', async () => {
    const { adapter, ana, after, replies } = await startHarness()
    await after(() => ana.command('review', ''))
    replies(() => Promise.reject(new Error('The database is away')))
    await after(() => ana.command('review', ''))
    await adapter.stop()
    expect([texts(ana), ana.toasts()]).toEqual([[], ['unavailable (en-US)']])
  })

  test('an interaction that is delivered twice is answered once', async () => {
    const { adapter, ana, after, replies, events, calls } = await startHarness()
    replies((_, responder) => responder.show(screen('Card'), MINE))
    await after(() => ana.command('review', ''))
    await after(() => ana.redeliver())
    await adapter.stop()
    expect(events[1]).toEqual(events[0])
    expect(calls()).toEqual(['POST callback'])
  })

  test('completions come from the dialog, or are empty if it is too slow', async () => {
    const { ana, dialog, pass } = await startHarness()
    const quick = ana.startTyping('review', 'Ger')
    await expect.poll(() => quick.choices, { timeout: 30_000 }).toEqual([{ name: 'German', value: 'German' }])
    dialog.suggest = () => new Promise(() => pass(2400))
    const slow = ana.startTyping('review', 'Ger')
    await expect.poll(() => slow.choices, { timeout: 30_000 }).toEqual([])
  })

  test('a reply that comes too late fails without its token or text reaching the log', async () => {
    const { adapter, ana, after, replies, pass, logged } = await startHarness()
    replies(async (_, responder) => {
      await responder.toast('Working')
      pass(16 * MINUTE_MS)
      await responder.show(screen('der Hund'), MINE)
    })
    await after(() => ana.command('review', ''))
    await adapter.stop()
    expect(logged.join()).toContain('50027')
    expect(logged.join()).not.toMatch(/interaction-token|der Hund/)
  })
})

describe('who sees what in a server', () => {
  test('a personal round stays in one ephemeral message long after its first token has died', async () => {
    const { ana, ben, club, after, replies, pass, events } = await startHarness()
    replies(async ({ input }, responder) => {
      if (input.kind === 'press') await responder.toast('Right')
      await responder.show(screen(`Card ${events.length}`), MINE)
    })
    await after(() => ana.command('review', '', club))
    pass(40 * MINUTE_MS)
    await after(() => ana.press(latest(ana, club), 'next'))
    expect([texts(ana, club), ana.toasts()]).toEqual([['Card 2'], ['Right']])
    expect([texts(ben, club), ben.toasts()]).toEqual([[], []])
  })

  test('a personal screen leaves a public message as it is', async () => {
    const { ana, ben, club, after, replies } = await startHarness()
    replies(({ input }, responder) => responder.show(screen(input.kind), input.kind === 'press' ? MINE : OURS))
    await after(() => ana.command('start', '', club))
    const before = ana.messages(club)
    await after(() => ben.press(latest(ben, club), 'next'))
    expect(ana.messages(club)).toEqual(before)
    expect(texts(ben, club)).toEqual(['command', 'press'])
  })

  test('a public screen takes the buttons off the personal one that led to it', async () => {
    const { ana, ben, club, after, replies } = await startHarness()
    replies(({ input }, responder) => responder.show(screen(input.kind), input.kind === 'press' ? OURS : MINE))
    await after(() => ana.command('start', '', club))
    await after(() => ana.press(latest(ana, club), 'next'))
    expect(ana.messages(club).map(({ buttons }) => buttons.length)).toEqual([0, 1])
    expect(texts(ben, club)).toEqual(['press'])
  })

  test('a long screen with a picture is personal on every page, and the next screen clears the picture', async () => {
    const { ana, ben, club, after, replies } = await startHarness()
    replies((_, responder) => responder.show({ ...screen('*'.repeat(1500)), attachments: [CHART] }, MINE))
    await after(() => ana.command('start', '', club))
    expect(texts(ana, club).join('')).toBe('*'.repeat(1500))
    expect(latest(ana, club).attachments).toEqual([{ name: 'chart.png', bytes: CHART.bytes }])
    expect(ben.messages(club)).toEqual([])
    replies((_, responder) => responder.show(screen('Home'), MINE))
    await after(() => ana.press(latest(ana, club), 'next'))
    expect(latest(ana, club)).toMatchObject({ text: 'Home', attachments: [] })
  })
})
