import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/groups/actions.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { listGroups } from '../../core/groups/group.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, PLATFORMS, startWorld } from '../world.ts'
import { foundGroup, privateGroup } from './scene.ts'

const deckNames = async (learner: Learner) => (await learner.acts(listDecks)).map((deck) => deck.name)
const codeIn = (text: string) => /^[A-Z2-9]{10}$/m.exec(text)?.[0] ?? ''

/** The argument with which a link button opens the private chat. */
function linkOf(person: Pick<Learner, 'latest'>, label: string) {
  return person
    .latest()
    .buttons.find((button) => button.label === label)
    ?.url?.split('start=')[1]
}

test.each(PLATFORMS)(
  'on %s an admin sets a group up, a newcomer joins with one tap, and the chat is called to study',
  async (on) => {
    const world = await startWorld({ on: [on] })
    const [ana, ben] = [world.person('Ana'), world.person('Ben')]
    const room = world.rig().group('Lerngruppe', [ana.user])

    await ben.in(room).says('/group')
    expect(`${ben.lastToast()} ${ben.in(room).messages().at(-1)?.text}`).toContain('no study group yet')

    await ana.in(room).says('/group')
    await ana.in(room).taps('Set up a group')
    expect(ana.in(room).sees()).toContain('step 1 of 3')
    await ana.in(room).taps('The starter deck')
    await ana.in(room).taps('Weekdays')
    await ana.in(room).taps('18:00')
    expect(ben.in(room).sees()).toMatch(/Deck: .*German.*We study on weekdays at 18:00\..*Anyone in the group’s chats/s)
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
    expect(`${ben.lastToast()} ${ben.in(room).sees()}`).toContain('Welcome to')
    expect(await deckNames(ben)).toEqual(await deckNames(ana))
    expect(ben.messages()).toEqual([])

    await world.passes('2026-03-02T18:00:00Z')
    expect(ben.in(room).sees()).toContain('Time to study together')
    if (on === 'telegram') await ben.says(`/start ${linkOf(ben.in(room), 'Study')}`)
    else await ben.in(room).taps('Study')
    expect((on === 'telegram' ? ben : ben.in(room)).canTap('Show answer')).toBe(true)
  },
)

test('in a Telegram group each press is checked, and what is personal or typed is done in private', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.hasDeck(ANIMALS, { name: 'Animals' })
  const { group: secret } = await privateGroup(ana, { name: 'Secret society' })
  const room = world.rig().group('Class 7b', [ana.user])

  await ana.in(room).says('/group')
  await ben.in(room).taps('Set up a group')
  expect(ben.lastToast()).toBe('Only an admin of this chat can do that.')
  await ana.in(room).taps('Set up a group')
  await ben.in(room).taps('The starter deck')
  expect(ben.lastToast()).toContain('isn’t yours')
  await ana.in(room).forges(actions.chooseDays(secret.id, 'setup', 0))
  expect(JSON.stringify(ben.in(room).messages())).not.toMatch(/Animals|Secret/)

  await ana.says(`/start ${linkOf(ana.in(room), 'One of my decks')}`)
  await ana.taps('Animals')
  for (const label of ['Tue', 'Thu', 'Continue', 'Time zone']) await ana.taps(label)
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
  await ana.fills({ Name: '<b>Polyglots</b> @everyone' })
  for (const label of ['German', 'No study time', 'Invite']) await ana.taps(label)
  const code = codeIn(ana.sees())
  expect(ana.sees()).toContain(`?start=join_${code}`)

  await dan.says(`/group ${code.toLowerCase()}`)
  await dan.taps('Join')
  await sam.says('/group')
  await sam.taps('Enter a code')
  await sam.fills({ 'Invite code': `https://t.me/bot?start=join_${code}` })
  await sam.taps('Join')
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
  expect(rooms[2]?.canTap('Set up a group')).toBe(true)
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
