import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/teaching/actions.ts'
import { tagNotes } from '../../core/decks/tags.ts'
import { leaveGroup } from '../../core/groups/leaving.ts'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { teachingData } from '../../core/teaching/learner-data.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { messageWith } from './quiz-scene.ts'
import { foundGroup, granted, privateGroup } from './scene.ts'

const runningExams = (world: World) =>
  world.db.selectFrom('exams').select('day').where('endsAt', '>', world.clock.now()).execute()

/** Goes through the open round, missing this card once. */
async function studies(learner: Learner, missed?: string) {
  for (let toMiss = missed; learner.canTap('Show answer'); ) {
    const misses = toMiss !== undefined && learner.sees().includes(toMiss)
    if (misses) toMiss = undefined
    await learner.grades(misses ? 'Again' : 'Good')
  }
}

test('a teacher sets a tag by a date, follows those who agreed, and nudges once', async () => {
  const world = await startWorld()
  const [ana, ben, cy] = [world.person('Ana'), world.person('=Ben()'), world.person('Cy')]
  const [dee, eli] = [world.person('Dee'), world.person('Eli')]
  const { group, room, deck } = await foundGroup(world, ana, { members: [ben, cy], rules: rulesOfPreset('class') })
  await ana.acts((actor) => tagNotes(actor, deck.noteIds.slice(0, 2), 'unit 1: pets'))
  await cy.says('/help')

  await ana.says('/group')
  for (const label of ['Study club', 'Set work', 'unit 1: pets', 'Another date']) await ana.taps(label)
  await ana.fills({ Date: 'today' })
  expect(ana.sees()).toContain('after today')
  await ana.fills({ Date: 'by 9 March' })
  expect(ana.sees()).toContain('German · unit 1: pets · by Mon, Mar 9\n7 days left\n\nStarted: 0 of 2')
  expect(await runningExams(world)).toHaveLength(2)

  const post = messageWith(ben.in(room), 'has new work')
  await ben.in(room).taps('Study for it', post)
  await studies(ben, 'die Katze')
  for (const [newcomer, choice] of [
    [dee, 'Agree and study'],
    [eli, 'Study without sharing'],
  ] as const) {
    await newcomer.in(room).taps('Study for it', post)
    expect(newcomer.sees()).toMatch(/Nothing of this work is shared yet.*which cards you missed/s)
    await newcomer.taps(choice)
    await studies(newcomer, newcomer === dee ? 'die Katze' : 'der Hund')
  }

  await ana.in(room).taps('Study for it', post)
  expect(ana.sees().split('\n').slice(3)).toEqual([
    'Started: 2 of 3 · On course: 2 of 3',
    '⚪ Not started: Cy',
    '🟢 On course: =Ben(), Dee',
    '🔒 Not sharing: Eli',
    '',
    'Hardest cards',
    'die Katze — cat · missed by 2 of 2',
  ])
  await ana.taps('Each member')
  expect(ana.sees()).toMatch(
    /🟢 Dee · on course · 2 of 2 cards met · forecast \d+%\n🔒 Eli · has not agreed to share\n/,
  )
  await ana.taps('Back')
  const report = ana.latest()
  await ana.taps('Get as CSV')
  expect(ana.messages().find(({ attachments }) => attachments.length > 0)?.text).toBe('Each member’s progress')
  const [members, cards] = ana
    .messages()
    .flatMap(({ attachments }) => attachments.map(({ bytes }) => Buffer.from(bytes)))
  expect(String(members)).toMatch(
    /\n'=Ben\(\),on course,2,2,\d+,2026-03-02\r\n.*\nEli,has not agreed to share,,,,\r\n$/s,
  )
  expect(String(cards)).toContain('Front,Back,Answered by,Missed by\r\ndie Katze,cat,2,2\r\nder Hund,dog,2,0\r\n')

  const { id } = await world.db.selectFrom('setWork').select('id').executeTakeFirstOrThrow()
  for (const forged of [
    actions.sendReport(id),
    actions.showMembers(id, 0),
    actions.nudge(id),
    actions.withdraw(id),
    actions.newWork(group.id),
  ]) {
    await ben.forges(forged)
    expect(ben.lastToast()).toContain('owner')
  }

  await ana.taps('Nudge those behind', report)
  await ana.taps('Send the nudge')
  await ana.forges(actions.nudge(id))
  expect(ana.lastToast()).toContain('already sent')
  await world.passes({ minutes: 5 })
  const nudges = (learner: Learner) => learner.messages().filter(({ text }) => text.includes('A reminder from'))
  expect([ben, cy, dee, eli].map((learner) => nudges(learner).length)).toEqual([0, 1, 0, 0])

  await dee.forges(actions.openWork(id))
  await dee.taps('Stop sharing')
  await granted(eli.acts((actor) => leaveGroup(actor, group.id)))
  await ana.taps('Change the date')
  await ana.taps('Mon, Mar 16')
  await world.passes({ days: 4 })
  await ana.forges(actions.openWork(id))
  expect(ana.sees()).toMatch(/Behind: =Ben\(\)\n🔒 Not sharing: Dee.*missed by 1 of 1/s)
  expect(await runningExams(world)).toEqual(Array(3).fill({ day: '2026-03-16' }))
  expect(await ben.acts(teachingData.export)).toMatchObject({ setWork: [{ tag: 'unit 1: pets', day: '2026-03-16' }] })

  await ana.taps('Withdraw')
  await ana.taps('Withdraw')
  expect(await runningExams(world)).toEqual([])
})

test('work shows nothing under rules that do not allow it, or to which a member agreed for drills alone', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { group } = await privateGroup(ana, { members: [ben] })
  await ana.hasDeck(ANIMALS, { name: 'Unit 2' })
  await ana.says(`/start work_${group.id}`)
  for (const label of ['Set work', 'Unit 2', 'Thu, Mar 5']) await ana.taps(label)
  expect(ana.sees()).toContain('don’t let you see')
  await ana.taps('Ask members to share')
  await world.db.updateTable('groupMembers').set({ sharesResults: true, sharesDrillsOnly: true }).execute()

  await ben.says(`/start work_${group.id}`)
  expect(ben.sees()).toContain('has new work: Unit 2, by Thu, Mar 5')
  await ben.taps('Unit 2')
  const asked = ben.latest()
  for (const [choice, seen] of [
    ['Study without sharing', '🔒 Ben · has not agreed'],
    ['Agree and study', '1 of 6 cards met'],
  ] as const) {
    await ben.taps(choice, asked)
    if (choice.startsWith('Study')) await ben.grades('Again')
    await ana.says(`/start work_${group.id}`)
    await ana.taps('Unit 2')
    await ana.taps('Each member')
    expect(ana.sees()).toContain(seen)
  }
})
