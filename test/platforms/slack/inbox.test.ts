import { describe, expect, test } from 'vitest'
import { MINUTE_MS } from '../../../lib/clock.ts'
import { gate, last, REPLACE, screen, slack, slackUnstarted } from './harness.ts'
import { eventCallback, typedMessage } from './payloads.ts'
import { APP, HOME_TEAM } from './state.ts'
import { signatureHeaders } from './transports.ts'

describe.each(['socket', 'http'] as const)('over %s', (mode) => {
  test('a command, a press and a message reach the dialog with the profile, and keep their ids when repeated', async () => {
    const { rig, events, after, replies, count } = await slack({ mode })
    const ana = rig.user('Ana', { locale: 'de-DE', timeZone: 'Europe/Berlin' })
    replies((_event, responder) => responder.show(screen('Hund', 'show'), REPLACE))

    for (const act of [
      () => ana.command('Review', 'Q&A <3'),
      () => ana.press(last(ana.messages()), 'show'),
      () => ana.say('a < b & https://example.org/c'),
    ]) {
      await after(act)
      await after(ana.redeliver)
      expect(events.at(-1)).toEqual(events.at(-2))
    }

    expect(new Set(events.map(({ id }) => id)).size).toBe(3)
    expect(events.filter((_event, index) => index % 2).map(({ input }) => input)).toEqual([
      { kind: 'command', name: 'review', argument: 'Q&A <3' },
      { kind: 'press', payload: 'show' },
      { kind: 'text', text: 'a < b & https://example.org/c' },
    ])
    for (const { sender, chat } of events) {
      expect(sender).toEqual({ ...ana.account, name: 'Ana', locale: 'de-DE', timeZone: 'Europe/Berlin' })
      expect(chat).toEqual({ platform: 'slack', workspace: HOME_TEAM, id: ana.person.dm, kind: 'private' })
    }
    expect(count('users.info')).toBe(1)
  })
})

test('what is spelt like a command is one, and other words are an answer', async () => {
  const { rig, ana, events, after } = await slack()
  const channel = rig.group('german', [ana])
  await after(() => ana.command('', ''))
  await after(() => ana.say(' /review German'))
  await after(() => ana.say('/deckhand review'))
  await after(() => ana.say('review'))
  await after(() => ana.say('/hʊnt/'))
  await after(() => ana.say('review German', channel))
  await after(() => ana.say('', channel))
  await after(() => ana.say('der Hund', channel))

  expect(events.map(({ input }) => Object.values(input).join('|'))).toEqual([
    'command|start|',
    'command|review|German',
    'command|review|',
    'text|review',
    'text|/hʊnt/',
    'command|review|German',
    'command|start|',
    'text|der Hund',
  ])
})

test('bots, edits, link buttons and a user’s revoked token are acknowledged and no more', async () => {
  const { rig, ana, events, changes, adapter } = await slack()
  await ana.sayWith('my own echo', { user: APP.botUser, bot_id: 'B0DECKHAND' })
  await ana.sayWith('my own export', { user: APP.botUser, subtype: 'file_share' })
  await ana.sayWith('edited', { subtype: 'message_changed' })
  await adapter.send({ kind: 'account', account: ana.account }, screen('Link', 'x'), { key: 'k' })
  await ana.press(last(ana.messages()), '')
  const revoked = eventCallback(rig.state, HOME_TEAM, { type: 'tokens_revoked', tokens: { oauth: [ana.person.id] } })
  await (await rig.deliver(revoked, HOME_TEAM)).ack

  expect([events, changes]).toEqual([[], []])
})

test('a profile is read again after an hour, and the old one serves while Slack gives none', async () => {
  const { rig, ana, events, after, clock } = await slack()
  const hello = async () => {
    await after(() => ana.command('start', ''))
    return last(events).sender
  }
  rig.state.outages.set('users.info', 500)
  expect(await hello()).toEqual({ ...ana.account, name: 'ana' })

  rig.state.outages.clear()
  ana.person.timeZone = 'Europe/Lisbon'
  expect((await hello())?.timeZone).toBe('Europe/Lisbon')

  ana.person.timeZone = 'Asia/Tokyo'
  expect((await hello())?.timeZone).toBe('Europe/Lisbon')
  clock.advance({ hours: 1 })
  expect((await hello())?.timeZone).toBe('Asia/Tokyo')

  clock.advance({ hours: 1 })
  rig.state.outages.set('users.info', 500)
  expect(await hello()).toMatchObject({ name: 'Ana', timeZone: 'Asia/Tokyo' })
})

test('a guest from another organisation is not taken for a member of the workspace', async () => {
  const { rig, ana, events, after } = await slack()
  const guest = rig.user('Ben', { workspace: 'T0GUESTS' })
  await after(() => guest.say('hello', rig.group('shared', [ana])))

  expect(last(events)).toMatchObject({ sender: { workspace: 'T0GUESTS' }, chat: { workspace: HOME_TEAM } })
})

test('being removed from a channel is noted', async () => {
  const { rig, changes, after } = await slack()
  await after(() => rig.deliver(eventCallback(rig.state, HOME_TEAM, { type: 'group_left', channel: 'C1' }), HOME_TEAM))

  expect(changes).toMatchObject([{ kind: 'chat-left', chat: { id: 'C1', workspace: HOME_TEAM } }])
})

test('a channel is managed by its maker and by the workspace’s admins', async () => {
  const { rig, ana, adapter } = await slack()
  const [ben, cai] = [rig.user('Ben'), rig.user('Cai')]
  const chat = { platform: 'slack', workspace: HOME_TEAM, kind: 'group', ...rig.group('german', [ana, ben]) } as const
  const verdicts = [ana, ben, cai].map(({ account }) => adapter.isAdmin(chat, account.userId))

  expect(await Promise.all(verdicts)).toEqual([true, true, false])
  expect(await adapter.isAdmin({ ...chat, id: 'C0GONE' }, ana.account.userId)).toBe(false)
})

const databaseAway = () => Promise.reject(new Error('The database is away'))

describe.each(['socket', 'http'] as const)('over %s', (mode) => {
  async function withSlowDialog() {
    const world = await slack({ mode })
    const [entered, done] = [gate(), gate()]
    world.replies(() => {
      entered.open()
      return done.opened
    })
    return { ...world, entered: entered.opened, finish: done.open }
  }

  test('a command is acknowledged at once, and a message only when it is stored', async () => {
    const { rig, ana, entered, finish } = await withSlowDialog()
    const order: string[] = []
    await ana.say('Hund')
    const acked = ana.ack().then(() => order.push('message acknowledged'))
    await entered

    const ben = rig.user('Ben')
    await ben.command('review', '')
    expect(await ben.ack()).toEqual({})
    order.push('stored')
    finish()
    await acked
    expect(order).toEqual(['stored', 'message acknowledged'])
  })

  test('a message is acknowledged at the deadline however slow the dialog', async () => {
    const { ana, entered, finish, reachDeadline } = await withSlowDialog()
    await ana.say('Hund')
    await entered
    reachDeadline()
    expect(await ana.ack()).toEqual({})
    finish()
  })

  test('stopping waits for the event in hand, and acknowledges it', async () => {
    const { ana, adapter, entered, finish } = await withSlowDialog()
    await ana.say('Hund')
    await entered
    const stopped = adapter.stop()
    finish()
    await stopped
    expect(await ana.ack()).toEqual({})
  })

  test('a message that could not be stored is left for Slack to repeat, and a command gets an apology', async () => {
    const { rig, ana, adapter, after, replies } = await slack({ mode })
    replies(databaseAway)
    await after(() => ana.say('Hund'))
    const unacknowledged = ana.ack()
    await after(() => ana.command('review', ''))
    await adapter.stop()

    expect(await unacknowledged).toBeUndefined()
    expect(rig.violations.splice(0)).toEqual(['An envelope of events_api was never acknowledged'])
    expect(ana.toasts()).toEqual(['unavailable (en-US)'])
  })
})

test.each(['refresh', 'drop'] as const)('the socket is opened again after a %s', async (how) => {
  const { rig, ana, events, after } = await slack()
  rig.hangUp(how)
  await after(() => ana.say('still there?'))
  expect(events).toHaveLength(1)
})

test('at Slack’s warning a new socket opens before the old one closes', async () => {
  const { rig, ana, adapter, after, events, reachDeadline } = await slack()
  rig.hangUp('warn')
  await expect.poll(rig.openSockets).toBe(2)
  expect(adapter.isReconnecting?.()).toBe(false)
  await expect.poll(() => [reachDeadline(), rig.openSockets()][1]).toBe(1)
  await after(() => ana.say('still there?'))
  expect(events).toHaveLength(1)
})

test('a revoked app token cuts the adapter off, and the next start names the setting', async () => {
  const { rig, adapter } = await slack()
  rig.state.outages.set('apps.connections.open', 'token_revoked')
  rig.hangUp('drop')
  await expect.poll(adapter.isCutOff as () => boolean).toBe(true)
  expect(adapter.isReconnecting?.()).toBe(true)
  await adapter.stop()
  await expect(adapter.start()).rejects.toThrow('SLACK_APP_TOKEN: Slack says token_revoked')
})

test('reconnecting backs off while Slack refuses', async () => {
  const { rig, ana, after, waits } = await slack()
  const { outages } = rig.state
  outages.get = (name) => (name === 'apps.connections.open' && waits.length < 3 ? 500 : undefined)
  rig.hangUp('drop')
  await after(() => ana.say('still there?'))
  expect(waits).toEqual([1000, 2000, 4000])
})

test('only a request with a fresh, true signature is heard', async () => {
  const { rig, ana, httpRoot, events } = await slack({ mode: 'http' })
  const post = (body: string, headers: object) =>
    fetch(`${httpRoot}/slack/events`, { method: 'POST', body, headers: { ...headers } })
  const dm = { id: ana.person.dm, team: ana.person.team, name: '', isMember: true }
  const body = JSON.stringify(typedMessage(rig.state, ana.person, dm, 'Hund').payload)

  for (const headers of [
    {},
    signatureHeaders(body, 'another secret'),
    signatureHeaders(body.replace('Hund', 'Katze')),
    signatureHeaders(body, APP.signingSecret, Date.now() - 6 * MINUTE_MS),
    { ...signatureHeaders(body), 'x-slack-request-timestamp': 'now' },
  ]) {
    expect((await post(body, headers)).status).toBe(401)
  }
  expect((await post('{', signatureHeaders('{'))).status).toBe(400)
  expect(events).toEqual([])

  const check = JSON.stringify({ type: 'url_verification', challenge: 'echo' })
  expect(await (await post(check, signatureHeaders(check))).json()).toEqual({ challenge: 'echo' })
  expect((await post(body, signatureHeaders(body))).status).toBe(200)
  expect(events).toHaveLength(1)
})

test.each(['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN'])('a wrong %s is named, and not quoted', async (setting) => {
  const { adapter } = await slackUnstarted({ env: { [setting]: 'xoxb-mistyped' } })
  const error = await adapter.start().catch((error) => error)
  const faults = (await adapter.checkup()).filter(({ ok }) => !ok)

  expect(error).toMatchObject({ name: 'SettingError', setting })
  expect(faults).toEqual([{ ok: false, text: expect.stringContaining('invalid_auth'), remedy: expect.any(String) }])
  expect(error.message + JSON.stringify(faults)).not.toContain('mistyped')
})

test('the checkup names each missing scope', async () => {
  const { rig, adapter } = await slackUnstarted()
  expect((await adapter.checkup()).map(({ ok }) => ok)).toEqual([true, true, true])

  for (const grant of rig.state.grants.values()) grant.scopes = grant.scopes.filter((scope) => !/^files:/.test(scope))
  expect((await adapter.checkup()).flatMap(({ remedy }) => remedy ?? [])).toEqual([
    expect.stringContaining('add files:read'),
    expect.stringContaining('add files:write'),
  ])
})
