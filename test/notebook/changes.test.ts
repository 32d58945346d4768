import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/notebook/actions.ts'
import { enroll, listDecks } from '../../core/decks/decks.ts'
import { NOTEBOOK } from '../../core/flows/notebook.ts'
import { needsProgram } from '../needs.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { type Learner, PLATFORMS, startWorld } from '../world.ts'

async function taps(person: Learner, ...labels: string[]) {
  for (const label of labels) await person.taps(label)
}

const hasEspeak = needsProgram('espeak-ng') !== undefined
const picture = { name: 'dog.png', mimeType: 'image/png', bytes: createCanvas(40, 30).toBuffer('image/png') }
const noteCounts = async (person: Learner) => (await person.acts(listDecks)).map((deck) => deck.noteCount)

test.each(PLATFORMS)('on %s, notes are tagged, moved, given a picture and then met in a lesson', async (platform) => {
  const world = await startWorld({ on: [platform], env: { SPEECH: 'auto' } })
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.hasDeck([], { name: 'Pets', frontLanguage: 'de' })

  await ana.says('/decks German')
  await taps(ana, 'Notes', 'Select', '1', '2', 'Go on with 2', 'Add a tag')
  await ana.fills({ Tag: '*at_home*' })
  expect(ana.sees()).toContain('Tagged 2 notes')
  await taps(ana, 'Filter', 'By tag')
  await ana.fills({ Tag: '*AT_HOME*' })
  await taps(ana, 'Select', 'All 2', 'Go on', 'Move', 'Pets')
  expect(ana.sees()).toContain('Moved 2 notes')
  expect(await noteCounts(ana)).toEqual([4, 2])

  const files = () => ana.messages().flatMap((message) => message.attachments.map(({ name }) => name))
  await ana.says('/search hund')
  await taps(ana, '1', 'Picture or sound', 'Add to front')
  await ana.sends(picture)
  expect(ana.sees()).toContain('It’s on the front')
  expect(files()).toHaveLength(1)

  await ana.says('/learn Pets')
  await ana.taps('Start')
  expect(files().includes('word.mp3')).toBe(hasEspeak)
})

test('history survives a move, and holds, resets and deletions do what they say', async () => {
  const world = await startWorld({ env: { LIMIT_NOTES_PER_DECK: '6' } })
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.hasDeck([{ front: 'rot', back: 'red', tags: ['colour', 'easy'] }], { name: 'Other' })
  await ana.says('/review')
  await ana.grades('Easy')
  const memories = () => world.db.selectFrom('memories').selectAll().orderBy('noteId').execute()
  const before = await memories()
  const all = () => taps(ana, 'Select', 'All', 'Go on')

  await ana.says('/search')
  await all()
  await taps(ana, 'Move', 'Other')
  expect(ana.lastToast()).toContain('up to 6 notes')
  await ana.says('/search')
  await taps(ana, '1', 'Organise', 'Move', 'Other')
  expect(ana.sees()).toMatch(/Moved 1 note.*Learning.*Other/s)
  expect([await memories(), await noteCounts(ana)]).toEqual([before, [5, 2]])

  await ana.taps('Back')
  await all()
  await ana.taps('Remove a tag')
  await ana.fills({ Tag: 'colour' })
  expect(ana.sees()).toMatch(/tag off 1 note\.\n6 notes needed no change/)
  await all()
  await ana.taps('Star')
  expect(ana.sees().match(/⭐/g)).toHaveLength(7)
  await all()
  await taps(ana, 'Postpone', 'In 7 days')
  expect(ana.sees()).toContain('cat · 💤 in 7 days')
  await all()
  await ana.taps('Learned')
  expect(ana.sees().match(/🟢 Learned/g)).toHaveLength(7)
  await all()
  await ana.taps('Resume')
  expect(await memories()).toMatchObject([{ hold: null, stability: before[0]?.stability }])
  await all()
  await ana.taps('Reset')
  expect(await memories()).toHaveLength(1)
  await ana.taps('Yes, reset')
  expect(await memories()).toEqual([])

  await taps(ana, 'Select', 'All', '✓ 2', 'Go on with 6', 'Delete')
  expect(await noteCounts(ana)).toEqual([5, 2])
  await ana.taps('Yes, delete')
  expect(ana.sees()).toMatch(/Deleted 6 notes.*1\. ⭐ die Katze/s)
  expect(await noteCounts(ana)).toEqual([1, 0])
})

test('a stale or forged button changes nothing', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const deck = await ana.hasDeck(ANIMALS)
  const own = await ben.hasDeck([], { name: 'Mine' })
  async function offeredDeletion(words: string) {
    await ana.says(`/search ${words}`)
    await taps(ana, 'Select', 'All', 'Go on', 'Delete')
    return ana.latest()
  }

  const old = await offeredDeletion('der')
  const recent = await offeredDeletion('die')
  await ana.taps('Yes, delete', old)
  expect(ana.lastToast()).toContain('selection has changed')
  await ana.hasDeck(['die Kuh - cow'])
  await ana.taps('Yes, delete', recent)

  await ben.says('/search')
  for (const id of deck.noteIds.slice(0, 1)) {
    const owners = [actions.remove(id, 0), actions.move(id, 0, own.id), actions.awaitMedia(id, 0, 'front')]
    const readers = [actions.openNote(id, 0), actions.star(id, 0, 1), actions.hold(id, 0, 'learned')]
    for (const payload of [...owners, ...readers, actions.filterDeck(deck.id)]) await ben.forges(payload)
    expect(ben.user.toasts()).toEqual(Array(7).fill('That’s no longer there, or it isn’t yours.'))
    await ben.acts((actor) => enroll(actor, deck.id))
    for (const payload of owners) await ben.forges(payload)
    expect(ben.lastToast()).toContain('Only the deck’s owner')
  }
  expect([await noteCounts(ana), await noteCounts(ben)]).toEqual([
    [6, 1],
    [0, 6],
  ])
  expect(await world.db.selectFrom('marks').selectAll().execute()).toEqual([])

  await ana.hasDeck(numberedWords(NOTEBOOK.maxAtOnce))
  await ana.says('/search')
  await taps(ana, 'Select', 'All', 'Go on')
  expect(ana.lastToast()).toContain('up to 5,000 notes at once')
})

test('a side may be a picture alone, but not nothing; other files are refused', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(['der Hund - dog'])
  await ana.says('/search')
  await taps(ana, '1', 'Picture or sound', 'Add to front')
  await ana.sends({ name: 'dog.png', bytes: Buffer.from('no picture') })
  expect(ana.sees()).toContain('A card can’t show that file')
  await ana.taps('Send another')
  await ana.sends(picture)
  async function setFront(Front: string) {
    await ana.taps('Edit')
    expect(ana.sees()).toContain('Der {{c1::Hund}} bellt')
    await ana.fills({ Front })
    await ana.taps('Picture or sound')
    await ana.taps('✕ 🖼 Front')
  }
  await setFront('')
  expect(ana.lastToast()).toContain('needs a front and a back')
  await ana.taps('Back')
  await setFront('der Hund')
  expect(ana.sees()).toContain('Taken off')

  await ana.taps('Add to back')
  await ana.says('/help')
  await ana.sends({ name: 'words.txt', bytes: Buffer.from('rot - red\nblau - blue') })
  expect(await world.db.selectFrom('outbox').select('id').where('kind', '=', 'attach-media').execute()).toHaveLength(2)
  expect(await world.db.selectFrom('notes').select('details').execute()).toEqual([{ details: {} }])
})
