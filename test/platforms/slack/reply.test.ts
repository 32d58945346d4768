import { expect, test } from 'vitest'
import type { Field } from '../../../bots/dialog/contract/screen.ts'
import { textOf } from './block-kit.ts'
import { last, PUBLIC, REPLACE, screen, slack } from './harness.ts'

const texts = (messages: { text: string }[]) => messages.map(({ text }) => text)

/** Each reply is the next card, in place of the last. */
async function inRound(options?: Parameters<typeof slack>[0]) {
  const world = await slack(options)
  const cards = new Map<string | undefined, number>()
  world.replies(({ sender }, responder) => {
    const card = (cards.get(sender?.userId) ?? 0) + 1
    cards.set(sender?.userId, card)
    return responder.show(screen(`Card ${card}`, 'good'), REPLACE)
  })
  return world
}

test('fifty colleagues review at once inside one minute of Slack’s rate limits', async () => {
  const { rig, after, count, logged } = await inRound({ enforcesTiers: true })
  const colleagues = Array.from({ length: 50 }, (_, index) => rig.user(`Colleague ${index}`))

  await Promise.all(colleagues.map((user) => after(() => user.command('review', ''))))
  for (let card = 1; card <= 4; card++) {
    await Promise.all(colleagues.map((user) => after(() => user.press(last(user.messages()), 'good'))))
  }

  expect(colleagues.map((user) => texts(user.messages()))).toEqual(colleagues.map(() => ['Card 5']))
  expect([count('response_url'), count('chat.update'), count('users.info')]).toEqual([200, 0, 50])
  expect(logged).toEqual([])
})

test('without response_url an edit uses chat.update, and once that is spent a new message', async () => {
  const { rig, ana, after } = await inRound({ enforcesTiers: true })
  const answer = () => after(() => ana.press(last(ana.messages()), 'good'))
  await after(() => ana.command('review', ''))
  rig.state.outages.set('response_url', 500)

  for (let edits = 0; edits < 50; edits++) await answer()
  expect(texts(ana.messages())).toEqual(['Card 51'])
  await answer()
  expect(texts(ana.messages())).toEqual(['Card 51', 'Card 52'])
})

test('a quick second answer waits out the channel’s one post a second', async () => {
  const { ana, after, waits } = await inRound({ enforcesTiers: true })
  await after(() => ana.say('Hund'))
  await after(() => ana.say('Katze'))
  expect([texts(ana.messages()), waits]).toEqual([['Card 1', 'Card 2'], [1000]])
})

test('a round in a channel is seen by its learner alone, even where the bot is no member', async () => {
  const { rig, ana, after, events } = await inRound()
  const channel = rig.group('german', [ana])
  Object.assign(rig.state.channels.get(channel.id) ?? {}, { isMember: false })
  await after(() => ana.command('review', '', channel))
  await after(() => ana.press(last(ana.messages(channel)), 'good'))

  expect(texts(ana.messages(channel))).toEqual(['Card 2'])
  expect(rig.user('Ben').messages(channel)).toEqual([])
  expect(last(events).chat).toMatchObject({ kind: 'group', id: channel.id, title: '#german' })
})

test('a personal screen never replaces a public one, and a public one clears the personal', async () => {
  const { rig, ana, after, replies } = await slack()
  const [ben, channel] = [rig.user('Ben'), rig.group('german', [ana])]
  replies((_event, responder) => responder.show(screen('Quiz', 'join'), PUBLIC))
  await after(() => ana.command('start', '', channel))

  replies((_event, responder) => responder.show(screen(`Typing: ${responder.abilities.typing}`, 'share'), REPLACE))
  await after(() => ben.press(last(ben.messages(channel)), 'join'))
  expect(ana.messages(channel)).toMatchObject([{ text: 'Quiz', buttons: [{ payload: 'join' }] }])
  expect(texts(ben.messages(channel))).toEqual(['Quiz', 'Typing: false'])

  replies((_event, responder) => responder.show(screen('Shared'), { ...PUBLIC, replace: true }))
  await after(() => ben.press(last(ben.messages(channel)), 'share'))
  expect([ana, ben].map((user) => texts(user.messages(channel)))).toEqual([ana, ben].map(() => ['Quiz', 'Shared']))
})

test('a command typed between two people is not mistaken for the chat with the bot', async () => {
  const { rig, ana, after, replies, events } = await slack()
  const between = { id: 'D0ANABEN', team: ana.person.team, name: 'directmessage', isMember: false }
  rig.state.channels.set(between.id, between)
  replies((_event, responder) => responder.show(screen('Mine', 'next'), { ...PUBLIC, replace: true }))
  await after(() => ana.command('review', '', between))
  await after(() => ana.press(last(ana.messages(between)), 'next'))

  expect(events.map(({ chat }) => chat.kind)).toEqual(['group', 'group'])
  expect(texts(ana.messages(between))).toEqual(['Mine'])
  expect(rig.user('Ben').messages(between)).toEqual([])
})

test('a command is answered in private even when Slack will not say which chat that is', async () => {
  const { rig, ana, after } = await inRound()
  rig.state.outages.set('conversations.open', 'ratelimited')
  await after(() => ana.command('review', ''))
  expect(texts(ana.messages())).toEqual(['Card 1'])
})

test('a mention in a thread is answered there', async () => {
  const { rig, ana, after } = await inRound()
  await after(() => ana.sayWith('review', { thread_ts: '1600000000.000001' }, rig.group('german', [ana])))
  expect(rig.state.messages).toMatchObject([{ thread: '1600000000.000001', onlyFor: ana.person.id }])
})

test('more replies than a response_url takes all arrive', async () => {
  const { rig, ana, after, replies, count } = await slack()
  const channel = rig.group('german', [ana])
  replies(async (_event, responder) => {
    await responder.toast('One moment')
    for (const text of 'abcdef') await responder.show(screen(text), REPLACE)
  })
  await after(() => ana.command('review', '', channel))

  expect([ana.toasts(), texts(ana.messages(channel)).join('')]).toEqual([['One moment'], 'abcdef'])
  expect([count('response_url'), count('chat.postEphemeral')]).toEqual([5, 2])
})

test('the Home tab shows today, answers a press in the private chat, and is then drawn again', async () => {
  const { ana, adapter, dialog, after } = await inRound()
  const drawn: string[] = []
  dialog.glance = async ({ name }) => {
    drawn.push(name)
    return { lines: [[{ text: 'Today', style: 'bold' }], [], [{ text: `Drawing ${drawn.length}` }]] }
  }
  await ana.openHome()
  await ana.ack()
  await after(() => ana.pressOnHome('review'))
  await adapter.stop()

  expect(drawn).toEqual(['Ana', 'Ana'])
  expect(ana.person.home?.map(({ type }) => type)).toEqual(['header', 'rich_text'])
  expect(textOf(ana.person.home ?? [])).toBe('Today\nDrawing 2')
  expect(texts(ana.messages())).toEqual(['Card 1'])
})

const FRONT: Field = { name: 'front', label: 'Front', value: 'Hund :dog:', maxLength: 4000 }
const HINT: Field = { name: 'hint', label: 'Hint', hint: 'If you like', optional: true, maxLength: 100 }

async function withForm(fields: Field[], beforeOpening = () => {}) {
  const world = await slack()
  const { ana, after, replies } = world
  replies(({ input }, responder) => {
    if (input.kind !== 'press') return responder.show(screen(input.kind, '?edit'), REPLACE)
    beforeOpening()
    return responder.openForm({
      title: 'Edit this note before you save it',
      payload: 'save',
      submitLabel: 'Save',
      fields,
    })
  })
  await after(() => ana.command('start', ''))
  return { ...world, open: () => after(() => ana.press(last(ana.messages()), '?edit')) }
}

test.each([
  ['at once', 0, 0],
  ['when the response_url has expired', 31, 1],
])('a form sent %s replaces the message that opened it', async (_when, minutes, updates) => {
  const { ana, open, after, events, clock, count } = await withForm([FRONT, HINT])
  await open()
  expect(ana.form()).toEqual({
    title: 'Edit this note before y…',
    fields: [
      { name: 'front', label: 'Front', value: 'Hund :dog:' },
      { name: 'hint', label: 'Hint', value: '' },
    ],
  })
  clock.advance({ minutes })
  await after(() => ana.submit({ front: 'a &amp; <b>' }))

  expect(last(events).input).toEqual({ kind: 'submit', payload: 'save', values: { front: 'a &amp; <b>', hint: '' } })
  expect(ana.messages()).toMatchObject([{ text: 'submit' }])
  expect(count('chat.update')).toBe(updates)
})

test('a value longer than Slack’s input comes back whole', async () => {
  const value = `x${'🐕'.repeat(1999)}`
  const { ana, open, after, events } = await withForm([{ ...FRONT, value }])
  await open()
  await after(() => ana.submit({}))
  expect(last(events).input).toEqual({ kind: 'submit', payload: 'save', values: { front: value } })
})

test('a form that could not be stored stays open', async () => {
  const { ana, open, replies } = await withForm([FRONT])
  await open()
  replies(() => Promise.reject(new Error('The database is away')))
  await ana.submit({ front: 'Katze' })
  expect(await ana.ack()).toEqual({ response_action: 'errors', errors: { front: 'unavailable (en-US)' } })
})

test('a form that missed its three seconds says so', async () => {
  const { ana, open, clock } = await withForm([FRONT], () => clock.advance({ seconds: 4 }))
  await open()
  expect([ana.form(), ana.toasts()]).toEqual([undefined, ['form-too-slow (en-US)']])
})
