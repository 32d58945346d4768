import { createHash } from 'node:crypto'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { showCase } from '../../bots/dialog/features/admin/actions.ts'
import * as actions from '../../bots/dialog/features/feed/actions.ts'
import { block } from '../../core/community/blocking.ts'
import { writeComment } from '../../core/community/comments.ts'
import { unfriend } from '../../core/community/friends.ts'
import { deletePerson } from '../../core/groups/members.ts'
import type { CommentId, PostId } from '../../db/ids.ts'
import { granted, privateGroup } from '../groups/scene.ts'
import { type Learner, startWorld } from '../world.ts'
import { asks, atConsole, befriends, operator, posts } from './posting.ts'

const wordsIn = (text: string) => [...new Set(text.match(/\bw(friends|group|everyone|unsent)\b/g))].sort()
const allText = (person: Learner) => person.messages().map(({ text }) => text)
const photosIn = (person: Learner) =>
  person.latest().attachments.map(({ bytes }) => createHash('sha256').update(bytes).digest('hex'))

const otherButtons = (id: PostId, comments: { id: CommentId }[]) => [
  actions.like(id, 'feed', 'yes'),
  actions.showComments(id, 'feed', 0),
  ...comments.map((comment) => actions.showComment(comment.id, 'feed')),
  actions.askReport('post', id),
  actions.askBlock('post', id),
  actions.showMore(id, 'feed'),
  actions.typeWords(id),
  actions.send(id, 'friends'),
  actions.deletePost(id),
]

async function opens(person: Learner, id: PostId) {
  await person.says(`/feed #${id}`)
  return !person.sees().includes('no longer there')
}

async function exported(person: Learner) {
  await person.says('/privacy')
  await person.taps('Send me my data')
  const files = unzipSync(person.latest().attachments[0]?.bytes ?? new Uint8Array())
  const names = Object.keys(files)
  const texts = Object.entries(files).flatMap(([name, bytes]) => (name.endsWith('.json') ? strFromU8(bytes) : []))
  return { words: wordsIn(texts.join()), media: names.filter((name) => name.startsWith('media/')) }
}

test('each audience is reached by its own people, and by nobody else in any way', async () => {
  const world = await startWorld()
  const olga = await operator(world)
  const [ana, friend, mate] = [world.person('Ana'), world.person('Fay'), world.person('Max')]
  const [asker, blocked] = [world.person('Ash'), world.person('Bo')]
  const { group } = await privateGroup(ana, { members: [mate, blocked] })
  for (const other of [friend, blocked]) await befriends(ana, other)
  await asks(asker, ana)
  const blockedId = await blocked.id()
  await granted(ana.acts((actor) => block(actor, 'person', blockedId)))
  const made = {
    wfriends: await posts(ana, 'wfriends - x', 'friends'),
    wgroup: await posts(ana, 'wgroup - x', group.id),
    weveryone: await posts(ana, 'weveryone - x', 'everyone'),
    wunsent: await posts(ana, 'wunsent - x'),
  }
  for (const { id } of [made.wfriends, made.wgroup]) await granted(ana.acts((actor) => writeComment(actor, id, 'hush')))
  const comments = await world.db.selectFrom('comments').select(['id', 'postId']).execute()

  for (const [person, reaches] of [
    [friend, ['weveryone', 'wfriends']],
    [mate, ['weveryone', 'wgroup']],
    [asker, ['weveryone']],
    [olga, ['weveryone']],
    [blocked, []],
  ] as [Learner, string[]][]) {
    const shown: string[] = []
    for (await person.says('/feed'); person.canTap('Like'); await person.taps('Next')) shown.push(person.sees())
    expect(wordsIn(shown.join()), 'by feed').toEqual(reaches)

    for (const [word, { id, hash }] of Object.entries(made)) {
      await person.says(`/start post_${id}`)
      expect(person.sees().includes(word), `${word} by link`).toBe(reaches.includes(word))
      expect(photosIn(person), `${word} by media`).toEqual(reaches.includes(word) ? [hash] : [])
      if (reaches.includes(word)) {
        await person.taps('Add the words')
        continue
      }
      const before = person.messages()
      const forged = [actions.showPost(id, 'own'), actions.takeWords(id, 'feed')]
      if (person === olga) forged.push(showCase('post', id))
      // The rest go through the same check, so one outsider tries them.
      if (person === asker)
        forged.push(
          ...otherButtons(
            id,
            comments.filter(({ postId }) => postId === id),
          ),
        )
      for (const payload of forged) await person.forges(payload)
      expect(person.messages(), `${word} by forged button`).toEqual(before)
    }
    expect(await exported(person), 'by saving and export').toEqual({ words: reaches, media: [] })
  }
  const own = await exported(ana)
  expect(own.words).toEqual(Object.keys(made).sort())
  expect(own.media.sort()).toEqual(
    Object.values(made)
      .map(({ hash }) => `media/${hash}.jpeg`)
      .sort(),
  )
  expect(await world.db.selectFrom('postReadings').selectAll().where('likes', '=', true).execute()).toEqual([])

  const [anaId, mateId] = [await ana.id(), await mate.id()]
  await friend.acts((actor) => unfriend(actor, anaId))
  await mate.acts((actor) => deletePerson(actor, { groupId: group.id, learnerId: mateId }))
  await atConsole(world, { act: { kind: 'sharing', state: 'off' } })
  expect(await opens(friend, made.wfriends.id)).toBe(false)
  expect(await opens(mate, made.wgroup.id)).toBe(false)
  expect(await opens(asker, made.weveryone.id)).toBe(false)
  expect(await opens(ana, made.weveryone.id)).toBe(true)
  await ana.forges(actions.send(made.wunsent.id, 'everyone'))
  expect(ana.lastToast()).toContain('Posting to everyone is off')
  const elsewhere = await privateGroup(mate)
  await ana.forges(actions.send(made.wunsent.id, elsewhere.group.id))
  expect(ana.lastToast()).toContain('no longer there')
})

test('a Slack workspace’s people are not seen outside it until they choose to be', async () => {
  const world = await startWorld({ on: ['telegram', 'slack'] })
  const outsider = await operator(world)
  const [sue, colleague] = [world.person('Sue', { on: 'slack' }), world.person('Col', { on: 'slack' })]
  const [inner, outer] = [
    await posts(sue, 'innen - inside', 'everyone'),
    await posts(outsider, 'aus - out', 'everyone'),
  ]
  await granted(sue.acts((actor) => writeComment(actor, outer.id, 'Hello')))
  const seenBy = async (person: Learner) => {
    await person.says(`/feed #${outer.id}`)
    const comment = person.canTap('Comments (1)') || person.sees().includes('new comment')
    return { comment, post: await opens(person, inner.id) }
  }
  expect(await seenBy(colleague)).toEqual({ post: true, comment: true })
  expect(await seenBy(outsider)).toEqual({ post: false, comment: false })

  await sue.says('/feed')
  await sue.taps('Feed menu')
  await sue.taps('Be seen outside')
  expect(await seenBy(outsider)).toEqual({ post: true, comment: true })
  expect(allText(outsider).join()).not.toContain('Sue')
  await sue.taps('Stay inside')
  expect(await seenBy(outsider)).toEqual({ post: false, comment: false })
})
