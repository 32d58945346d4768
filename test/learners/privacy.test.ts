import { createHash, randomBytes } from 'node:crypto'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { enroll, listDecks, removeDeck } from '../../core/decks/decks.ts'
import { storeMedia } from '../../core/decks/media-store.ts'
import { deleteNotes } from '../../core/decks/write-notes.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { link, tablesHolding } from './linking.ts'

async function noteWithSound(person: Learner, front: string, bytes = Buffer.from(front)) {
  const ref = { hash: createHash('sha256').update(bytes).digest('hex'), kind: 'audio' } as const
  await person.acts((actor) => storeMedia(actor, [{ ...ref, mimeType: 'audio/mpeg', bytes }]))
  return { front, back: 'back', backMedia: [ref] }
}

async function storedSounds({ db }: World) {
  return (await db.selectFrom('media').select('bytes').execute()).map(({ bytes }) => strFromU8(bytes)).sort()
}

async function erases(person: Learner) {
  await person.says('/privacy')
  await person.taps('Delete my account')
  await person.taps('Delete for good')
}

test('the data arrives in private, in zips that a chat takes, with nothing of anyone else’s', async () => {
  const world = await startWorld({ on: ['discord'] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ben.hasDeck([await noteWithSound(ben, 'Bens Wort')])
  const sound = randomBytes(10_500_000)
  await ana.hasDeck([...ANIMALS, await noteWithSound(ana, 'lang', sound)])
  const inClub = ana.in(world.rig().group('Club', [ana.user]))
  await inClub.says('/review')
  await inClub.grades('Good')
  await inClub.says('/privacy')
  const offer = inClub.latest()
  await inClub.taps('Send me my data')

  expect(inClub.messages().flatMap((message) => message.attachments)).toEqual([])
  const zips = ana.messages().flatMap((message) => message.attachments)
  expect(zips.map(({ name }) => name).sort()).toEqual([1, 2, 3].map((part) => `deckhand-data-${part}-of-3.zip`))
  expect(Math.max(...zips.map(({ bytes }) => bytes.length))).toBeLessThanOrEqual(10_000_000)
  const files: Record<string, Uint8Array> = Object.assign({}, ...zips.map(({ bytes }) => unzipSync(bytes)))
  const read = (name: string) => JSON.parse(strFromU8(files[name] ?? new Uint8Array()))
  expect(read('accounts.json')).toMatchObject([{ platform: 'discord', name: 'Ana' }])
  expect(read('notes.json')).toHaveLength(7)
  expect(read('history.json')).toMatchObject([{ change: 'review', rating: 3 }])
  const names = Object.keys(files).sort()
  expect(JSON.stringify(names.filter((name) => name.endsWith('.json')).map(read))).not.toContain('Ben')
  const pieces = names.filter((name) => name.startsWith('media/')).flatMap((name) => files[name] ?? [])
  expect(Buffer.concat(pieces).equals(sound)).toBe(true)

  await inClub.forges(offer.buttons[0]?.payload ?? '')
  expect(ana.lastToast()).toContain('once every 10 minutes')
  await world.passes({ hours: 25 })
  expect(await world.db.selectFrom('dataArchives').select('id').execute()).toEqual([])
})

test('deleting clears every linked account, and takes nothing from a follower', async () => {
  const world = await startWorld({ on: ['web', 'telegram'] })
  const [ana, ben] = [world.person('Zenobia'), world.person('Ben')]
  const onPhone = world.person('Zenobia', { on: 'telegram' })
  const room = world.rig().group('Room', [ana.user])
  const common = await noteWithSound(ana, 'common')
  await ana.hasDeck(['Zenobia’s diary - secret', await noteWithSound(ana, 'private'), common], { name: 'Zenobia' })
  await ben.hasDeck([common], { name: 'Mine' })
  const shared = await ana.hasDeck(['Zenobia’s slip - oops', 'der Hund - dog', await noteWithSound(ana, 'followed')])
  await ben.acts((actor) => enroll(actor, shared.id))
  await ben.says('/review German')
  await ben.grades('Easy', 'Easy')
  await ben.says('/cancel')
  await ana.acts((actor) => deleteNotes(actor, shared.noteIds.slice(0, 1)))
  await link(ana, onPhone)
  await ana.in(room).says('/review')
  await ana.says('/privacy')
  await ana.taps('Send me my data')

  await ana.says('/privacy')
  await ana.taps('Delete my account')
  expect(ana.sees()).toContain('all your linked accounts (2)')
  const confirmation = ana.latest().buttons[0]?.payload ?? ''
  await ben.forges(confirmation)
  await world.passes({ minutes: 11 })
  await ana.taps('Delete for good')
  expect(await world.db.selectFrom('learners').select('id').execute()).toHaveLength(2)
  await ana.taps('Delete for good')

  expect(ana.messages().map(({ text }) => text)).toEqual([expect.stringContaining('Your account is deleted')])
  // Ben's own round still quotes the card that he was asked.
  expect(await tablesHolding(world, 'Zenobia')).toEqual(['rounds'])
  expect(await world.db.selectFrom('rounds').select('learnerId').execute()).toEqual([{ learnerId: await ben.id() }])
  expect(await world.db.selectFrom('webFiles').select('hash').where('mimeType', 'like', 'app%').execute()).toEqual([])
  expect(await storedSounds(world)).toEqual(['common', 'followed'])
  expect(await ben.acts(listDecks)).toMatchObject([{ name: 'Mine' }, { name: 'German', ownerId: null, noteCount: 2 }])
  expect(await world.db.selectFrom('reviews').select('id').execute()).toHaveLength(2)
  await onPhone.says('/start')
  expect(onPhone.sees()).toContain('I’m Deckhand')
})

test('a suspended learner can delete their data, but not the suspension', async () => {
  const world = await startWorld()
  const ana = world.person('Zenobia')
  await ana.hasDeck(ANIMALS)
  await world.db
    .updateTable('learners')
    .set({ suspendedUntil: new Date('2027-01-01') })
    .execute()
  await erases(ana)
  expect([await tablesHolding(world, 'Zenobia'), await tablesHolding(world, 'Hund')]).toEqual([[], []])
  await ana.says('/review')
  expect(ana.sees()).toContain('suspended')
  expect(await ana.acts(async ({ learner }) => learner.name)).toBe('Zenobia')
})

test('deleted cards and their media are wiped after 30 days, unless someone follows the deck', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const kept = await ana.hasDeck([
    'studied - once',
    await noteWithSound(ana, 'dropped'),
    await noteWithSound(ana, 'kept'),
  ])
  await ana.says('/review')
  await ana.grades('Easy')
  const lonely = await ana.hasDeck([await noteWithSound(ana, 'lonely')], { name: 'Lonely' })
  const followed = await ana.hasDeck([await noteWithSound(ana, 'followed')], { name: 'Followed' })
  await ben.acts((actor) => enroll(actor, followed.id))
  await ana.acts((actor) => deleteNotes(actor, kept.noteIds.slice(0, 2)))
  for (const { id } of [lonely, followed]) await ana.acts((actor) => removeDeck(actor, id))

  await world.passes({ days: 29 })
  expect(await storedSounds(world)).toHaveLength(4)
  await world.passes({ days: 2 })
  expect(await storedSounds(world)).toEqual(['followed', 'kept'])
  const notes = await world.db.selectFrom('notes').select('front').orderBy('id').execute()
  expect(notes.map(({ front }) => front)).toEqual(['', 'kept', 'followed'])
  expect(await tablesHolding(world, 'Lonely')).toEqual([])
  expect(await world.db.selectFrom('reviews').select('id').execute()).toHaveLength(1)
})
