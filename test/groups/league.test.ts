import { expect, test } from 'vitest'
import { showWeek } from '../../bots/dialog/features/groups/actions.ts'
import * as actions from '../../bots/dialog/features/leagues/actions.ts'
import { block } from '../../core/community/blocking.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { bindChat } from '../../core/groups/binding.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { summaryNotice } from '../../core/leagues/job-kinds.ts'
import { divisionId } from '../../db/ids.ts'
import type { TelegramRig } from '../platforms/telegram/rig.ts'
import { numberedWords } from '../words.ts'
import { type Learner, PLATFORMS, startWorld, type World } from '../world.ts'
import { earns, foundGroup, granted, privateGroup } from './scene.ts'

const MORNING_AFTER = '2026-03-09T09:00:00Z'

function people(world: World, ...names: string[]) {
  return names.map((name) => world.person(name)) as [Learner, Learner, Learner, Learner, Learner]
}

async function joinsOpenLeague(learner: Learner, name: string) {
  await learner.says('/league')
  await learner.taps('Open league')
  await learner.taps('Join')
  await learner.fills({ Nickname: name })
}

test.each(PLATFORMS)('on %s, the open league shows only those who joined, as they chose to be seen', async (on) => {
  const world = await startWorld({ on: [on] })
  const [ana, ben, cy] = people(world, 'Ana', 'Ben', 'Cy')
  await earns(cy, 500)
  await earns(ben, 120)
  await joinsOpenLeague(ben, 'Old Salt')
  await joinsOpenLeague(ana, 'Gull')
  await ana.taps('Message me')
  await ana.taps('League table')
  expect(ana.sees()).toContain('Earn any XP to take your place')

  await ana.hasDeck(['der Hund - dog'])
  await ana.says('/review')
  await ana.grades('Easy')
  await ana.says('/league')
  expect(ana.sees()).toMatch(/7 d left\n\n1\. Old Salt · 120 XP 🔼\n👉 2\. Gull · \d+ XP · 🔥1\n\n🔼 Promotion zone: 1/)
  await ana.taps('Profiles')
  await ana.taps('Old Salt')
  expect(ana.sees()).toBe('Old Salt\nRaft, tier 1 of 7\n\nThat’s all they’ve chosen to show.')

  await ben.says('/league')
  await ben.taps('My profile')
  await ben.taps('Level')
  await ana.taps('Back')
  await ana.taps('Profiles')
  await ana.taps('Old Salt')
  expect(ana.sees()).toBe('Old Salt\nRaft, tier 1 of 7\n\n⭐ Level 2 · 120 XP in all')

  const sentToBen = ben.messages().length
  await world.passes('2026-03-09T04:01:00Z')
  expect(ana.sees()).not.toContain('you finished')
  await world.passes(MORNING_AFTER)
  expect(ana.sees()).toMatch(/🥈 .*place 2 of 2.*\nYou stay in Raft \(league tier 1 of 7\)\.\nYour reward: 5 coins\./)
  expect(ben.messages()).toHaveLength(sentToBen)
  await ben.says('/league')
  expect(ben.sees()).toContain('120 XP. You move up to Dinghy (league tier 2 of 7)! Your reward: 50 coins and 3 gems.')

  await earns(ben, 5)
  await ben.taps('This month')
  expect(ben.sees()).toMatch(/March 2026\n.*\n\n👉 1\. Old Salt · 125 XP\n2\. Gull · \d+ XP$/)
  await ana.taps('Stop messages')
  await ana.taps('Leave the league')
  await ben.taps('Back')
  await ben.taps('This month')
  expect(ben.sees()).toMatch(/\n\n👉 1\. Old Salt · 125 XP$/)
})

test('the summary tells the week, with the hardest words of the assigned decks alone', async () => {
  const world = await startWorld({ on: ['discord'] })
  const unspellable = 'Dee \u{1e4d0}\u{1e4d1}'
  const [ana, ben, cy, dee, eli] = people(world, 'Ana', 'Ben', 'Cy', unspellable, 'Eli')
  const { room, deckId } = await foundGroup(world, ana, {
    members: [ben, cy, dee, eli],
    notes: ['der Hund - dog'],
    rules: { onlyAssignedDecks: true },
  })
  await privateGroup(ben, { name: 'Just us', members: [ana], notes: ['das Geheimnis - secret'] })
  for (const learner of [ana, ben]) {
    await learner.says('/review')
    await learner.grades('Again', 'Again')
  }
  for (const [learner, xp] of [
    [ana, 400],
    [ben, 300],
    [cy, 200],
    [dee, 100],
    [eli, 50],
  ] as const)
    await earns(learner, xp, deckId)

  await world.passes('2026-03-09T04:01:00Z')
  await world.passes(MORNING_AFTER)
  await world.passes({ minutes: 1 })
  const summary = ana
    .in(room)
    .messages()
    .find(({ text }) => text.includes('League results'))
  expect(summary?.text.replace(/\s/gu, (space) => (space === '\n' ? space : ' ')).split('\n')).toEqual([
    '🏆 Study club',
    'League results, March 2 – 8',
    '',
    '🥇 Ana · 410 XP',
    '🥈 Ben · 310 XP',
    '🥉 Cy · 200 XP',
    `4. ${unspellable} · 100 XP`,
    '',
    '🔼 Moving up a tier: Ana, Ben',
    '',
    '🎯 Milestones reached: 2 of 5',
    '5 players · 1,070 XP together',
    '',
    'Hardest words',
    'der Hund — dog · missed by 2',
    '',
    '🏁 Study club reached milestone 2 of 5! Every member gets 15 coins.',
  ])
  expect(summary?.attachments.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('latin1', 1, 4)])).toEqual([
    ['league-2026-03-02.png', 'PNG'],
  ])
  await eli.in(room).taps('League table', summary)
  expect(eli.in(room).sees()).toMatch(/March 2\s–\s8\n\n1\. Ana · 410 XP 🔼\n.*\n👉 5\. Eli · 50 XP$/s)
  await eli.in(room).taps('This week')
  expect(eli.in(room).sees()).toContain('Last week: place 5 of 5, 50 XP')
})

test('the table rule holds in every view, and forged buttons show nothing more', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee, eve] = people(world, 'Ana', 'Ben', 'Cy', 'Dee', 'Eve')
  const { group, room } = await foundGroup(world, ana, { members: [ben, cy, dee], rules: { table: 'top-three' } })
  const other = await foundGroup(world, eve, { name: 'Rivals', members: [ben] })
  for (const [learner, xp] of [
    [ana, 4],
    [ben, 3],
    [cy, 2],
    [dee, 1],
  ] as const)
    await earns(learner, xp)
  const namesIn = (text: string) => text.match(/Ana|Ben|Cy|Dee/g) ?? []
  const division = divisionId.parse(1)

  await dee.in(room).says('/league')
  expect(namesIn(dee.in(room).sees())).toEqual(['Ana', 'Ben', 'Cy'])
  await dee.says('/league')
  expect(namesIn(dee.sees())).toEqual(['Ana', 'Ben', 'Cy', 'Dee'])

  await ben.says('/league')
  await eve.says('/league')
  await ben.in(other.room).says('/league')
  const attempts = [
    [ben, actions.showProfile(group.id, division, 4)],
    [ben.in(other.room), actions.showLeague(group.id)],
    [ben.in(other.room), actions.showMonth(group.id, 0)],
    [eve, actions.showLeague(group.id)],
    [eve, actions.showMonth(group.id, 0)],
    [eve, actions.listProfiles(group.id, 0)],
    [eve, actions.showProfile(group.id, division, 1)],
    [eve, actions.showProfile(other.group.id, division, 2)],
    [eve, actions.showLeague('open')],
    [eve, actions.join()],
  ] as const
  for (const [who, payload] of attempts) {
    const [before, toasts] = [who.sees(), who.user.toasts().length]
    await who.forges(payload)
    expect([who.sees(), who.user.toasts().length], payload).toEqual([before, toasts + 1])
  }

  await ana.acts((actor) => changeRules(actor, group.id, { table: 'anonymous' }))
  await dee.in(room).taps('This month')
  expect(dee.in(room).sees()).toContain('1. Someone · 4 XP')
  expect(namesIn(dee.in(room).sees())).toEqual([])
  await dee.says('/league')
  expect(namesIn(dee.sees())).toEqual(['Dee'])
  await dee.taps('Profiles')
  expect(namesIn(dee.buttons().join())).toEqual(['Dee'])

  await world.passes(MORNING_AFTER)
  const summary = dee.in(room).latest()
  expect(summary.text).toContain('Moving up a tier: 1')
  expect(namesIn(summary.text)).toEqual([])
  await dee.in(room).taps('League table')
  expect(dee.in(room).messages()).toContainEqual(summary)
  expect(dee.in(room).sees()).toContain('1. Someone · 4 XP 🔼\n2. Someone · 3 XP')
})

test('a forum topic is a chat of its own, and an undone answer leaves its league table', async () => {
  const world = await startWorld()
  const [ana, ben] = people(world, 'Ana', 'Ben')
  const rig = world.rig('telegram') as TelegramRig
  const forum = rig.group('School', [ana.user])
  const [german, french] = [rig.topic(forum), rig.topic(forum)]
  const { group } = await privateGroup(ana, { members: [ben], notes: numberedWords(20) })
  const chat = { platform: 'telegram', workspace: '', id: german.id } as const
  await granted(ana.acts((actor) => bindChat(actor, group.id, { chat, isChatAdmin: true })))
  const tableIn = async (topic: typeof german) => {
    await ana.in(topic).says('/league')
    return ana.in(topic).sees()
  }
  await ben.says('/review')
  await ben.grades('Easy')
  expect(await tableIn(german)).toContain('Ben · 10 XP')
  expect(await tableIn(french)).not.toContain('Ben')
  await ben.taps('Undo')
  expect(await tableIn(german)).toContain('Nobody has earned XP yet')
})

test('an erasure takes the picture that names the person, and the summary is then told in words', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee, eve] = people(world, 'Ana', 'Ben', 'Cy', 'Dee', 'Eve')
  const { room } = await foundGroup(world, ana, { members: [ben, cy, dee, eve] })
  for (const learner of [ana, ben, cy, dee, eve]) await earns(learner, 10)
  await world.passes(MORNING_AFTER)
  const pictures = () => world.db.selectFrom('media').select('hash').execute()
  expect(await pictures()).toHaveLength(1)
  await ben.acts(eraseLearner)
  expect(await pictures()).toEqual([])

  await world.db
    .updateTable('outbox')
    .set({ state: 'waiting', turn: 100 })
    .where('kind', '=', summaryNotice.name)
    .execute()
  await world.passes({ minutes: 1 })
  const summary = ana.in(room).latest()
  expect(summary.text).toMatch(/🥇 Ana.*\n🥇 Cy.*\n🥇 Dee.*\n🥇 Eve/)
  expect(summary.attachments).toEqual([])
})

test('after a block, neither sees the other’s name or profile in a table, and others still do', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = people(world, 'Ana', 'Ben', 'Cy')
  const { group } = await privateGroup(ana, { members: [ben, cy] })
  for (const [at, learner] of [ana, ben, cy].entries()) await earns(learner, 30 - at * 10)
  await ana.says('/league')
  await ana.taps('Profiles')
  const [list, benId] = [ana.latest(), await ben.id()]
  await granted(ana.acts((actor) => block(actor, 'person', benId)))
  await ana.taps('Ben', list)
  expect(ana.lastToast()).toContain('no longer there')

  for (const [reader, names] of [
    [ana, ['Ana', 'Someone', 'Cy']],
    [ben, ['Someone', 'Ben', 'Cy']],
    [cy, ['Ana', 'Ben', 'Cy']],
  ] as const) {
    await reader.says('/league')
    for (const payload of [actions.showLeague(group.id), actions.showMonth(group.id, 0), showWeek(group.id, 0)]) {
      await reader.forges(payload)
      expect(reader.sees().match(/(?<=\d\. )\w+/g), payload).toEqual(names)
    }
  }
})
