import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/challenges/actions.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { sweepChallenges } from '../../core/groups/challenges/sweep.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { leaveGroup } from '../../core/groups/leaving.ts'
import { sweepWeeks } from '../../core/groups/sweep-weeks.ts'
import { todaysProgress } from '../../core/habits/daily-progress-store.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { earns, foundGroup, joins } from './scene.ts'

async function coinsFor(world: World, cause: string) {
  const rows = await world.db
    .selectFrom('rewards')
    .innerJoin('learners', 'learners.id', 'rewards.learnerId')
    .select(({ fn }) => ['name', fn.sum<number>('coins').as('coins')])
    .where('cause', 'like', `${cause}:%`)
    .groupBy('name')
    .execute()
  return Object.fromEntries(rows.map(({ name, coins }) => [name, coins]))
}

const codeOf = (learner: Learner) => /^[A-Z2-9]{10}$/m.exec(learner.sees())?.[0]

test('milestones scale with the group and pay each member once, whoever comes, goes or sweeps twice', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee, eli] = ['Ana', 'Ben', 'Cy', 'Dee', 'Eli'].map((name) => world.person(name)) as [
    Learner,
    Learner,
    Learner,
    Learner,
    Learner,
  ]
  const { group, room } = await foundGroup(world, ana, { members: [ben, cy, dee], rules: { weeklyGoalXp: 450 } })
  const posts = () =>
    ana
      .in(room)
      .messages()
      .map(({ text }) => text)

  await earns(ana, 199)
  await world.passes({ minutes: 5 })
  expect(await coinsFor(world, 'milestone')).toEqual({})

  await earns(ben, 301)
  world.clock.advance({ minutes: 5 })
  await Promise.all([sweepWeeks(world.service().core), sweepWeeks(world.service().core)])
  await world.passes({ minutes: 5 })
  await world.passes({ minutes: 5 })
  expect(await coinsFor(world, 'milestone')).toEqual({ Ana: 15, Ben: 15, Cy: 15, Dee: 15 })
  expect(posts().map((post) => post.split('\n\n').sort())).toEqual([
    [
      '🎯 Study club reached its weekly goal of 450 XP!',
      '🏁 Study club reached milestone 2 of 5! Every member gets 15 coins.',
    ],
  ])

  await joins(group, eli)
  await world.passes({ minutes: 5 })
  await dee.acts((actor) => leaveGroup(actor, group.id))
  await cy.says('/group')
  expect(cy.sees()).toContain('reached milestone 2 of 5')
  for (const label of ['Study club', 'This week']) await cy.taps(label)
  expect(cy.sees()).toMatch(
    /500 of 1,250 XP to milestone 3.*✅ 625 XP.*1\. Ben · 301 XP\n2\. Ana · 199 XP\n3\. Cy · 0 XP\n4\. Eli · 0 XP/s,
  )

  world.clock.set('2026-03-09T03:59:59.999Z')
  await earns(cy, 750)
  world.clock.set('2026-03-09T04:00:00Z')
  await earns(cy, 149)
  await world.passes({ days: 1 })
  expect(await coinsFor(world, 'milestone')).toEqual({ Ana: 30, Ben: 30, Cy: 30, Dee: 15, Eli: 15 })
  await cy.taps('Back')
  expect(cy.sees()).toContain('149 of 200 XP to milestone 1')
})

test('contributions are shown as the table rule says, and adding to the week does the group quest', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee] = ['Ana', 'Ben', 'Cy', 'Dee'].map((name) => world.person(name)) as [
    Learner,
    Learner,
    Learner,
    Learner,
  ]
  const { group, room } = await foundGroup(world, ana, { members: [ben, cy, dee], rules: { table: 'top-three' } })
  for (const [at, learner] of [dee, cy, ben, ana].entries()) await earns(learner, 10 * (at + 1))
  world.clock.advance({ days: 1 })
  const rowsIn = (text: string) => text.split('\n').filter((line) => /^\d\./.test(line))
  async function tables() {
    await dee.in(room).says('/group')
    await dee.in(room).taps('This week')
    await dee.says('/group')
    for (const label of ['Study club', 'This week']) await dee.taps(label)
    return [rowsIn(dee.in(room).sees()), rowsIn(dee.sees())]
  }

  const top = ['1. Ana · 40 XP', '2. Ben · 30 XP', '3. Cy · 20 XP']
  expect(await tables()).toEqual([top, [...top, '4. Dee · 10 XP']])
  await ana.acts((actor) => changeRules(actor, group.id, { table: 'anonymous' }))
  const hidden = top.map((row) => row.replace(/Ana|Ben|Cy/, 'Someone'))
  expect(await tables()).toEqual([
    [...hidden, '4. Someone · 10 XP'],
    [...hidden, '4. Dee · 10 XP'],
  ])

  expect((await dee.acts(todaysProgress)).tallies.group).toBeUndefined()
  await earns(dee, 5)
  await dee.in(room).taps('Back')
  await dee.in(room).taps('This week')
  expect(await dee.acts(todaysProgress)).toMatchObject({ habit: { offers: ['group'] }, tallies: { group: 1 } })
  await dee.acts((actor) => leaveGroup(actor, group.id))
  expect((await dee.acts(todaysProgress)).habit.offers).toEqual([])
})

test.each(['telegram', 'slack'] as const)(
  'on %s a group fills a challenge’s bar, and those who helped are paid once',
  async (on) => {
    const world = await startWorld({ on: [on] })
    const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
    const { room, deckId } = await foundGroup(world, ana, { members: [ben, cy] })
    await earns(ana, 40, deckId)

    await ben.in(room).says('/challenge')
    await ben.in(room).taps('New challenge')
    expect(ben.lastToast()).toBe('Only the group’s owner and moderators can do that.')
    await ana.in(room).says('/challenge')
    await ana.in(room).taps('New challenge')
    await ana.in(room).taps('7 days')
    await world.passes({ seconds: 5 })
    expect(cy.in(room).sees()).toContain('Challenge: German\n▱▱▱▱▱▱▱▱▱▱ 0 of 180 XP')

    await earns(ben, 90, deckId)
    await earns(cy, 20)
    await cy.in(room).taps('Progress')
    expect(cy.in(room).sees()).toMatch(/▰▰▰▰▰▱▱▱▱▱ 90 of 180 XP.*1\. Ben · 90 XP/s)

    await earns(ana, 90, deckId)
    world.clock.advance({ minutes: 6 })
    await Promise.all([sweepChallenges(world.service().core), sweepChallenges(world.service().core)])
    await world.passes({ minutes: 6 })
    await world.passes({ minutes: 6 })
    expect(await coinsFor(world, 'challenge')).toEqual({ Ana: 6, Ben: 6 })
    expect(
      cy
        .in(room)
        .messages()
        .filter(({ text }) => text.includes('The bar is full')),
    ).toHaveLength(1)
  },
)

test('two friends on two platforms share a challenge by code, which admits one friend and ends at its deadline', async () => {
  const world = await startWorld({ on: ['telegram', 'discord'] })
  const [ana, eve, dan] = [world.person('Ana'), world.person('Eve'), world.person('Dan', { on: 'discord' })]
  const deck = await ana.hasDeck(ANIMALS)
  await ana.says('/challenge')
  for (const label of ['Challenge a friend', 'German', '3 days']) await ana.taps(label)
  const code = codeOf(ana)
  await eve.says(`/start challenge-code_${code}`)

  await world.passes({ days: 2 })
  await dan.says(`/challenge ${code}`)
  expect(dan.sees()).toContain('Ana invites you to earn 120 XP on this deck together, in 3 days.')
  await dan.taps('Accept')
  await eve.taps('Accept')
  expect(eve.lastToast()).toContain('That code doesn’t work')
  const { id } = await world.db.selectFrom('challenges').select('id').executeTakeFirstOrThrow()
  for (const action of [actions.showChallenge, actions.cancel]) {
    await eve.forges(action(id))
    expect(eve.lastToast()).toContain('isn’t yours')
  }
  expect(await eve.acts(listDecks)).toEqual([])

  await dan.taps('Study')
  await dan.grades('Easy')
  await ana.says('/challenge')
  expect(ana.sees()).toContain('The challenge on German has begun.')
  await ana.taps('German, with a friend')
  expect(ana.sees()).toMatch(/10 of 120 XP\n3 d left.*1\. Dan · 10 XP\n2\. Ana · 0 XP/s)

  world.clock.advance({ days: 3 })
  await earns(ana, 500, deck.id)
  await world.untilIdle()
  await ana.says('/challenge')
  expect(ana.sees()).toContain('Time ran out for the challenge on German.')
  expect(await coinsFor(world, 'challenge')).toEqual({})
  expect(await dan.acts(listDecks)).toHaveLength(1)
})
