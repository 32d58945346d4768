import { expect, test } from 'vitest'
import { listDecks } from '../../core/decks/decks.ts'
import { loadNote } from '../../core/decks/notes.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { assignDeck } from '../../core/groups/assign.ts'
import { bindChat } from '../../core/groups/binding.ts'
import { listGroups } from '../../core/groups/group.ts'
import { inviteTo, revokeInvites } from '../../core/groups/invites.ts'
import { joinGroup } from '../../core/groups/joining.ts'
import { groupsData } from '../../core/groups/learner-data.ts'
import { ban, leaveGroup } from '../../core/groups/leaving.ts'
import { createGroup } from '../../core/groups/lifecycle.ts'
import { membersOf } from '../../core/groups/members.ts'
import { appoint, transferGroup } from '../../core/groups/roles.ts'
import { isRefusal, NOT_FOUND } from '../../core/refusal.ts'
import { inScope } from '../../core/scope.ts'
import type { GroupId } from '../../db/ids.ts'
import { saveNotes } from '../setup/notes.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { foundGroup, granted, joins, privateGroup } from './scene.ts'

async function rosterOf(world: World, id: GroupId) {
  return (await inScope(world.service().core, (scope) => membersOf(scope, id))).map(
    ({ name, role }) => `${name} ${role}`,
  )
}

async function goes(learner: Learner, ...labels: string[]) {
  await learner.says('/group')
  for (const label of ['Study club', ...labels]) await learner.taps(label)
}

test('an applicant is approved, follows the deck, loses it but not their progress on removal, and is then banned', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { room, deckId } = await foundGroup(world, ana, { rules: { joining: 'approval' } })
  const addNote = async (front: string) =>
    (await ana.acts((actor) => saveNotes(actor, deckId, [{ front, back: 'new' }])))[0]
  const reads = async (noteId: Awaited<ReturnType<typeof addNote>>) =>
    noteId && ben.acts((actor) => loadNote(actor, noteId))
  await goes(ana, 'Messages: off')
  await ben.in(room).says('/group')
  await ben.in(room).taps('Ask to join')
  await ben.in(room).taps('Ask to join')
  expect(ben.lastToast()).toContain('haven’t answered yet')
  expect(await ben.acts(listDecks)).toEqual([])

  expect(ana.messages().filter(({ text }) => text === 'Ben asks to join Study club.')).toHaveLength(1)
  for (const label of ['Open', 'Ben', 'Approve']) await ana.taps(label)
  expect(ben.user.sendAttempts()).toBe(0)
  await ben.says('/review')
  expect(ben.sees()).toContain('Study club has let you join')
  await ben.grades('Easy', 'Easy')
  expect(await reads(await addNote('neu'))).toMatchObject({ front: 'neu' })
  const memories = () => world.db.selectFrom('memories').selectAll().orderBy('noteId').execute()
  const progress = await memories()
  expect(progress).toHaveLength(2)

  const inRound = ben.latest()
  await goes(ana, 'Members', 'Ben', 'Remove', 'Remove')
  expect(await reads(await addNote('geheim'))).toEqual(NOT_FOUND)
  await ben.taps('Show answer', inRound)
  expect(ben.canTap('Good')).toBe(false)
  expect(await memories()).toEqual(progress)

  await ben.in(room).taps('Ask to join')
  await goes(ana, 'Manage', 'Requests · 1', 'Ben', 'Approve')
  expect(await ben.acts(listDecks)).toHaveLength(1)
  await goes(ana, 'Members', 'Ben', 'Ban', 'Ban')
  await ben.in(room).taps('Ask to join')
  expect(ben.lastToast()).toBe('You’re banned from this group.')
  expect(await ben.acts(listDecks)).toEqual([])
  await goes(ana, 'Manage', 'Banned', 'Ben', 'Lift the ban')
  await ben.in(room).taps('Ask to join')
  expect(ben.lastToast()).toContain('I’ve asked the moderators')
})

test('a deck stays with someone who owns it, has it from another group, or could have it anyway', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { group: first, deckId } = await privateGroup(ana, { members: [ben] })
  const second = { ...(await granted(ana.acts((actor) => createGroup(actor, 'Second')))), owner: ana }
  await joins(second, ben)
  for (const choice of [deckId, 'starter'] as const)
    await granted(ana.acts((actor) => assignDeck(actor, second.id, choice)))
  const decksOf = async (learner: Learner) =>
    (await learner.acts(listDecks)).map(({ id }) => (id === deckId ? 'private' : 'starter'))

  await ben.acts((actor) => leaveGroup(actor, first.id))
  expect(await decksOf(ben)).toEqual(['private', 'starter'])
  for (const learner of [ben, ana]) await learner.acts((actor) => leaveGroup(actor, second.id))
  expect([await decksOf(ben), await decksOf(ana)]).toEqual([['starter'], ['private', 'starter']])
})

test('a group always has an owner: after a hand-over, a leaving, an erasure, a merge and an operator’s word', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee, eli, fay] = ['Ana', 'Ben', 'Cy', 'Dee', 'Eli', 'Fay'].map((name) => world.person(name)) as [
    Learner,
    Learner,
    Learner,
    Learner,
    Learner,
    Learner,
  ]
  const { group, room } = await foundGroup(world, ana)
  for (const learner of [ben, cy, dee, eli, fay]) {
    world.clock.advance({ minutes: 1 })
    await joins(group, learner)
  }
  const [cyId, deeId, eliId, fayId] = [await cy.id(), await dee.id(), await eli.id(), await fay.id()]
  const owners = async () => (await rosterOf(world, group.id)).filter((row) => row.endsWith('owner'))

  await goes(ana, 'Members', 'Ben', 'Hand over', 'Hand over')
  expect(await rosterOf(world, group.id)).toEqual(expect.arrayContaining(['Ana moderator', 'Ben owner']))
  await goes(ana, 'Leave', 'Leave')
  await ben.acts((actor) => appoint(actor, group.id, deeId, 'moderator'))
  await goes(ben, 'Leave')
  expect(ben.sees()).toContain('Dee will become the owner')
  await ben.taps('Leave')
  await dee.says('/group')
  expect(dee.sees()).toContain('You’re now the owner of Study club')

  await dee.acts(eraseLearner)
  expect(await owners()).toEqual(['Cy owner'])
  await eli.acts((actor) => groupsData.merge(actor, cyId))
  expect(await rosterOf(world, group.id)).toEqual(['Eli owner', 'Fay member'])
  await inScope(world.service().core, (scope) => transferGroup(scope, group.id, fayId))
  expect(await owners()).toEqual(['Fay owner'])

  await fay.acts((actor) => ban(actor, group.id, eliId))
  await ben.acts((actor) => groupsData.merge(actor, eliId))
  await expect(joins({ ...group, owner: fay }, ben)).rejects.toThrow('group-banned')

  await goes(fay, 'Leave', 'Leave')
  await ana.in(room).says('/group')
  expect(ana.in(room).sees()).toContain('Study club, which was here before, is archived.')
  await ana.in(room).taps('Set up: Friends')
  expect(await ana.acts(listGroups)).toMatchObject([{ role: 'owner', archivedAt: null }])
})

test('the cap is exact when many join at once; invites lapse; invites and new groups are rationed', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { group, room } = await foundGroup(world, ana, { rules: { memberCap: 4, joining: 'invite' } })
  const invite = async () => (await granted(ana.acts((actor) => inviteTo(actor, group.id)))).invite
  const crowd = Array.from({ length: 10 }, (_, at) => world.person(`Guest ${at}`))
  const outcomeOf = async (learner: Learner, door: Parameters<typeof joinGroup>[1]) => {
    const result = await learner.acts((actor) => joinGroup(actor, door))
    return isRefusal(result) ? result.refused : result.outcome
  }
  const first = await invite()
  const ben = world.person('Ben')
  expect(await outcomeOf(ben, { chat: { platform: 'telegram', workspace: '', id: room.id } })).toBe('group-invite-only')
  expect(await outcomeOf(ben, first)).toBe('joined')
  await goes(ana, 'Members', 'Ben', 'Remove', 'Remove')
  expect(await outcomeOf(ben, first)).toBe('invite-unknown')

  const outcomes = await Promise.all(crowd.map((guest) => outcomeOf(guest, first)))
  expect(outcomes.toSorted()).toEqual([...Array(7).fill('group-full'), ...Array(3).fill('joined')])

  world.clock.advance({ days: 7 })
  expect(await outcomeOf(world.person('Late'), first)).toBe('invite-unknown')
  for (let made = 0; made < 10; made++) {
    expect((await invite()).code).toBe((await invite()).code)
    await ana.acts((actor) => revokeInvites(actor, group.id))
  }
  await expect(invite()).rejects.toThrow('invite-rate')
  const found = () => granted(ana.acts((actor) => createGroup(actor, 'Another')))
  for (let made = 0; made < 3; made++) await found()
  await expect(found()).rejects.toThrow('group-rate')
  world.clock.advance({ days: 1 })
  await expect(Promise.all([found(), invite()])).resolves.toHaveLength(2)
})

test('an archived group is silent and shut, and is restored into the present week', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const studyTime = { time: 18 * 60, weekdays: [1] }
  const { room } = await foundGroup(world, ana, { members: [ben], rules: { studyTime } })
  await goes(ana, 'Manage', 'Archive', 'Archive')
  await world.passes('2026-03-23T18:00:00Z')
  expect(ben.in(room).messages()).toEqual([])
  expect(await ben.acts(listDecks)).toHaveLength(1)

  await ana.taps('Restore')
  await world.passes('2026-03-30T18:00:00Z')
  expect(ben.in(room).sees()).toContain('Time to study together')
  const weeks = await world.db.selectFrom('groupWeeks').select('monday').orderBy('monday').execute()
  expect(weeks.map(({ monday }) => monday)).toEqual(['2026-03-02', '2026-03-23', '2026-03-30'])
})

test('the owner renames, changes decks and announces without a chat, and a chat’s own admin can disconnect it', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const { group } = await privateGroup(ana, { members: [ben] })
  await goes(ana, 'Challenge', 'New challenge', '3 days', 'Call it off', 'Call it off')
  await goes(
    ana,
    'Manage',
    'Decks',
    'Take out German',
    'Assign a deck',
    'The starter deck',
    'Back',
    'Cancel invites',
    'Announce',
  )
  await ana.says('New deck!')
  await ana.taps('Rename')
  await ana.says('Book club')
  await joins(group, cy)
  expect([await ben.acts(listDecks), await cy.acts(listDecks)].map((decks) => decks.length)).toEqual([2, 1])
  await ben.says('/group')
  expect(ben.sees()).toMatch(/has begun.*was called off.*has a new deck for you.*📣 Study club\nNew deck!.*Book club/s)

  const room = world.rig().group('Office', [cy.user])
  const chat = { platform: 'telegram', workspace: '', id: room.id, title: 'Office' } as const
  await granted(ana.acts((actor) => bindChat(actor, group.id, { chat, isChatAdmin: true })))
  await cy.in(room).says('/group')
  for (const label of ['Disconnect', 'Disconnect']) await cy.in(room).taps(label)
  expect(cy.in(room).sees()).toContain('no longer connected')

  for (const reader of [ana, ben]) {
    await reader.says('/group')
    for (const label of ['Book club', 'Rules', 'Changes']) await reader.taps(label)
  }
  expect(ana.sees()).toMatch(/Cy\nDisconnected Office.*Renamed the group to Book club/s)
  expect(ben.sees()).toContain('Took out German')
  expect(ben.sees()).not.toContain('Office')
})
