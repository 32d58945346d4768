import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import * as catalog from '../../bots/dialog/features/catalog/actions.ts'
import { reportDeck } from '../../bots/dialog/features/feed/actions.ts'
import { exportDeckAs } from '../../bots/dialog/features/importing/actions.ts'
import { showMedia } from '../../bots/dialog/features/notebook/actions.ts'
import { loadListing } from '../../core/catalog/listing.ts'
import { setDeckHidden, switchPublicSharing } from '../../core/catalog/operator-controls.ts'
import { searchCatalog } from '../../core/catalog/search.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { storeMedia } from '../../core/decks/media-store.ts'
import { leaveGroup } from '../../core/groups/leaving.ts'
import { mayShare } from '../../core/groups/loans.ts'
import { setNickname } from '../../core/learners/nickname.ts'
import { isRefusal } from '../../core/refusal.ts'
import { privateGroup } from '../groups/scene.ts'
import type { SeenMessage } from '../platforms/rig.ts'
import { type Learner, startWorld } from '../world.ts'
import { shares, tapsInTurn, WITH_OPERATOR } from './catalog-scene.ts'

const NAME = 'Herons of Ghent'
const ALL = ['search', 'link', 'media', 'page', 'author', 'fork']
const ONLY_BY_LINK = ['link', 'media', 'page', 'author', 'fork']

async function scene() {
  const world = await startWorld({ on: ['slack', 'telegram'], env: WITH_OPERATOR })
  const ana = world.person('Ana Realname')
  const people = {
    colleague: world.person('Ben'),
    member: world.person('Cy', { on: 'telegram' }),
    otherWorkspace: world.person('Eve', { workspace: 'T0OTHER' }),
  }
  const file = await prepareMedia(createCanvas(8, 8).toBuffer('image/png'))
  if (!file) throw new Error('The picture was refused')
  await ana.acts((actor) => storeMedia(actor, [file]))
  await ana.acts((actor) => setNickname(actor, 'Birder'))
  const note = { front: 'reiger', back: 'heron', frontMedia: [{ hash: file.hash, kind: file.kind }] }
  const newDeck = (name = NAME) => ana.hasDeck([note], { name })
  const { group } = await privateGroup(ana, { members: [people.member] })
  return { world, ana, people, newDeck, group }
}

type Deck = Awaited<ReturnType<Learner['hasDeck']>>

/** Each way in that works for this person. The page's button is forged before the link is opened, and again after. */
async function waysIn(person: Learner, { id, name, noteIds }: Deck, code: string) {
  /** What the bot shows in answer: nothing, where it only refuses in a toast. */
  async function shown(act: () => Promise<void>) {
    const since = person.latest().revision
    await act()
    return person.messages().filter((message) => message.revision > since)
  }
  const forged = (payload: string) => shown(() => person.forges(payload))
  const names = (messages: SeenMessage[], text = name) => messages.some((message) => message.text.includes(text))

  const ways: Record<string, boolean> = {}
  await person.says(`/catalog ${name.toLowerCase()}`)
  ways.search = person.canTap(name)
  expect(names(await forged(catalog.openListing(id))), 'a forged button reaches what a search does').toBe(ways.search)
  ways.link = names(await shown(() => person.says(`/catalog ${code}`)))
  ways.media = (await forged(catalog.tryCard(id, 0, 'front'))).some(({ attachments }) => attachments.length > 0)
  ways.page = names(await forged(catalog.openListing(id)))
  ways.author = names(await forged(catalog.showAuthor(id, 0)), 'Birder')

  const forFollowers = [exportDeckAs(id, 'csv'), ...noteIds.map((noteId) => showMedia(noteId, 0))]
  const forReaders = ways.page ? [] : [catalog.follow(id), reportDeck(id)]
  for (const payload of [catalog.shareWith(id, 'public'), ...forFollowers, ...forReaders])
    expect(await forged(payload), payload).toEqual([])

  await person.forges(catalog.fork(id))
  ways.fork = (await person.acts(listDecks)).some((deck) => deck.name === name)
  expect(names(person.messages(), 'Realname')).toBe(false)
  return Object.keys(ways).filter((way) => ways[way])
}

test('for each visibility, who can reach a deck, and how', async () => {
  const { ana, people, newDeck, group } = await scene()
  const audiences = {
    private: 'private',
    link: 'link',
    group: group.id,
    workspace: 'workspace',
    public: 'public',
  } as const
  const reached: Record<string, Record<string, string[]>> = {}
  for (const [visibility, audience] of Object.entries(audiences)) {
    const deck = await newDeck(`${NAME} ${visibility}`)
    const { code } = await shares(ana, deck.id, audience)
    reached[visibility] = {}
    for (const [role, person] of Object.entries(people)) {
      const ways = await waysIn(person, deck, code)
      if (ways.length > 0) reached[visibility][role] = ways
    }
  }
  expect(reached).toEqual({
    private: {},
    link: { colleague: ONLY_BY_LINK, member: ONLY_BY_LINK, otherWorkspace: ONLY_BY_LINK },
    group: { member: ALL },
    workspace: { colleague: ALL },
    public: { colleague: ALL, member: ALL, otherWorkspace: ALL },
  })
}, 120_000)

test('a way in closes when the link is replaced, the member leaves, or the deck or its author is stopped', async () => {
  const { world, ana, people, newDeck, group } = await scene()
  const [deck, member, stranger] = [await newDeck(), people.member, world.person('Dee', { on: 'telegram' })]
  const canOpen = async (person: Learner) => !isRefusal(await person.acts((actor) => loadListing(actor, deck.id)))
  const canFind = async (person: Learner) =>
    (await person.acts((actor) => searchCatalog(actor, { text: 'herons' }))).length > 0

  const { code } = await shares(ana, deck.id, 'link')
  await stranger.says(`/start deck_${code}`)
  expect(await canOpen(stranger)).toBe(true)
  await ana.says('/decks herons')
  await tapsInTurn(ana, 'Share', 'Replace the link')
  await stranger.says(`/start deck_${code}`)
  expect([stranger.sees(), await canOpen(stranger)]).toEqual([expect.stringContaining('doesn’t open a deck'), false])

  await shares(ana, deck.id, group.id)
  await member.says('/catalog herons')
  await tapsInTurn(member, NAME, 'Follow')
  await member.forges(exportDeckAs(deck.id, 'csv'))
  expect(member.messages().flatMap(({ attachments }) => attachments)).toHaveLength(1)
  await member.acts((actor) => leaveGroup(actor, group.id))
  expect([await canOpen(member), await member.acts(listDecks)]).toEqual([false, []])

  const { code: publicCode } = await shares(ana, deck.id, 'public')
  const [authorId, strangerId] = [await ana.id(), await stranger.id()]
  const suspend = (suspendedUntil: Date | null) =>
    world.db.updateTable('learners').set({ suspendedUntil }).where('id', '=', authorId).execute()
  const stops = {
    hidden: (isOn: boolean) => ana.acts((actor) => setDeckHidden(actor, deck.id, isOn)),
    switchedOff: (isOn: boolean) => ana.acts((actor) => switchPublicSharing(actor, !isOn)),
    suspended: (isOn: boolean) => suspend(isOn ? new Date('2030-01-01') : null),
    blocked: (isOn: boolean) =>
      isOn
        ? world.db.insertInto('blocks').values({ learnerId: authorId, blockedId: strangerId, shownAs: null }).execute()
        : world.db.deleteFrom('blocks').execute(),
  }
  for (const [name, stop] of Object.entries(stops)) {
    await stop(true)
    expect([await canFind(stranger), await canOpen(stranger)], name).toEqual([false, false])
    await stop(false)
    expect([await canFind(stranger), await canOpen(stranger)], name).toEqual([true, true])
  }

  await shares(ana, deck.id, 'link')
  await stranger.says(`/catalog ${publicCode}`)
  expect(await canOpen(stranger), 'the code that everyone knew is not the new link').toBe(false)
})

test('a copy cannot carry a deck out of its workspace, nor can its author undo a moderator', async () => {
  const { ana, people, newDeck } = await scene()
  const [deck, { colleague, member }] = [await newDeck(), people]
  await shares(ana, deck.id, 'workspace')
  await colleague.says('/catalog herons')
  await tapsInTurn(colleague, NAME, 'Make a copy', 'Yes, copy it', 'Share', 'Public')
  const assignable = await colleague.acts(async (actor) =>
    (await listDecks(actor)).map((deck) => mayShare(actor, deck)),
  )
  expect(assignable, 'nor can the copy be assigned to a group').toEqual([false])
  expect(colleague.lastToast()).toContain('can’t be passed on')

  await ana.acts((actor) => setDeckHidden(actor, deck.id, true))
  await ana.says('/decks herons')
  await tapsInTurn(ana, 'Share', 'Private', 'Public')
  expect(ana.lastToast()).toContain('A moderator has hidden this deck')

  const own = await member.hasDeck(['a - b'])
  await member.says('/help')
  await member.forges(catalog.shareWith(own.id, 'workspace'))
  expect(member.lastToast()).toContain('aren’t writing from a workspace')
})
