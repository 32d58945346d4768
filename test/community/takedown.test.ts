import { expect, test } from 'vitest'
import { study } from '../../bots/dialog/features/groups/actions.ts'
import { unlink } from '../../bots/dialog/features/link/actions.ts'
import { loadListing } from '../../core/catalog/listing.ts'
import { block } from '../../core/community/blocking.ts'
import { COMMENTING, writeComment } from '../../core/community/comments.ts'
import { deletePost, loadPost } from '../../core/community/post.ts'
import { POSTING } from '../../core/community/writing.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { assignDeck } from '../../core/groups/assign.ts'
import { acceptChallenge, challengeFriend } from '../../core/groups/challenges/start.ts'
import { ban } from '../../core/groups/leaving.ts'
import { nicknameOf, setNickname } from '../../core/learners/nickname.ts'
import { recordOfReporter } from '../../core/moderation/reporting.ts'
import { granted, joins, privateGroup } from '../groups/scene.ts'
import { link } from '../learners/linking.ts'
import { startWorld } from '../world.ts'
import { shares, tapsInTurn } from './catalog-scene.ts'
import { atConsole, operator, posts } from './posting.ts'

test('a deck is reported from its page, hidden and restored', async () => {
  const world = await startWorld()
  const [olga, ana, ben] = [await operator(world), world.person('Ana'), world.person('Ben')]
  const { id } = await ana.hasDeck(['der Hund - dog'], { name: 'Borrowed' })
  await shares(ana, id, 'public')
  const { code } = await granted(ana.acts((actor) => challengeFriend(actor, id, 7)))
  const { group } = await privateGroup(ana)
  await granted(ana.acts((actor) => assignDeck(actor, group.id, id)))
  await ben.says('/catalog Borrowed')
  await tapsInTurn(ben, 'Borrowed', 'Report', 'Spam')
  await olga.says('/admin')
  await tapsInTurn(olga, 'Reports', 'Borrowed', 'Hide')
  expect(await ben.acts((actor) => loadListing(actor, id))).toMatchObject({ refused: 'not-found' })
  await expect(shares(ana, id, 'link')).rejects.toThrow('deck-hidden')
  expect(await ana.acts((actor) => challengeFriend(actor, id, 3))).toMatchObject({ refused: 'deck-hidden' })
  expect(await ben.acts((actor) => acceptChallenge(actor, code ?? ''))).toMatchObject({ refused: 'invite-unknown' })
  async function decksAfterStudy() {
    await ben.forges(study(group.id))
    return (await ben.acts(listDecks)).map(({ name }) => name).sort()
  }
  await joins(group, ben)
  expect(await decksAfterStudy()).toEqual(['German'])
  await ana.says('/group')
  expect(ana.sees()).toContain('hidden your deck “Borrowed”')
  await tapsInTurn(ana, 'Study club', 'Manage', 'Decks')
  expect(ana.sees()).toContain('Borrowed: hidden by a moderator')

  await olga.says('/admin')
  await tapsInTurn(olga, 'Hidden', 'Borrowed', 'Restore')
  expect(await ben.acts((actor) => loadListing(actor, id))).toMatchObject({ isOffered: true })
  await ana.says('/help')
  expect(ana.sees()).toContain('restored “Borrowed”')
  expect(await decksAfterStudy()).toEqual(['Borrowed', 'German'])
})

test('a new blocked term takes down what is public already, and nothing else', async () => {
  const world = await startWorld()
  const [ana, ben] = [await operator(world), world.person('Ben')]
  const clean = await posts(ana, 'eins - one', 'everyone')
  await posts(ana, 'Casino - x', 'friends')
  const bad = await posts(ana, 'Spielbank - casino', 'everyone')
  const deck = await ana.hasDeck(['Spielbank - casino'])
  await shares(ana, deck.id, 'public')
  await granted(ben.acts((actor) => setNickname(actor, 'Casino King')))
  for (const text of ['Casino!', 'Thanks']) await granted(ben.acts((actor) => writeComment(actor, clean.id, text)))

  await atConsole(world, { act: { kind: 'block-term', term: 'casino' } })
  await world.passes({ minutes: 1 })
  const hidden = (table: 'posts' | 'comments') =>
    world.db.selectFrom(table).select('id').where('hiddenAt', 'is not', null).execute()
  expect([await hidden('posts'), await hidden('comments')]).toEqual([[{ id: bad.id }], [{ id: 1 }]])
  expect(await ben.acts((actor) => loadListing(actor, deck.id))).toMatchObject({ refused: 'not-found' })
  expect(await ben.acts(async (actor) => nicknameOf(actor))).toBeNull()
  await ben.says('/help')
  expect(ben.sees()).toMatch(/hidden your comment “Casino!”.*nickname held a term/s)
})

test('deleting posts and comments gives back none of the day’s allowance', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { id } = await posts(ana, 'eins - one', 'friends')
  await ana.acts(async (actor) => {
    for (let count = 0; count < COMMENTING.perDay; count++) await granted(writeComment(actor, id, `No. ${count}`))
  })
  await ana.acts((actor) => deletePost(actor, id))
  let last = id
  for (let count = 1; count < POSTING.postsPerDay; count++) last = (await posts(ana, 'eins - one', 'friends')).id
  await expect(posts(ana, 'eins - one', 'friends')).rejects.toThrow('too-many-posts')
  expect(await ana.acts((actor) => writeComment(actor, last, 'More'))).toMatchObject({ refused: 'too-many-comments' })
  world.clock.advance({ days: 1 })
  await posts(ana, 'eins - one', 'friends')
})

test('unlinking or deleting an account sheds no ban from a group, block or bar on reports', async () => {
  const world = await startWorld()
  const [ana, ben, twin] = [await operator(world), world.person('Ben'), world.person('Twin')]
  const { group } = await privateGroup(ana, { members: [ben] })
  const { id } = await posts(ana, 'eins - one', 'everyone')
  await link(ben, twin)
  const learnerId = await ben.id()
  await granted(ana.acts((actor) => block(actor, 'person', learnerId)))
  await granted(ana.acts((actor) => ban(actor, group.id, learnerId)))
  await atConsole(world, { act: { kind: 'bar-reports', learnerId, days: 30 } })

  await twin.forges(unlink(await twin.acts(async ({ account }) => account.id)))
  expect(await twin.id()).not.toBe(learnerId)
  await ben.acts(eraseLearner)
  const blocks = await world.db.selectFrom('blocks').select('shownAs').orderBy('blockedId').execute()
  expect(blocks).toEqual([{ shownAs: 'Ben' }, { shownAs: null }])
  await ana.says('/group')
  await tapsInTurn(ana, 'Study club', 'Manage', 'Banned')
  expect(ana.sees()).toMatch(/\. Someone/)
  for (const afresh of [twin, ben]) {
    await expect(joins(group, afresh)).rejects.toThrow('group-banned')
    expect(await afresh.acts((actor) => loadPost(actor, id))).toMatchObject({ refused: 'not-found' })
    expect((await afresh.acts((actor) => recordOfReporter(actor, actor.learner.id))).barredUntil).toBeDefined()
  }
})
