import { expect, test } from 'vitest'
import { listGroups } from '../../core/groups/group.ts'
import { currentWeek } from '../../core/groups/week.ts'
import type { Platform } from '../../core/learners/identity.ts'
import { setWork } from '../../core/teaching/set-work.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { messageWith } from './quiz-scene.ts'
import { granted } from './scene.ts'

const file = (name: string, words = numberedWords(12)) => ({ name, bytes: Buffer.from(words.join('\n')) })
const FILE = file('Unit_4.txt')

/** The bot has just been added to a chat of Ana's. */
async function arrival(on: Platform) {
  const world = await startWorld({ on: [on] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const rig = world.rig()
  const room = rig.group('Year 9', [ana.user])
  const arrives = () => world.observes(() => rig.addBot?.(room, ana.user))
  await arrives()
  const card = () => {
    const found = ben
      .in(room)
      .messages()
      .findLast(({ buttons }) => buttons.some(({ label }) => label === 'Study'))
    if (!found) throw new Error('The chat has no card')
    return found
  }
  return { world, rig, room, ana, ben, arrives, card }
}

test('Telegram: a class is set up in five steps, in its own zone, and a first tap joins and shows a card', async () => {
  const { world, rig, room, ana, ben, arrives, card } = await arrival('telegram')
  await world.observes(() => rig.removeBot?.(room, ana.user))
  await arrives()
  expect(ben.in(room).messages()).toHaveLength(1)
  await ben.in(room).taps('Class')
  expect(ben.lastToast()).toBe('Only an admin of this chat can do that. You could ask Ana.')

  await ana.in(room).taps('Class')
  await ana.sends(FILE)
  await ana.taps('Save for Year 9')
  await ana.says('Mon, Wed 17:30')
  await ana.taps('Los Angeles')
  await world.passes({ seconds: 5 })
  expect(ana.sees()).toMatch(/its Join button is in the chat.*Deck: Unit 4/s)
  expect(card().text).toMatch(
    /Deck: Unit 4.*We study at 17:30 on Mon, Wed.*Los Angeles.*owner sees your drill results/s,
  )
  const [greeting, ...others] = ben.in(room).messages()
  expect([greeting?.buttons, others.length]).toEqual([[], 1])
  const week = await ana.acts(async (actor) =>
    Promise.all((await listGroups(actor)).map((group) => currentWeek(actor, group))),
  )
  const league = await world.db.selectFrom('leagueWeeks').select('closesAt').where('groupId', 'is not', null).execute()
  expect([...week, ...league].map(({ closesAt }) => closesAt.toISOString())).toEqual(
    Array(2).fill('2026-03-09T11:00:00.000Z'),
  )

  await ben.in(room).taps('Accept and join', card())
  expect(ben.sees()).toMatch(/^Welcome to Year 9!\n.*1\/12.*Wort 1/s)
  const cy = world.person('Cy')
  await cy.in(room).taps('Study', card())
  expect(cy.sees()).toMatch(/sees none of your answers unless you agree.*Wort 1/s)
  const shares = await world.db
    .selectFrom('groupMembers')
    .select('sharesResults')
    .where('role', '=', 'member')
    .orderBy('learnerId')
    .execute()
  expect(shares).toEqual([{ sharesResults: true }, { sharesResults: false }])

  // A later file, given as a reply in the chat, is offered to the group.
  await ana.in(room).sends(file('Unit_5.txt', ANIMALS))
  const reply = ben.in(room).latest()
  expect(reply.text).toMatch(/Unit_5.txt.*private chat/s)
  const link = `/start ${reply.buttons[0]?.url?.split('start=')[1]}`
  await ben.says(link)
  expect(ben.sees()).not.toContain('Unit 5')
  await ana.says(link)
  await ana.taps('Save')
  await ana.taps('Study it with Year 9')
  await world.passes({ seconds: 5 })
  expect(card().text).toContain('Decks: Unit 4, Unit 5')
  expect(
    ben
      .in(room)
      .messages()
      .find(({ id }) => id === reply.id)?.text,
  ).toBe(reply.text)
})

test('Telegram: the file may come before the group, in the chat or in private', async () => {
  const { world, rig, room, ana, ben, card } = await arrival('telegram')
  await ana.in(room).sends(FILE)
  await ana.in(room).taps('Friends')
  await ana.taps('Save for Year 9')
  await ana.taps('Every day 19:00')
  await ana.says('Hanoi')
  await world.passes({ seconds: 5 })
  expect(card().text).toMatch(/Deck: Unit 4.*every day at 19:00/s)

  const club = rig.group('Club', [ben.user])
  await world.observes(() => rig.addBot?.(club, ben.user))
  await ben.sends(file('Verbs.txt'))
  await ben.taps('Save')
  await ben.in(club).taps('Friends')
  expect(ben.sees()).toContain('✅ Cards: Verbs')
  await ben.taps('Weekdays 17:00')
  await ben.taps('Berlin')
  await world.passes({ seconds: 5 })
  expect(ben.in(club).messages().at(-1)?.text).toMatch(/Deck: Verbs.*weekdays at 17:00.*Berlin/s)
})

test('Discord: a typed time first and the file last take five steps, and the card is kept current', async () => {
  const { world, room, ana, ben, card } = await arrival('discord')
  const here = ana.in(room)
  await here.taps('Friends')
  await here.taps('Another time')
  await here.fills({ 'Days and time': 'weekdays at 2', 'Your city, or the time it is now': 'Lisbon' })
  expect(messageWith(here, '· set-up').text).toMatch(/Join button is in the chat.*attach a file/s)
  await world.passes({ seconds: 5 })
  const posted = card()
  expect(posted.text).toMatch(/No deck yet.*weekdays at 14:00.*Lisbon/s)

  await here.sends(FILE)
  await here.taps('Save for Year 9')
  await world.passes({ seconds: 5 })
  expect(card()).toMatchObject({ id: posted.id, text: expect.stringContaining('Deck: Unit 4') })
  await ben.in(room).taps('Join', card())
  expect(ben.in(room).sees()).toMatch(/^Welcome to Year 9!.*Wort 1/s)

  await ben.in(room).says('/group')
  await world.passes({ hours: 1 })
  for (const step of ['/decks', 'Unit 4', 'Options', 'Rename'])
    await (step.startsWith('/') ? ana.says(step) : ana.taps(step))
  await ana.fills({ 'Deck name': 'Verbs' })
  await world.passes({ seconds: 5 })
  const cards = ana
    .in(room)
    .messages()
    .filter(({ buttons }) => buttons.some(({ label }) => label === 'Join'))
  expect(cards.map(({ text }) => /Deck: .*/.exec(text)?.[0])).toEqual(['Deck: Verbs', 'Deck: Verbs'])
})

test('Discord: a far city is one step, and a schedule that is chosen again replaces the posted one', async () => {
  const { world, room, ana, card } = await arrival('discord')
  const here = ana.in(room)
  for (const label of ['Friends', 'Weekdays 17:00', 'Auckland']) await here.taps(label)
  await world.passes({ seconds: 5 })
  expect(card().text).toMatch(/No deck yet.*weekdays at 17:00.*Auckland/s)
  for (const label of ['Another schedule', 'No schedule']) await here.taps(label, messageWith(here, '· set-up'))
  await here.sends(FILE)
  await here.taps('Save for Year 9')
  await world.passes({ seconds: 5 })
  expect(await ana.acts(listGroups)).toMatchObject([{ setup: null, rules: { studyTime: null } }])
  expect(card().text).toContain('Deck: Unit 4')
})

test('Slack: a lead who added the bot types a drill first and gives a file in the channel', async () => {
  const world = await startWorld({ on: ['slack'] })
  const [ana, lea, ben] = [world.person('Ana'), world.person('Lea', { timeZone: 'Europe/Berlin' }), world.person('Ben')]
  const room = world.rig().group('onboarding', [ana.user])
  await world.observes(() => world.rig().addBot?.(room, lea.user))
  await ben.in(room).says('/group')
  expect(ben.in(room).sees()).toMatch(/no study group yet.*You could ask Ana/)

  const here = lea.in(room)
  await here.says('/drills weekdays at 11:30, 3 cards')
  expect(here.sees()).toContain('a drill of 3 cards on weekdays at 11:30')
  await here.taps('Workplace')
  await here.sends(FILE)
  expect(here.sees()).toMatch(/Its draft will be in our private chat/)
  await lea.taps('Save for')
  await world.passes({ seconds: 5 })
  const card = ben.in(room).latest()
  expect(card.text).toMatch(/Deck: Unit 4.*drill of 3 cards on weekdays at 11:30.*Nobody is ranked.*Berlin/s)
  expect(card.buttons.map(({ label }) => label)).not.toContain('League')
  expect(await lea.acts(listGroups)).toMatchObject([{ rules: { coins: false, milestones: false, ranking: false } }])

  await world.passes('2026-03-02T10:30:00Z')
  await ben.in(room).taps('Take the drill')
  expect(ben.in(room).sees()).toMatch(/^Welcome to .*1\/3/s)

  const { groupId, deckId } = await world.db.selectFrom('groupDecks').selectAll().executeTakeFirstOrThrow()
  await granted(lea.acts((actor) => setWork(actor, groupId, { deckId, day: '2026-03-09' })))
  for (const step of ['/decks', 'Unit 4', 'Options', 'Delete'])
    await (step.startsWith('/') ? lea.says(step) : lea.taps(step))
  expect(lea.sees()).toMatch(/The group .*onboarding studies this deck.*drill of 3 cards on weekdays at 11:30/s)
  expect(lea.sees()).toMatch(/The work that you set would end too.*: Unit 4/)
})
