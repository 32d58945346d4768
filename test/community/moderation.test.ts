import { Command } from 'commander'
import { expect, onTestFinished, test, vi } from 'vitest'
import { register } from '../../app/commands/admin.ts'
import * as admin from '../../bots/dialog/features/admin/actions.ts'
import * as feed from '../../bots/dialog/features/feed/actions.ts'
import { writeComment } from '../../core/community/comments.ts'
import { enroll, listDecks } from '../../core/decks/decks.ts'
import { roleIn } from '../../core/groups/group.ts'
import { habitSummaryOf } from '../../core/habits/summary.ts'
import { report } from '../../core/moderation/reporting.ts'
import { earns, granted, privateGroup } from '../groups/scene.ts'
import { link, tablesHolding } from '../learners/linking.ts'
import { testDatabase } from '../setup/database.ts'
import { type Learner, startWorld } from '../world.ts'
import { atConsole, erases, operator, posts } from './posting.ts'

async function follows(person: Learner, ...labels: string[]) {
  for (const label of labels) await person.taps(label)
}

async function nextScreen(person: Learner, command = '/help') {
  await person.says(command)
  return person.sees()
}

test('a post is reported, hidden and restored, and both sides are told, with no need to type /admin', async () => {
  const world = await startWorld({ on: ['discord'] })
  const olga = await operator(world)
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { id } = await posts(ana, 'Buy now\nkaufen - buy', 'everyone')
  await ben.says('/feed')
  await follows(ben, 'More', 'Report', 'Spam')
  await world.passes({ minutes: 1 })
  expect(olga.sees()).toContain('1 reported item is waiting')
  await olga.taps('Reports')
  expect(olga.sees()).toContain('Spam or advertising × 1')
  await follows(olga, 'Buy now', 'Hide')

  expect(await nextScreen(ben, `/feed #${id}`)).toMatch(/you reported has been taken down.*no longer there/s)
  expect(await nextScreen(ana, `/feed #${id}`)).toMatch(/hidden your post “Buy now”. Reason: Spam.*Only you/s)
  expect(ana.sees()).not.toContain('Ben')
  await olga.says('/feed')
  await follows(olga, 'Admin', 'Hidden', 'Buy now', 'Restore')
  expect(await nextScreen(ben, `/feed #${id}`)).toContain('kaufen')
  expect(await nextScreen(ana)).toContain('restored “Buy now”')

  await follows(olga, 'Back', 'Economy', 'Next', 'price-freeze')
  await olga.fills({ 'New amount': '75' })
  await follows(olga, 'Back', 'Audit log')
  expect(olga.sees()).toMatch(/Olga · Set price-freeze to 75.*Olga · Restored Post 1 by Ana.*Olga · Hid Post 1/s)
})

test('/admin is for operators in private, whatever is pressed', async () => {
  const world = await startWorld({ on: ['telegram', 'discord'] })
  const [olga, ben] = [await operator(world), world.person('Ben')]
  const { id } = await posts(olga, 'eins - one', 'everyone')
  expect(await nextScreen(ben)).not.toContain('admin')
  expect(await nextScreen(ben, '/admin')).toContain('only for those who run this bot')
  const parts = [
    '',
    ':1',
    ':1:0',
    ':1:1',
    ':0',
    ':off',
    ':reported:0',
    ':block-term',
    `:post:${id}`,
    `:post:${id}:hide`,
  ]
  const candidates = [...parts, ':1:ban', ':1:ban:spam', ':1:lift', ':1:coins']
  const before = ben.messages()
  for (const action of Object.values(admin).filter((each) => typeof each === 'function')) {
    const payload = candidates.map((part) => action.id + part).find((each) => action.read(each))
    const toasts = ben.user.toasts().length
    await ben.forges(payload ?? '')
    expect(ben.user.toasts().slice(toasts), action.id).toEqual(['That’s only for those who run this bot.'])
  }
  expect(ben.messages()).toEqual(before)
  expect(await atConsole(world, { view: 'log', page: 1 })).toBe('None.')

  const elsewhere = world.person('Olga', { on: 'discord' })
  await link(olga, elsewhere)
  const inRoom = elsewhere.in(world.rig('discord').group('Club', []))
  await inRoom.says('/privacy')
  await inRoom.forges(admin.showFigures())
  expect(elsewhere.lastToast()).toContain('private chat')
})

test('a warning, a suspension and a ban are explained, and a ban outlives a merge and an erasure', async () => {
  const world = await startWorld()
  const [olga, ana, ben, twin] = [await operator(world), world.person('Ana'), world.person('Ben'), world.person('Twin')]
  const { id } = await posts(ana, 'eins - one', 'everyone')
  await olga.says('/admin')
  await follows(olga, 'People', 'Search')
  await olga.says('captain')
  await follows(olga, 'Ana', 'Warn')
  const reasons = olga.latest()
  for (let taps = 0; taps < 2; taps++) await olga.taps('Abuse', reasons)
  expect((await nextScreen(ana)).match(/warning.*Abuse or harassment/g)).toHaveLength(1)
  expect(olga.sees()).toContain('Warnings: 1')

  await follows(olga, 'Suspend', 'For a day', 'Spam')
  expect(await nextScreen(ana, '/review')).toMatch(/suspended until Mar 3, 2026.*Reason: Spam/)
  await world.passes({ days: 1, minutes: 1 })
  expect(await nextScreen(ben, `/feed #${id}`)).toContain('eins')
  await follows(olga, 'Ban', 'Cheating')
  expect(ana.sees()).toContain('suspended for good. Reason: Cheating')
  expect(await nextScreen(ben, `/feed #${id}`)).toContain('no longer there')
  await olga.taps('Let back in')
  expect(ana.sees()).toContain('Welcome back')
  expect(await nextScreen(ben, `/feed #${id}`)).toContain('eins')

  const ban = async (who: Learner) =>
    atConsole(world, { act: { kind: 'ban', learnerId: await who.id(), reason: 'copied' } })
  expect(await ban(olga)).toContain('An operator can’t be suspended')
  await ana.says(`/link ${/LINK-\S+/.exec(await nextScreen(twin, '/link'))?.[0]}`)
  await ban(ana)
  await twin.taps('Yes, link them')
  expect(await nextScreen(twin, '/review')).toContain('for good. Reason: Someone else’s work')
  await erases(twin)
  expect(await tablesHolding(world, 'Twin')).toEqual([])
  expect(await nextScreen(ana, '/feed')).toContain('suspended for good')
  expect(await atConsole(world, { view: 'log', page: 1 })).toMatch(/^.*Command line · Banned nobody/)
})

test('comments and decks are judged too, and deleting is no way out of a report', async () => {
  const world = await startWorld()
  const [olga, ana, ben] = [await operator(world), world.person('Ana'), world.person('Ben')]
  const post = await posts(ben, 'eins - one', 'everyone')
  await granted(ana.acts((learnerScope) => writeComment(learnerScope, post.id, 'You fool\u001b[2J')))
  const deck = await ana.hasDeck(['der Hund - dog'], { name: 'Stolen' })
  await ben.says('/help')
  await ben.forges(feed.report('deck', deck.id, 'copied'))
  expect(ben.lastToast()).toContain('no longer there')
  await ben.acts((actor) => enroll(actor, deck.id))
  for (const payload of [feed.report('deck', deck.id, 'copied'), feed.report('comment', 1, 'abuse')])
    await ben.forges(payload)
  await ben.forges(feed.report('comment', 1, 'spam'))
  expect(ben.lastToast()).toContain('already')

  await world.db.deleteFrom('comments').execute()
  const comment = { content: 'comment', id: 1 } as const
  expect(await atConsole(world, { view: 'case', ...comment })).toMatch(/You fool\ufffd\[2J\nAuthor: Ana.*deleted.*Ben/s)
  await atConsole(world, { act: { kind: 'dismiss', ...comment } })
  await olga.says('/admin')
  await follows(olga, 'Reports', 'Stolen', 'Delete', 'Yes')
  expect(await nextScreen(ana)).toContain('deleted your deck “Stolen”. Reason: Someone else’s work')
  expect(await nextScreen(ben)).toMatch(/comment you reported has been taken down.*deck you reported/s)
  expect([await ana.acts(listDecks), await ben.acts(listDecks)]).toMatchObject([[], [{ name: 'Stolen' }]])
  expect(await atConsole(world, { view: 'reports' })).toBe('None.')
})

test('blocked terms keep to public content, and unfounded reports use up an allowance', async () => {
  const world = await startWorld()
  const [olga, ana, ben] = [await operator(world), world.person('Ana'), world.person('Ben')]
  await olga.says('/admin')
  await follows(olga, 'Terms', 'Block a term')
  await olga.says('casino')
  await expect(posts(ana, 'C a s í n o\neins - one', 'everyone')).rejects.toThrow('blocked-term')
  await posts(ana, 'Casino - x', 'friends')
  const made = []
  for (let count = 0; count < 5; count++) made.push(await posts(ana, 'casinos - x', 'everyone'))
  const ids = made.map(({ id }) => id)
  const [first] = ids
  expect(first && (await ben.acts((learnerScope) => writeComment(learnerScope, first, 'CASINO!')))).toMatchObject({
    refused: 'blocked-term',
  })

  const reports = (id = 0) => ben.acts((actor) => report(actor, { content: 'post', id }, 'spam'))
  for (const id of ids.slice(0, 3)) {
    await granted(reports(id))
    await atConsole(world, { act: { kind: 'dismiss', content: 'post', id } })
  }
  expect(await nextScreen(ben)).toContain('the post you reported, and it stays')
  expect(await reports(ids[3])).toEqual({ refused: 'too-many-reports', facts: { limit: 1 } })
  await world.passes({ days: 1 })
  await granted(reports(ids[3]))
  await olga.says('/admin')
  await follows(olga, 'Reports', 'casinos', 'Reporter Ben', 'Pause reports')
  await world.passes({ days: 29 })
  expect(await reports(ids[4])).toMatchObject({ refused: 'reports-barred' })
  await olga.taps('Allow reports')
  await granted(reports(ids[4]))
})

test('an operator handles flags, gifts, groups, topics, events and the public switch in chat', async () => {
  const world = await startWorld()
  const [olga, ana, ben] = [await operator(world), world.person('Ana'), world.person('Ben')]
  const { group } = await privateGroup(ana, { members: [ben] })
  const learnerId = await ben.id()
  await earns(ben, 40)
  await world.db.insertInto('xpFlags').values({ learnerId, day: '2026-03-02', reason: 'marathon' }).execute()
  await olga.says('/admin')
  await follows(olga, 'XP flags', 'Ben', 'Take XP away')
  await olga.says('-5')
  expect(olga.sees()).toContain('whole number from 1')
  await olga.says('15')
  expect(olga.sees()).toContain('XP: 25 · Warnings: 0 · Open flags: 0')
  await follows(olga, 'Give items', 'Gems')
  await olga.says('3')
  expect(await nextScreen(ben, '/shop')).toMatch(/taken back 15 XP.*gift for you: 3 gems/s)
  expect(await world.db.selectFrom('habits').select('gems').where('learnerId', '=', learnerId).execute()).toEqual([
    { gems: 3 },
  ])
  expect((await ben.acts(habitSummaryOf)).xp).toBe(25)

  await follows(olga, 'Back', 'Groups', 'Study club', 'Hand to Ben')
  expect(await ben.acts((actor) => roleIn(actor, group.id, learnerId))).toBe('owner')
  await follows(olga, 'Back', 'Back', 'Topics', 'Add a topic')
  await olga.says('Cooking')
  await posts(ana, 'eins - one', 'friends', 'travel')
  await follows(olga, 'Travel', 'Yes')
  expect(await atConsole(world, { view: 'topics' })).toMatch(/^(?!.*travel).*Cooking$/s)
  await follows(olga, 'Back', 'Economy', 'Events', 'Plan an event')
  await olga.fills({
    Title: 'Sprint',
    'First day (YYYY-MM-DD)': '2026-03-02',
    'Last day (YYYY-MM-DD)': '2026-03-03',
    'XP multiplier': '2',
  })
  expect(await nextScreen(ben, '/start')).toContain('XP × 2')
  await follows(olga, 'Call off Sprint', 'Back', 'Back', 'Stop public')
  await expect(posts(ana, 'eins - one', 'everyone')).rejects.toThrow('public-posts-off')
  expect((await atConsole(world, { view: 'log', page: 1 })).split('\n')).toHaveLength(8)
})

test('the command line takes the same acts, names what is wrong, and is audited', async () => {
  const { db, url } = await testDatabase()
  await db.insertInto('learners').values({ name: 'Ana', restedAt: new Date(), createdAt: new Date() }).execute()
  vi.stubEnv('DATABASE_URL', url)
  onTestFinished(() => {
    vi.unstubAllEnvs()
    process.exitCode = 0
  })
  async function deckhand(line: string) {
    const printed: unknown[] = []
    const spies = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, 'write').mockImplementation((text) => printed.push(text) > 0),
    )
    const program = new Command().exitOverride()
    register(program)
    await program.parseAsync(['admin', ...line.split(' ')], { from: 'user' }).catch((error) => printed.push(error))
    for (const spy of spies) spy.mockRestore()
    return printed.join('')
  }
  for (const [line, printed] of [
    ['suspend 1 3 --reason spam', 'Suspended Ana #1 for 3 days: Spam'],
    ['people', 'Suspended until'],
    ['grant 1 2 boosters', 'Gave Ana #1 2 XP boosters'],
    ['economy set xp-review 6', 'Set xp-review to 6'],
    ['block-term spam', 'Blocked the term “spam”'],
    ['suspend 1 0 --reason spam', 'whole number from 1 to 365'],
    ['ban 2 --reason spam', 'no such learner'],
    ['ban ana --reason spam', 'whole number above 0'],
    ['hide post 9', 'no longer there'],
    ['figures', 'Active learners'],
  ] as const) {
    expect(await deckhand(line), line).toContain(printed)
  }
  expect((await deckhand('log')).match(/Command line · \w+/g)?.map((entry) => entry.split(' ').at(-1))).toEqual([
    'Blocked',
    'Set',
    'Gave',
    'Suspended',
  ])
})
