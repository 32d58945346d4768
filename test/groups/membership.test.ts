import { expect, test } from 'vitest'
import { listGroups } from '../../core/groups/group.ts'
import { setTakesMessages } from '../../core/groups/joining.ts'
import { membersOf } from '../../core/groups/members.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { NEW_PER_DAY } from '../../core/scheduling/preferences.ts'
import { numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { foundGroup, privateGroup } from './scene.ts'

test('the weekly minimum removes only those whom a warning has reached, and the owner is told', async () => {
  const world = await startWorld()
  const [ana, idle, told, looks] = [world.person('Ana'), world.person('Ida'), world.person('Tom'), world.person('Lu')]
  const { group } = await privateGroup(ana, { members: [idle, told, looks], rules: { minimum: { xp: 50, weeks: 2 } } })
  for (const person of [ana, told]) await person.says('/start')
  await told.acts((actor) => setTakesMessages(actor, group.id, true))
  const names = async () => (await ana.acts((actor) => membersOf(actor, group.id))).map(({ name }) => name)
  async function weekEnds(monday: string) {
    for (const time of ['04:02', '12:00']) await world.passes(`${monday}T${time}:00Z`)
  }

  for (const monday of ['2026-03-09', '2026-03-16']) await weekEnds(monday)
  expect(
    told
      .messages()
      .map(({ text }) => text)
      .join(),
  ).toContain('One more short week ends your membership')
  await looks.says('/decks')
  expect(looks.sees()).toContain('One more short week ends your membership')

  await weekEnds('2026-03-23')
  expect(await names()).toEqual(['Ana', 'Ida'])
  expect(ana.sees()).toMatch(/Removed from Study club .*: Tom, Lu\.\nBelow the weekly minimum of Study club: Ida\./)
  expect(idle.messages()).toEqual([])

  // A warning that is seen on the last evening leaves no time to act.
  await world.passes('2026-03-29T20:00:00Z')
  await idle.says('/decks')
  expect(idle.sees().match(/short week/g)).toHaveLength(1)
  await weekEnds('2026-03-30')
  expect(await names()).toEqual(['Ana', 'Ida'])
  await weekEnds('2026-04-06')
  expect(await names()).toEqual(['Ana'])
})

test('someone who is removed from the chat leaves the group, or its owner is asked', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const { room } = await foundGroup(world, ana, { name: 'Year 9', members: [ben], rules: { preset: 'friends' } })
  const released = await foundGroup(world, ana, { name: 'Old club', members: [ben, cy] })
  await ana.says('/start')
  await ben.says('/group')
  for (const label of ['Year 9', 'Invite']) await ben.taps(label)
  const code = /^[A-Z2-9]{10}$/m.exec(ben.sees())?.[0]

  await world.observes(() => world.rig().removeMember?.(room, ben.user, ana.user))
  await ben.says('/group')
  expect(ben.sees()).toContain('no longer in the chat of Year 9')
  expect((await ben.acts(listGroups)).map(({ name }) => name)).toEqual(['Old club'])
  await cy.says(`/group ${code}`)
  expect(cy.sees()).toContain('That code doesn’t work')

  await world.observes(() => world.rig().removeMember?.(released.room, cy.user, ana.user))
  expect(ana.sees()).toContain('Cy is no longer in a chat of Old club')
  for (const label of ['Remove', 'Remove']) await ana.taps(label)
  expect(await cy.acts(listGroups)).toEqual([])
})

test('Study offers the group’s cards to a member who has done the new cards of a deck of their own', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ben.hasDeck(numberedWords(30), { name: 'Own' })
  await ben.acts((actor) => setPreference(actor, NEW_PER_DAY, 2))
  await ben.says('/review')
  await ben.grades('Easy', 'Easy')
  const { room } = await foundGroup(world, ana, { notes: ['der Igel - hedgehog'] })
  await ben.in(room).says('/group')
  await ben.in(room).taps('Study')
  expect(ben.sees()).toContain('der Igel')
  await ben.grades('Easy')
  await ben.in(room).taps('Study')
  expect(ben.sees()).toMatch(/a short practice.*der Igel/s)
})
