import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/groups/actions.ts'
import { showSetup } from '../../bots/dialog/features/setup/actions.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { listGroups } from '../../core/groups/group.ts'
import { createGroup } from '../../core/groups/lifecycle.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld } from '../world.ts'
import { bindRoom, foundGroup, granted, privateGroup } from './scene.ts'

const deckNames = async (learner: Learner) => (await learner.acts(listDecks)).map((deck) => deck.name)
const codeIn = (text: string) => /^[A-Z2-9]{10}$/m.exec(text)?.[0] ?? ''

/** The argument with which a link button opens the private chat. */
function linkOf(person: Pick<Learner, 'latest'>, label: string) {
  return person
    .latest()
    .buttons.find((button) => button.label === label)
    ?.url?.split('start=')[1]
}

test('the local chat’s room is greeted once, its admin sets a group up, a newcomer joins with one tap, and the chat is called to study', async () => {
  const world = await startWorld({ on: ['web'] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const room = world.rig().group('Lerngruppe', [ana.user])

  const { origin } = new URL(world.service().url)
  for (const name of ['Ana', 'Ben']) {
    const act = { id: randomUUID(), sender: { userId: '1', name }, inRoom: true, seen: 0, deed: { kind: 'greet' } }
    await world.observes(() =>
      fetch(`${origin}/chat/acts`, { method: 'POST', headers: { origin }, body: JSON.stringify(act) }),
    )
  }
  expect(ben.in(room).messages()).toMatchObject([{ text: expect.stringContaining('Hello, I’m Deckhand') }])

  await ana.in(room).taps('Friends')
  await ana.in(room).sends({ name: 'Animals.txt', bytes: Buffer.from(ANIMALS.join('\n')) })
  for (const label of ['Save for', 'Weekdays 17:00', 'London']) await ana.in(room).taps(label)
  expect(ben.in(room).sees()).toMatch(/Deck: Animals.*We study on weekdays at 17:00\./s)
  expect(ben.in(room).buttons()).toEqual([
    'Join',
    'Study',
    'This week',
    'League',
    'Quiz',
    'Drills',
    'Challenge',
    'My page',
  ])

  await ben.in(room).taps('Join')
  expect(ben.in(room).sees()).toContain('Welcome to')
  expect(await deckNames(ben)).toEqual(await deckNames(ana))
  expect(ben.messages()).toEqual([])

  await world.passes('2026-03-02T17:00:00Z')
  expect(ben.in(room).sees()).toContain('Time to study together')
  await ben.in(room).taps('Study')
  expect(ben.in(room).canTap('Show answer')).toBe(true)
})

test('in a Telegram group each press is checked, what is personal is done in private, and a set-up begun under 0.1.0 can be finished', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(ANIMALS, { name: 'Animals' })
  const { group: secret } = await privateGroup(ana, { name: 'Secret society' })
  const group = await granted(ana.acts((actor) => createGroup(actor, 'Class 7b')))
  const room = await bindRoom(world, group, ana)

  await ana.in(room).says('/group')
  await ben.in(room).forges(actions.assignDeck(group.id, 'setup', 'starter'))
  expect(ben.lastToast()).toContain('isn’t yours')
  await ben.in(room).forges(showSetup(group.id, 0))
  expect(ben.lastToast()).toBe('Only the group’s owner can do that.')
  await ana.in(room).forges(actions.chooseDays(secret.id, 'setup', 0))
  expect(JSON.stringify(ben.in(room).messages())).not.toMatch(/Animals|Secret/)

  await ana.says(`/start gdeck_${group.id}`)
  for (const label of ['Animals', 'Tue', 'Thu', 'Continue', 'Time zone']) await ana.taps(label)
  await ana.says('Europe/Berlin')
  await ana.taps('Another time')
  await ana.says('half nine')
  expect(ana.sees()).toContain('I couldn’t read “half nine” as a time')
  await ana.says('9:30')
  expect(ana.sees()).toContain('its Join button is in the chat')
  expect(ben.in(room).sees()).toMatch(/Deck: Animals.*We study at 09:30 on Tue, Thu\..*time zone is Berlin/s)

  await ben.says(`/start ${linkOf(ben.in(room), 'My page')}`)
  expect(ben.sees()).toContain('Join the group first')
})

test('a group made in private is joined by code, spreads to three platforms, and an announcement reaches each chat', async () => {
  const world = await startWorld({ on: ['telegram', 'discord', 'slack'] })
  const [ana, dan, sam] = [
    world.person('Ana'),
    world.person('Dan', { on: 'discord' }),
    world.person('Sam', { on: 'slack' }),
  ]
  await ana.hasDeck(ANIMALS)
  await ana.says('/group')
  await ana.taps('New group')
  await ana.taps('Friends')
  await ana.fills({ Name: '<b>Polyglots</b> @everyone' })
  for (const label of ['No schedule', 'London', 'Invite']) await ana.taps(label)
  const code = codeIn(ana.sees())
  expect(ana.sees()).toContain(`?start=join_${code}`)

  await dan.says(`/group ${code.toLowerCase()}`)
  await dan.taps('Join')
  await sam.says('/group')
  await sam.taps('Enter a code')
  await sam.fills({ 'Invite code': `https://t.me/bot?start=join_${code}` })
  await sam.taps('Join')
  expect(sam.canTap('Show answer')).toBe(true)
  await sam.says('/group')
  await sam.taps('Polyglots')
  expect(sam.sees()).toContain('<b>Polyglots</b> @everyone\nDeck: German\n3 members')

  const rooms = [ana, dan, sam].map((admin) =>
    admin.in(world.rig(admin.user.account.platform).group('Polyglots', [admin.user])),
  )
  await rooms[1]?.says('/group')
  await rooms[1]?.taps('Connect a group I run')
  expect(rooms[1]?.sees()).toContain('You don’t own or moderate a group')

  for (const label of ['Back', 'Members', 'Dan', 'Make moderator', 'Sam', 'Make moderator', 'Back'])
    await ana.taps(label)
  for (const room of rooms) {
    await room.says('/group')
    await room.taps('Connect a group I run')
    await room.taps('Polyglots')
  }
  await rooms[2]?.taps('This week')
  expect(rooms[2]?.sees()).toMatch(/Ana · 0 XP.*Dan · 0 XP.*Sam · 0 XP/s)

  await ana.taps('Manage')
  await ana.taps('Announce')
  await ana.says('Test on *Friday*, <!channel> @here')
  await world.passes({ seconds: 5 })
  expect(ana.sees()).toContain('Sent to the group’s 3 chats.')
  for (const room of rooms)
    expect(room.sees()).toBe('📣 <b>Polyglots</b> @everyone\nTest on *Friday*, <!channel> @here')

  await ana.taps('Chats')
  await ana.taps(/Disconnect .*Slack/)
  await rooms[2]?.says('/group')
  expect(rooms[2]?.canTap('Set up: Friends')).toBe(true)
})

test('nothing of a group reaches another group, another workspace or a forged button', async () => {
  const world = await startWorld({ on: ['slack'] })
  const [ana, ben, eve] = [world.person('Ana'), world.person('Ben'), world.person('Eve', { workspace: 'T0OTHER' })]
  const { group, deckId } = await foundGroup(world, ana, { name: 'Payroll', members: [ben] })
  const { room } = await foundGroup(world, eve, { name: 'Elsewhere' })
  const [{ id, terms }, benId] = [group, await ben.id()]
  await eve.in(room).says('/group')
  const card = eve.in(room).latest()

  const forged = [
    ...[
      actions.openGroup,
      actions.study,
      actions.invite,
      actions.showRules,
      actions.manage,
      actions.showChats,
      actions.bindHere,
      actions.freeChat,
      actions.archive,
    ].map((action) => action(id)),
    actions.joinHere(id, terms),
    actions.joinByCode('AAAAAAAAAA', id, terms),
    actions.showWeek(id, 0),
    actions.showLog(id, 0),
    actions.showPeople(id, 'members', 0),
    actions.showPerson(id, benId),
    actions.runMemberAction(id, benId, 'ban'),
    actions.setRule(id, 'joining', 'invite'),
    actions.assignDeck(id, 'later', deckId),
  ]
  for (const payload of forged) await eve.in(room).forges(payload, card)
  expect(eve.user.toasts()).toHaveLength(forged.length)
  expect(JSON.stringify([eve.in(room).messages(), eve.user.toasts()])).not.toMatch(/Payroll|Ana|Ben/)
  expect((await eve.acts(listGroups)).map(({ name }) => name)).toEqual(['Elsewhere'])
  expect(await ben.acts(listGroups)).toMatchObject([{ rules: { joining: 'open' }, archivedAt: null }])
})
