import { expect, test } from 'vitest'
import { announce } from '../../core/groups/announce.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { listGroups } from '../../core/groups/group.ts'
import { setTakesMessages } from '../../core/groups/joining.ts'
import { membersOf } from '../../core/groups/members.ts'
import { sweepWeeks } from '../../core/groups/sweep-weeks.ts'
import { startPause } from '../../core/habits/pause.ts'
import { updateLearner } from '../../core/learners/learner.ts'
import { type Learner, startWorld } from '../world.ts'
import { earns, foundGroup, granted, joins, privateGroup } from './scene.ts'

async function opensRules(learner: Learner) {
  await learner.says('/group')
  await learner.taps('Study club')
  await learner.taps('Rules')
}

test('the owner changes each rule, the chat reads them in plain words, and the log has them', async () => {
  const world = await startWorld({ on: ['discord'] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { room } = await foundGroup(world, ana, { members: [ben] })
  await opensRules(ana)
  const typed = {
    'Member cap': { 'Most members': '30' },
    'Weekly minimum': { 'XP a week': '100', 'Short weeks in a row before removal': '2' },
    'Quiet hours': { From: '10 pm', Until: '7:30' },
    'Weekly goal': { 'XP a week, together': '1,500' },
    'House rules': { 'House rules': 'Be *kind*.' },
    'Time zone': { 'Your city, or the time it is now': 'Asia/Tokyo' },
  }
  for (const [rule, values] of Object.entries(typed)) {
    await ana.taps(rule)
    await ana.fills(values)
  }
  const chosen = [
    'Who may join',
    'By approval',
    'What counts',
    'Only the group’s decks',
    'Quizzes',
    'Moderators',
    'The table',
    'Anonymous',
    'Drill results',
    'Each member’s too',
  ]
  for (const label of [...chosen, 'Study time', 'Every day', '20:00']) await ana.taps(label)

  await ben.in(room).says('/group')
  expect(ben.in(room).sees().split('\n').filter(Boolean)).toEqual([
    'Study club',
    'Deck: German',
    '• We study every day at 20:00.',
    '• Our goal is 1,500 XP a week, together.',
    '• Each member earns at least 100 XP a week. A short week brings a warning, and 2 in a row end the membership. A holiday pause excuses you.',
    '• Only XP from the group’s decks counts.',
    '• A moderator approves each newcomer.',
    '• There is room for 30 members.',
    '• The table shows no names.',
    '• Only moderators can start a quiz.',
    '• I keep quiet from 22:00 to 07:30.',
    '• Our time zone is Tokyo.',
    '• I write to the group in English.',
    'House rules',
    'Be *kind*.',
    expect.stringMatching(/^👁 The group’s owner sees your drill results/),
  ])

  await ana.taps('Member cap')
  await ana.fills({ 'Most members': 'many' })
  expect(ana.sees()).toContain('The cap should be a whole number from 2 to 1,000.')

  await opensRules(ben)
  expect(ben.buttons()).toEqual(['‹ Back', 'Changes'])
  await ben.taps('Changes')
  expect(ben.sees()).toContain('Mar 2, 2026 · Ana\nThe table shows no names. (Before: The table shows everyone.)')
  expect(ben.sees()).toContain('Page 1 of 3')
})

test('terms are accepted as they were read, and the owner sees results only of those who accepted that', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const { group, room } = await foundGroup(world, ana, { members: [ben] })
  const sharers = async () =>
    (await ana.acts((actor) => membersOf(actor, group.id)))
      .filter((member) => member.sharesResults)
      .map(({ name }) => name)
  const change = (rules: Parameters<typeof changeRules>[2]) =>
    granted(ana.acts((actor) => changeRules(actor, group.id, rules)))
  await cy.in(room).says('/group')
  await change({ ownerSeesResults: true, houseRules: 'No spoilers.' })

  await cy.in(room).taps('Join')
  expect(cy.lastToast()).toContain('Please read the rules')
  expect(await cy.acts(listGroups)).toEqual([])
  expect(cy.in(room).sees()).toContain('No spoilers.')
  await cy.in(room).taps('Accept and join')
  expect(await sharers()).toEqual(['Ana', 'Cy'])

  await ben.says('/group')
  expect(ben.sees()).toContain('has new rules to accept')
  await ben.taps('Study club')
  await change({ houseRules: 'No spoilers, ever.' })
  await ben.taps('Accept')
  expect(await sharers()).toEqual(['Ana', 'Cy'])
  await ben.says('/group')
  await ben.taps('Study club')
  await ben.taps('Accept')
  expect(await sharers()).toEqual(['Ana', 'Ben', 'Cy'])

  await change({ ownerSeesResults: false })
  await change({ ownerSeesResults: true })
  expect(await sharers()).toEqual(['Ana'])
})

test('the study time follows the group’s clock, quiet hours hold a message back, and only those who agreed are written to', async () => {
  const world = await startWorld({ at: '2026-03-27T22:00:00Z' })
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  const rules = {
    timeZone: 'Europe/Berlin',
    quietHours: { from: 22 * 60, until: 8 * 60 },
    studyTime: { time: 9 * 60, weekdays: [6, 7] },
  }
  const { group, room } = await foundGroup(world, ana, { members: [ben, cy], rules })
  await ben.says('/group')
  for (const label of ['Study club', 'Messages: off']) await ben.taps(label)
  const heard = () =>
    ana
      .in(room)
      .messages()
      .map(({ text }) => text.split('\n')[0])
  await expect(
    granted(ana.acts((actor) => changeRules(actor, group.id, { studyTime: { time: 0, weekdays: [1] } }))),
  ).rejects.toThrow('group-study-time-quiet')

  await granted(ana.acts((actor) => announce(actor, group.id, 'Good morning')))
  await world.passes('2026-03-28T06:59:00Z')
  expect(heard()).toEqual([])
  await world.passes('2026-03-28T07:00:00Z')
  expect(heard()).toEqual(['📣 Study club'])

  await world.passes('2026-03-28T08:00:00Z')
  expect(ben.sees()).toBe('📚 It’s study time in Study club.')
  await ben.taps('Stop these')
  const before = ben.user.sendAttempts()
  // The clocks go forward that night.
  await world.passes('2026-03-29T07:00:00Z')
  await world.passes('2026-04-04T12:00:00Z')
  expect(heard()).toEqual(['📣 Study club', '📚 Time to study together', '📚 Time to study together'])
  expect([ben.user.sendAttempts() - before, cy.user.sendAttempts()]).toEqual([0, 0])
})

test('a short week warns and the second in a row removes; a pause, a part week and an outage excuse', async () => {
  const world = await startWorld()
  const names = ['Ana', 'Idle', 'Mender', 'Resting', 'Stray', 'Late']
  const [ana, idle, mender, resting, stray, late] = names.map((name) => world.person(name)) as [
    Learner,
    Learner,
    Learner,
    Learner,
    Learner,
    Learner,
  ]
  const rules = { minimum: { xp: 50, weeks: 2 }, onlyAssignedDecks: true }
  const { group, deckId } = await privateGroup(ana, { members: [idle, mender, resting, stray], rules })
  const shortWeeksByName = async () =>
    Object.fromEntries(
      (await ana.acts((actor) => membersOf(actor, group.id))).map(({ name, shortWeeks }) => [name, shortWeeks]),
    )
  async function weekEnds(monday: string) {
    world.clock.set(`${monday}T04:02:00Z`)
    await Promise.all([sweepWeeks(world.service().core), sweepWeeks(world.service().core)])
    await world.passes(`${monday}T09:00:00Z`)
  }
  await idle.says('/group')
  await idle.acts((actor) => setTakesMessages(actor, group.id, true))

  await weekEnds('2026-03-09')
  expect(await shortWeeksByName()).toEqual({ Ana: 0, Idle: 0, Mender: 0, Resting: 0, Stray: 0 })

  await joins(group, late)
  await earns(mender, 49, deckId)
  await earns(stray, 500)
  await weekEnds('2026-03-16')
  expect(await shortWeeksByName()).toEqual({ Ana: 0, Idle: 1, Mender: 1, Resting: 1, Stray: 1, Late: 0 })
  expect(idle.messages().filter(({ text }) => text.includes('One more short week'))).toHaveLength(1)
  await mender.says('/group')
  expect(mender.sees()).toContain('asks for 50 XP a week, and last week you earned 49')

  await earns(mender, 50, deckId)
  await resting.acts((actor) => startPause(actor, 2))
  await weekEnds('2026-03-23')
  expect(await shortWeeksByName()).toEqual({ Ana: 0, Mender: 0, Resting: 1, Late: 1, Stray: 2 })
  expect(idle.sees()).toContain('You’re no longer in Study club')

  await weekEnds('2026-04-13')
  // No warning has reached these three, who never came back.
  expect(await shortWeeksByName()).toEqual({ Ana: 0, Mender: 1, Resting: 2, Late: 2, Stray: 3 })
})

test('weeks meet exactly when the time zone moves, and a group starts in its owner’s language', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.acts((actor) => updateLearner(actor, { locale: 'pt-BR' }))
  const { group } = await privateGroup(ana, { rules: { timeZone: 'Pacific/Auckland' } })
  expect(group.rules.language).toBe('pt')
  await world.passes('2026-03-17T00:00:00Z')
  const weeks = await world.db.selectFrom('groupWeeks').selectAll().orderBy('monday').execute()
  expect(weeks.map(({ opensAt, closesAt }) => [opensAt, closesAt].map((at) => at.toISOString().slice(5, 13)))).toEqual([
    ['03-02T04', '03-09T04'],
    ['03-09T04', '03-15T15'],
    ['03-15T15', '03-22T15'],
  ])
})
