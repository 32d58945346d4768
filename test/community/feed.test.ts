import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/feed/actions.ts'
import { likePost, takeWords } from '../../core/community/reacting.ts'
import { challengeFriend, findInvitation } from '../../core/groups/challenges/start.ts'
import { todaysProgress } from '../../core/habits/daily-progress-store.ts'
import { grant } from '../../core/habits/grant.ts'
import { habitSummaryOf } from '../../core/habits/summary.ts'
import { granted, privateGroup } from '../groups/scene.ts'
import { link, tablesHolding } from '../learners/linking.ts'
import { PLATFORMS, startWorld } from '../world.ts'
import { befriends, erases, operator, photo, posts } from './posting.ts'

test.each(PLATFORMS)('on %s, two become friends, one posts a photo, and the other learns from it', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ana.says('/feed')
  expect(ana.sees()).toContain('Nothing here yet')
  await ana.taps('Friends')
  await ana.taps('Invite a friend')
  await ben.says(`/feed ${/feed (\w{10})/.exec(ana.sees())?.[1]}`)
  await ben.taps('Ask to be friends')
  await ana.taps('Back')
  expect(ana.sees()).toContain('Someone would like to be your friend')
  await ana.taps('Ben is asking')
  await ana.taps('Accept')

  await ana.says('/feed')
  await ana.taps('Post a photo')
  await ana.sends(photo())
  await ana.taps('Type words')
  await ana.fills({ Words: 'der Apfel - apple\ndie *Birne* - <b>pear', Caption: 'At the market @everyone' })
  await ana.taps('Choose who sees it')
  expect(ana.canTap('Everyone')).toBe(false)
  await ana.taps('Friends')

  await ben.says('/feed')
  expect(ben.sees()).toMatch(/request was accepted.*Ana.*At the market @everyone.*die \*Birne\* — <b>pear/s)
  const [picture] = ben.messages().flatMap((message) => message.attachments)
  expect(Buffer.from(picture?.bytes ?? []).toString('latin1')).toMatch(/^\xff\xd8(?!.*Elm Street)/s)
  await ben.taps('Like')
  expect(ben.sees()).toContain('1 like')
  await ben.taps('Comments')
  await ben.taps('Write')
  await ben.fills({ 'Your comment': 'Lecker!' })
  expect(ben.sees()).toContain('Ben: Lecker!')
  await ben.taps('Back')
  await ben.taps('Add the words')
  expect(ben.sees()).toMatch(/From the feed.*2/s)
  const written = ana.messages().length
  await ben.taps('Next post')
  expect(ben.sees()).toContain('You’ve seen everything new')

  expect(ana.messages()).toHaveLength(written)
  await ana.says('/start')
  expect(ana.sees()).toMatch(/new like.*new comment.*learning the words.*\+10 XP/s)
})

test('a post is made from a caption or from one’s own cards, and a slip loses nothing', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await operator(world)
  await ana.hasDeck(['der Hund - dog', 'die Katze - cat'])
  const bens = await ben.hasDeck(['geheim - secret'])
  await ana.says('/feed')
  await ana.taps('Post a photo')
  await ana.sends({ name: 'list.txt', bytes: Buffer.from('Maus - mouse') })
  expect(ana.sees()).toContain('A post needs a picture')
  await ana.taps('Another photo')
  await ana.sends({ ...photo(), caption: 'In the park\nder Baum - tree' })
  const { id } = await world.db.selectFrom('posts').select('id').executeTakeFirstOrThrow()

  await ana.taps('From my cards')
  await ana.taps('Search')
  await ana.fills({ 'Word to look for': 'KATZE' })
  expect(ana.canTap('Hund')).toBe(false)
  for (let taps = 0; taps < 2; taps++) await ana.taps('die Katze')
  for (const noteId of bens.noteIds) await ana.forges(actions.addNote(id, noteId))
  await ana.taps('Done')
  await ana.taps('Edit words')
  await ana.fills({ Words: 'allein' })
  expect(ana.sees()).toContain('“allein” isn’t a pair')
  await ana.says('/feed')
  await ana.taps('Unsent post')
  await ana.taps('Topic')
  await ana.taps('Travel')
  await ana.taps('Choose who sees it')
  await ana.taps('Everyone')
  await ana.says('Skipper')

  await ben.says('/feed')
  expect(ben.sees()).toMatch(/^Skipper\nEveryone · Travel.*In the park\n\nder Baum — tree\ndie Katze — cat$/s)
  await ana.taps('More')
  await ana.taps('Delete post')
  await ana.taps('Yes')
  await ben.taps('Like')
  expect(ben.lastToast()).toContain('no longer there')

  await ana.sends({ name: 'list.txt', bytes: Buffer.from('Maus - mouse\nIgel - hedgehog') })
  expect(ana.canTap('Save')).toBe(true)
  // The one that was deleted counts too.
  for (let made = 1; made < 10; made++) await posts(ana, 'a - b', 'friends')
  await ana.forges(actions.awaitPhoto())
  expect(ana.lastToast()).toContain('up to 10 photos a day')
})

test('friends come first, then groups, chosen topics and what others found useful', async () => {
  const world = await startWorld()
  const [ana, friend, mate, stranger] = [
    world.person('Ana'),
    world.person('Fay'),
    world.person('Max'),
    world.person('Sam'),
  ]
  const olga = await operator(world)
  const { group } = await privateGroup(mate, { members: [ana, friend] })
  await ana.says('/help')
  await ana.forges(actions.showPeople('mates', 0))
  expect(ana.buttons()).toEqual(['Fay', 'Max', '‹ Back'])
  await ana.taps('Fay')
  await ana.taps('Ask to be friends')
  await friend.says('/help')
  await friend.forges(actions.befriend(await ana.id()))
  await ana.forges(actions.befriend(await stranger.id()))
  expect(ana.lastToast()).toContain('no longer there')
  await ana.forges(actions.showTopics())
  await ana.taps('Travel')

  await posts(friend, 'friend - x', 'friends')
  await posts(mate, 'group - x', group.id)
  await posts(stranger, 'topic - x', 'everyone', 'travel')
  const useful = await posts(stranger, 'useful - x', 'everyone')
  await posts(stranger, 'plain - x', 'everyone', 'work')
  await olga.acts((actor) => takeWords(actor, useful.id, 'Feed'))
  const order: (string | undefined)[] = []
  for (await ana.says('/feed'); ana.canTap('Like'); await ana.taps('Next'))
    order.push(/(\w+) — x/.exec(ana.sees())?.[1])
  expect(order).toEqual(['friend', 'group', 'topic', 'useful', 'plain'])
  await ana.taps('Earlier')
  expect(ana.sees()).toContain('plain — x')
})

test('an author is paid once for each reader, within the cap, and earns a badge to use as a sticker', async () => {
  const world = await startWorld()
  await operator(world)
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const [first, second] = [await posts(ana, 'eins - one', 'everyone'), await posts(ana, 'zwei - two', 'everyone')]
  const takes = (reader: typeof ana, { id } = first) => reader.acts((actor) => takeWords(actor, id, 'Feed'))
  await takes(ana)
  for (const post of [first, first, second]) await takes(ben, post)
  expect(await world.db.selectFrom('notes').select('front').execute()).toHaveLength(3)
  expect((await ben.acts(todaysProgress)).tallies.community).toBe(2)
  await erases(ben)
  await takes(ben)
  expect(await ana.acts(habitSummaryOf)).toMatchObject({ xp: 10, badges: [] })

  for (const name of ['Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal']) await takes(world.person(name))
  expect(await ana.acts(habitSummaryOf)).toMatchObject({ xp: 50, badges: [{ name: 'helpful-lesson' }] })
  await ana.says(`/feed #${first.id}`)
  expect(ana.sees()).toMatch(/New badge: Helpful lesson.*7 people are learning these/s)
  await ana.taps('Comments')
  await ana.taps('Sticker')
  const stickers = ana.latest()
  for (let taps = 0; taps < 2; taps++) await ana.taps('Helpful lesson', stickers)
  await ben.says('/help')
  await ben.forges(actions.stick(first.id, 'feed', 'helpful-lesson'))
  await ben.forges(actions.showComments(first.id, 'feed', 0))
  expect(ben.sees().match(/^.*🏅.*$/gm)).toEqual([`Captain ${await ana.id()}: 🏅 Helpful lesson`])
})

test('a block works both ways, on posts, comments, friendship and challenges, and can be undone', async () => {
  const world = await startWorld()
  await operator(world)
  const [ana, ben, cy] = [world.person('Ana'), world.person('Ben'), world.person('Cy')]
  await befriends(ana, ben)
  const [anas, cys] = [await posts(ana, 'eins - one', 'everyone'), await posts(cy, 'zwei - two', 'everyone')]
  for (const person of [ben, ana]) {
    await person.acts((actor) => grant(actor, 'test', { badge: { name: 'words-100' } }))
    await person.says('/help')
    await person.forges(actions.stick(cys.id, 'feed', 'words-100'))
  }
  await ana.taps('Ben: ')
  expect(ana.canTap('Delete')).toBe(false)
  await ana.taps('Block')
  await ana.taps('Yes, block')

  for (const person of [ana, ben]) {
    await person.forges(actions.showComments(cys.id, 'feed', 0))
    expect(person.sees().match(/🏅 100 words/g)).toHaveLength(1)
  }
  await ben.says(`/feed #${anas.id}`)
  expect(ben.sees()).toContain('no longer there')
  await expect(befriends(ben, ana)).rejects.toThrow('unknown-friend-code')
  const { code } = await granted(ana.acts((actor) => challengeFriend(actor, 'starter', 7)))
  const invites = (person: typeof ana) => person.acts((actor) => findInvitation(actor, code ?? ''))
  expect([await invites(ben), await invites(cy)]).toMatchObject([{ refused: 'invite-unknown' }, { days: 7 }])
  await ana.forges(actions.showBlocked(0))
  await ana.taps('Unblock Ben')
  await ben.says(`/feed #${anas.id}`)
  expect(ben.sees()).toMatch(/^Captain.*eins — one/s)

  await cy.says(`/feed #${cys.id}`)
  await cy.taps('Comments (2)')
  await cy.taps('A learner: ')
  await cy.taps('Delete')
  expect(await world.db.selectFrom('comments').select('authorId').execute()).toEqual([{ authorId: await ana.id() }])
})

test('a merge keeps posts, friends and blocks, and an erasure leaves nothing', async () => {
  const world = await startWorld()
  const [ana, twin, ben, cy] = [world.person('Ana'), world.person('Twin'), world.person('Ben'), world.person('Cy')]
  for (const [one, other] of [
    [twin, ben],
    [ana, twin],
    [ana, cy],
    [twin, cy],
  ] as const)
    await befriends(one, other)
  await cy.says('/help')
  await cy.forges(actions.block('person', await twin.id()))
  const post = await posts(twin, 'Zwilling - twin', 'friends')
  for (const reader of [ana, ben]) await reader.acts((actor) => likePost(actor, post.id, true))
  for (const author of [ana, twin]) await posts(author, 'halb - half')
  await link(ana, twin)

  await ben.says(`/feed #${post.id}`)
  expect(ben.sees()).toMatch(/Ana.*Zwilling.*1 like$/s)
  await ana.forges(actions.showPeople('friends', 0))
  expect(ana.buttons().slice(0, 2)).toEqual(['Ben', 'Invite a friend'])
  await erases(ana)
  expect(await tablesHolding(world, 'Zwilling')).toEqual([])
  await world.passes({ days: 1 })
  expect(await world.db.selectFrom('media').select('hash').execute()).toEqual([])
})
