import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { sendSamples } from '../../app/send-samples.ts'
import type { Adapter, Finding } from '../../bots/dialog/contract/adapter.ts'
import { networkCode, neverConnected } from '../../bots/dialog/contract/network.ts'
import type { Attachment } from '../../bots/dialog/contract/screen.ts'
import { chatOf } from '../../bots/discord/incoming.ts'
import { reusedDatabase } from '../setup/reused-database.ts'
import { startWorld } from '../world.ts'
import { latest, MINE, screen, startHarness } from './discord/harness.ts'
import { slack, slackUnstarted } from './slack/harness.ts'
import { OTHER_APP_TOKEN } from './slack/state.ts'
import { badRequest, Refusal } from './telegram/refusal.ts'
import { gate, IN_PLACE, lastMessage, saying, setUp } from './telegram/set-up.ts'

const PICTURE: Attachment = { kind: 'picture', name: 'dog.png', mimeType: 'image/png', bytes: Buffer.from('a dog') }
const SOUND: Attachment = { kind: 'audio', name: 'hund.ogg', mimeType: 'audio/ogg', bytes: Buffer.from('a bark') }
const KEY = { key: 'k' }

const HARNESSES = {
  telegram: () => setUp().then((harness) => ({ ...harness, ...harness.script })),
  discord: () => startHarness(),
  slack: () => slack(),
}

test.each(Object.entries(HARNESSES))(
  'on %s a refused file costs neither its message nor the chat',
  async (_, start) => {
    const { rig, adapter, ana, after, replies } = await start()
    const card = (text: string) => ({ ...screen(text), attachments: [PICTURE, SOUND] })
    const arrived = (text: RegExp) => ({
      text: expect.stringMatching(text),
      buttons: [{ payload: 'next' }],
      attachments: [],
    })
    rig.refuseFiles?.()
    replies(({ input }, responder) => responder.show(card(input.kind), MINE))
    await after(() => ana.say('hello'))
    expect(ana.messages()).toMatchObject([arrived(/^text\n\n⚠️ file-not-sent.* dog.png, hund.ogg$/)])
    await after(() => ana.press(latest(ana), 'next'))
    expect(ana.messages()).toMatchObject([arrived(/^press\n\n⚠️ file-not-sent/)])

    const club = rig.group('Club', [ana])
    const chat = { platform: rig.platform, workspace: ana.account.workspace, id: club.id, kind: 'group' } as const
    const long = 'word '.repeat(900)
    const outcome = await adapter.send({ kind: 'chat', chat }, card(long), KEY)
    expect(outcome).toMatchObject({ kind: 'sent', missing: [{ name: 'dog.png' }, { name: 'hund.ogg' }] })
    expect(ana.messages(club).flatMap(({ text }) => text.match(/word/g))).toHaveLength(900)
    expect(latest(ana, club)).toMatchObject(arrived(/dog.png, hund.ogg$/))

    ana.block()
    expect(await adapter.send({ kind: 'account', account: ana.account }, card('Due'), { key: 'next' })).toMatchObject({
      kind: 'gone',
    })
  },
)

test('Telegram’s rights are per kind of file, and what one kind is denied may go as a document', async () => {
  const { rig, emulator, adapter, ana, untilIdle } = await setUp()
  await untilIdle(ana.say('hello'))
  const club = rig.group('Club', [])
  const toAna = () =>
    adapter.send({ kind: 'account', account: ana.account }, { ...saying('Hund'), attachments: [SOUND] }, KEY)
  emulator.state.openRoom(ana.user.id).barred = ['voice']
  await toAna()
  expect(lastMessage(ana)).toMatchObject({ text: 'Hund', attachments: [{ name: 'hund.ogg' }] })
  emulator.fail(/sendDocument/, new Refusal(413, 'Request Entity Too Large'))
  await toAna()
  expect(lastMessage(ana).text).toBe('Hund\n\n⚠️ file-not-sent hund.ogg')

  emulator.state.openRoom(Number(club.id)).barred = ['photo', 'document']
  const to = { kind: 'chat', chat: { ...chatOf(club.id, 'group'), platform: 'telegram' } } as const
  await adapter.send(to, { ...saying('Table'), attachments: [SOUND, PICTURE] }, KEY)
  expect(ana.messages(club)).toMatchObject([
    { attachments: [{ name: 'hund.ogg' }] },
    { text: 'Table\n\n⚠️ file-not-sent dog.png' },
  ])
  emulator.fail(/^send/, badRequest('not enough rights to send text messages to the chat'))
  expect(await adapter.send(to, saying('Table'), KEY)).toMatchObject({ kind: 'gone' })
})

test('uploads are remembered across a restart, and Discord keeps one through an edit', async () => {
  const { db } = await reusedDatabase()
  const card = { ...screen('Hund'), attachments: [SOUND, PICTURE] }
  const telegram = await setUp({ db, started: false })
  for (const room of telegram.emulator.state.rooms.values()) room.forbidden = undefined
  for (const adapter of [telegram.adapter, telegram.create()]) {
    await adapter.send({ kind: 'account', account: telegram.ana.account }, card, KEY)
  }
  expect(telegram.callsTo(/^send/).map(({ uploads }) => uploads.size)).toEqual([1, 1, 0, 0])

  const { ana, count, ...inSlack } = await slackUnstarted({ db })
  for (const adapter of [inSlack.adapter, inSlack.create()])
    await adapter.send({ kind: 'account', account: ana.account }, card, KEY)
  expect([count('files.getUploadURLExternal'), ana.messages().flatMap((each) => each.attachments).length]).toEqual([
    2, 4,
  ])

  const discord = await startHarness()
  const cat = { ...PICTURE, bytes: Buffer.from('a cat') }
  const shown = [[PICTURE], [PICTURE], [SOUND, PICTURE], [cat]]
  const ids: (string | undefined)[] = []
  for (const attachments of shown) {
    discord.replies((_, responder) => responder.show({ ...screen('Card'), attachments }, MINE))
    await discord.after(() => (ids.length ? discord.ana.press(latest(discord.ana), 'next') : discord.ana.say('hello')))
    expect(latest(discord.ana).attachments).toHaveLength(attachments.length)
    ids.push(discord.rig.state.messages.at(-1)?.files.find(({ name }) => name === 'dog.png')?.id)
  }
  expect(ids.map((id) => id === ids[0])).toEqual([true, true, true, false])
  expect(latest(discord.ana).attachments[0]?.bytes).toEqual(cat.bytes)
})

test('one hanging reply holds up nobody else, even when its reader writes again', async () => {
  const { rig, ana, script, emulator, untilIdle } = await setUp()
  const hanging = gate()
  emulator.fail(/^send/, hanging.opened, 1, ana.user.id)
  script.replies(({ input }, responder) => responder.show(saying(input.kind === 'text' ? input.text : ''), IN_PLACE))
  await ana.say('first')
  await ana.say('second')
  const crowd = Array.from({ length: 150 }, (_, index) => rig.user(`Reader ${index}`))
  await Promise.all(crowd.map((user) => user.say('hello')))
  await emulator.updates.allConfirmed()
  await expect.poll(() => crowd.flatMap((user) => user.messages()).length, { timeout: 20_000 }).toBe(150)
  expect(ana.messages()).toEqual([])
  hanging.open()
  await untilIdle(hanging.opened)
  expect(ana.messages().map(({ text }) => text)).toEqual(['first', 'second'])
})

test.each([false, true])(
  'an update that always fails is set aside, but not for a full disk (webhook: %s)',
  async (webhook) => {
    const { db } = await reusedDatabase()
    const { ana, script, untilIdle, setAside, logged } = await setUp({ db, webhook })
    script.replies(async ({ input }) => {
      const code = input.kind === 'text' && input.text
      if (code === '53100' && script.events.length > 7) return
      await sql.raw(`do $$ begin raise exception using errcode = '${code}'; end $$`).execute(db)
    })
    await untilIdle(ana.say('53100'))
    expect([script.events.splice(0).length, setAside]).toEqual([8, []])
    await untilIdle(ana.say('08P01'))
    expect([script.events.length, setAside]).toEqual([5, ['telegram']])
    expect(logged.at(-1)).toContain('was set aside')
    await expect.poll(ana.toasts).toEqual(['set-aside'])
  },
)

test('a time-out while connecting is safe to retry, and a later one is not', () => {
  const timeout = (error: Error, syscall?: string) => Object.assign(error, { code: 'ETIMEDOUT', syscall })
  const errors = [timeout(new AggregateError([])), timeout(new Error(), 'connect'), timeout(new Error(), 'read')]
  const codes = errors.map((cause) => networkCode(new TypeError('fetch failed', { cause })) ?? '')
  expect(codes.map(neverConnected)).toEqual([true, true, false])
})

test('pasted rows, a paste in parts and a forward each give one right draft, or a question', async () => {
  const world = await startWorld({ on: ['telegram', 'discord'] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben', { on: 'discord' })]
  for (const person of [ana, ben]) {
    await person.says('Hund\tdog\nKatze\tcat')
    expect(person.sees()).toMatch(/Hund — dog\n.*Katze — cat/)
  }
  await ana.says('/add Igel\thedgehog\ndie Maus\tthe mouse')
  expect(ana.sees()).toMatch(/Igel — hedgehog\n.*die Maus — the mouse/)

  await ana.says('dog\tcon chó\ncat\tcon mèo\nelephant\tcon voi to')
  expect(ana.sees()).toContain('Which reading is right?')
  await ana.taps('2')
  expect(ana.sees()).toMatch(/dog — con chó\n.*cat — con mèo\n.*elephant — con voi to/)

  const paste = Array.from({ length: 500 }, (_, index) => `Wort${index}x - word${index}x`).join('\n')
  for (let at = 0; at < paste.length; at += 4096) await ana.says(paste.slice(at, at + 4096).trim())
  await world.passes({ minutes: 1 })
  const draft = ana.latest()
  await ana.says('Igel - hedgehog')
  expect(ana.sees()).not.toContain('same draft')
  await ana.taps('Save', draft)
  await world.untilIdle()
  const notes = await world.db.selectFrom('notes').select(['front', 'back']).orderBy('id').execute()
  expect(notes.map(({ front, back }) => `${front} - ${back}`).join('\n')).toBe(paste)

  const forwards = async (text: string, files?: object[]) => {
    world.clock.advance({ seconds: 3 })
    await world.handled(async () => ben.user.forward(text, files))
    await world.untilIdle()
  }
  await forwards('Bär - bear\nMöwe - gull')
  expect(ben.sees()).toContain('Möwe — gull')
  await forwards('', [{ name: 'Tiere.csv', bytes: Buffer.from('der Fuchs,fox\ndie Eule,owl\n') }])
  expect(ben.sees()).toContain('die Eule — owl')
})

async function findingsOf(adapter: Adapter, { account }: { account: Parameters<typeof sendSamples>[1] }) {
  const findings: Finding[] = []
  for await (const finding of sendSamples({ adapters: [adapter] }, account, async () => {})) findings.push(finding)
  return findings
}

test.each(Object.entries(HARNESSES))(
  'doctor sends one of everything on %s, and names what is refused',
  async (_, start) => {
    const harness = await start()
    const { rig, adapter, ana, after } = harness
    await after(() => ana.say('hello'))
    expect((await findingsOf(adapter, ana)).map(({ ok }) => ok)).toEqual(Array(6).fill(true))
    expect(ana.messages()[0]).toMatchObject({
      text: expect.stringContaining('was edited'),
      buttons: [{ label: 'Home' }],
    })
    expect(ana.messages().flatMap(({ text }) => text.match(/^Line/gm) ?? [])).toHaveLength(100)
    expect(ana.messages().flatMap(({ attachments }) => attachments.map(({ name }) => name))).toEqual([
      'test.png',
      'test.mp3',
      'test.csv',
    ])
    if ('callsTo' in harness) expect(harness.callsTo(/sendVoice/)[0]?.params.duration).toBe(2)

    rig.refuseFiles?.()
    const refused = (await findingsOf(adapter, ana)).filter(({ ok }) => !ok).map(({ text }) => text)
    expect(refused.join('\n')).toMatch(
      /^Sending a picture: .*(MEDIA_INVALID|Missing Permissions|file_uploads_disabled).*\nSending a sound.*\nSending a file.*$/,
    )
    ana.block()
    expect(await findingsOf(adapter, ana)).toMatchObject([{ ok: false, remedy: expect.any(String) }])
  },
)

test('a check-up fails for a bot that lacks a permission or a server, and for the tokens of two apps', async () => {
  const failures = async ({ checkup }: Adapter) => (await checkup()).flatMap(({ ok, text }) => (ok ? [] : text))
  const { rig, adapter, club } = await startHarness()
  rig.refuseFiles?.()
  expect(await failures(adapter)).toEqual(['In Book club, the bot lacks Attach Files.'])
  rig.lose(club, 'kicked')
  expect(await failures(adapter)).toEqual(['The bot is in no Discord server, so nobody can reach it.'])
  const mixed = await slackUnstarted({ env: { SLACK_APP_TOKEN: OTHER_APP_TOKEN } })
  expect(await failures(mixed.adapter)).toEqual([
    expect.stringContaining('app A0OTHER, and the bot token of A0DECKHAND'),
  ])
})
