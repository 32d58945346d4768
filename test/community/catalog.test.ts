import { expect, test } from 'vitest'
import { fork, rate, setFilter } from '../../bots/dialog/features/catalog/actions.ts'
import { catalogData } from '../../core/catalog/learner-data.ts'
import { rateDeck } from '../../core/catalog/popularity.ts'
import { followDeck } from '../../core/catalog/take.ts'
import { listDecks, removeDeck, updateDeck } from '../../core/decks/decks.ts'
import { setMarks } from '../../core/decks/marks.ts'
import { editNote } from '../../core/decks/write-notes.ts'
import { eraseLearner } from '../../core/flows/erase-learner.ts'
import { addTerm } from '../../core/learners/blocked-terms.ts'
import { setNickname } from '../../core/learners/nickname.ts'
import { codeFor } from '../learners/linking.ts'
import { saveNotes } from '../setup/notes.ts'
import { PLATFORMS, startWorld } from '../world.ts'
import { shares, tapsInTurn, WITH_OPERATOR } from './catalog-scene.ts'

const BIRDS = ['reiger - heron', 'uil - owl', 'mus - sparrow']
const FACTS = { name: 'Vogels à Gent', description: 'Birds of the canals', frontLanguage: 'nl-BE', backLanguage: 'en' }

async function publicDeck() {
  const world = await startWorld({ env: WITH_OPERATOR })
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const deck = await ana.hasDeck(BIRDS, FACTS)
  await ana.acts((actor) => setNickname(actor, 'Birder'))
  const { code } = await shares(ana, deck.id, 'public')
  const rows = (table: 'memories' | 'enrollments' | 'rounds' | 'deckRatings' | 'authorFollows' | 'listings') =>
    world.db.selectFrom(table).selectAll().execute()
  return { world, ana, ben, deck, code, rows }
}

test.each(PLATFORMS)(
  'on %s, a newcomer is on a card in two taps, and a deck is shared, tried, followed and rated',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const [ana, ben] = [world.person('Ana'), world.person('Ben')]
    await ana.says('/start')
    expect(ana.sees()).toMatch(/Send me a PDF.*add Hund - dog.*What would you like to learn/s)
    await tapsInTurn(ana, 'German', 'German A1')
    expect([ana.sees(), ana.canTap('Show answer')]).toEqual([expect.stringContaining('hallo'), true])

    await ana.hasDeck(BIRDS, FACTS)
    await ana.says('/decks vogels')
    await tapsInTurn(ana, 'Share', 'Nickname')
    expect(ana.canTap('Public'), 'with no operator').toBe(false)
    await ana.fills({ Nickname: 'Birder' })
    await ana.taps('By link')
    const [, link] = /start=(deck_\w+)/.exec(ana.sees()) ?? []
    const [, code] = /catalog (\w{10})/.exec(ana.sees()) ?? []
    expect(link).toBe(['telegram', 'web'].includes(platform) ? `deck_${code}` : undefined)

    await ben.says(link ? `/start ${link}` : `/catalog ${code?.toLowerCase()}`)
    expect(ben.sees()).toMatch(/Vogels à Gent\nBy Birder\nBirds of the canals.*3 notes\nNo learners yet.*uil — owl/s)
    await tapsInTurn(ben, 'Try it', 'Show answer')
    expect(ben.sees()).toMatch(/1\/3.*reiger.*heron/s)
    await tapsInTurn(ben, 'Next', 'Show answer', 'Next', 'Show answer', 'Next')
    expect(ben.sees()).toContain('nothing was scheduled')
    const memories = await world.db.selectFrom('memories').selectAll().execute()
    expect([await ben.acts(listDecks), memories]).toEqual([[], []])

    await tapsInTurn(ben, 'Follow', 'Review')
    await ben.grades('Good')
    await ben.says('/decks vogels')
    await tapsInTurn(ben, 'Deck’s page', '4 ★')
    expect(ben.sees()).toMatch(/1 learner · ★ 4\.0 \(1\).*You gave it 4 ★/s)
    await ana.says('/decks vogels')
    await ana.taps('Share')
    expect(ana.sees()).toContain('1 learner · 1 studied it in the last 7 days\n★ 4.0 (1) · 0 copies')
  },
)

test('search and each filter narrow the catalogue, and the most followed come first', async () => {
  const { ana, ben, deck } = await publicDeck()
  await ana.says('/decks vogels')
  await tapsInTurn(ana, 'Share', 'Level and topic', 'B1', 'Everyday')
  await ben.acts((actor) => followDeck(actor, deck.id))
  const names = () => ben.buttons().flatMap((label) => /^\d+\. (.*)/.exec(label)?.[1] ?? [])

  for (const text of ['A GENT canals', 'birder', 'dutch']) {
    await ben.says(`/catalog ${text}`)
    expect(names()[0], text).toBe(FACTS.name)
  }
  await ben.says("/catalog 100%_'")
  expect(ben.sees()).toContain('No deck fits')
  await ben.says(`/catalog ${'long '.repeat(30)}`)
  expect(ben.sees()).toContain('up to 100 characters')

  const filtered = async (...labels: string[]) => {
    await ben.says('/catalog')
    await tapsInTurn(ben, 'Filters', ...labels)
    return names()
  }
  expect(await filtered('Level', 'B1')).toEqual([FACTS.name, 'German B1: work and society'])
  expect(await filtered('Popularity', 'At least 1 learner')).toEqual([FACTS.name])
  expect(await filtered('Topic', 'Work')).toEqual(['Workplace English'])
  expect(await filtered('Size', '200 notes or more')).toEqual([
    'German A1: first words',
    'German A2: daily life',
    'German B1: work and society',
  ])
  expect(await filtered('Language', 'German', 'Filters', 'Topic', 'Travel')).toEqual(['Travel · German'])
  await tapsInTurn(ben, 'Language', 'Another language or pair')
  await ben.fills({ 'Language of the front': 'Italian', 'Language of the back': 'Vietnamese' })
  expect(names()).toEqual(['Du lịch · Tiếng Italy'])
  await ben.forges(setFilter('topic', 'nonsense'))
  expect(ben.lastToast()).toContain('no longer there')
  await tapsInTurn(ben, 'All decks', 'Search')
  await ben.fills({ 'What are you looking for?': 'german animals' })
  expect(names()).toEqual(['🐾 Animals & nature · German'])
})

test('a follower gets updates, rates once, and keeps their progress whatever becomes of the deck', async () => {
  const { world, ana, ben, deck, code, rows } = await publicDeck()
  await ben.says(`/catalog ${code}`)
  expect(ben.canTap('Report')).toBe(true)
  await tapsInTurn(ben, 'Follow', 'Review')
  await ben.grades('Good')
  const progress = await rows('memories')
  for (const stars of [5, 1]) await ben.forges(rate(deck.id, stars))
  expect(await ana.acts((actor) => rateDeck(actor, deck.id, 5))).toMatchObject({ refused: 'cannot-rate' })
  expect(await rows('deckRatings')).toMatchObject([{ stars: 5 }])

  for (const id of deck.noteIds.slice(0, 1)) await ana.acts((actor) => editNote(actor, id, { back: 'grey heron' }))
  await ana.acts((actor) => saveNotes(actor, deck.id, [{ front: 'zwaan', back: 'swan' }]))
  const fates = [
    () => shares(ana, deck.id, 'private'),
    () => ana.acts((actor) => removeDeck(actor, deck.id)),
    () => ana.acts(eraseLearner),
  ]
  for (const fate of fates) {
    await fate()
    await world.passes({ days: 31 })
    await ben.says('/decks vogels')
    await ben.taps('Deck’s page')
    expect(ben.sees()).toMatch(/4 notes.*reiger — grey heron.*You keep your progress/s)
    expect(await rows('memories')).toEqual(progress)
  }
  expect([ben.sees().includes('Birder'), await rows('listings')]).toEqual([false, []])
})

test('a copy keeps the learner’s progress and wording, and then goes its own way', async () => {
  const { world, ana, ben, deck, code, rows } = await publicDeck()
  await ben.says(`/catalog ${code}`)
  await tapsInTurn(ben, 'Follow', 'Review')
  await ben.grades('Easy')
  await ben.acts((actor) => setMarks(actor, deck.noteIds.slice(1, 2), { back: 'tawny owl', starred: true }))
  const [before] = await rows('memories')
  await ben.says(`/catalog ${code}`)
  await tapsInTurn(ben, 'Make a copy', 'Yes, copy it')
  await ben.forges(fork(deck.id))
  expect(ben.lastToast()).toContain('already have a copy')
  await ana.acts((actor) => saveNotes(actor, deck.id, [{ front: 'zwaan', back: 'swan' }]))

  expect(await ben.acts(listDecks)).toMatchObject([{ ...FACTS, ownerId: await ben.id(), noteCount: 3 }])
  const copies = await world.db
    .selectFrom('notes')
    .leftJoin('marks', 'marks.noteId', 'notes.id')
    .select(['id', 'notes.back', 'starred'])
    .where('deckId', '<>', deck.id)
    .orderBy('id')
    .execute()
  expect(copies).toMatchObject([{ back: 'heron' }, { back: 'tawny owl', starred: true }, { back: 'sparrow' }])
  expect(await rows('memories')).toContainEqual({ ...before, noteId: copies[0]?.id })
})

test('an author’s followers hear once of each deck that they could find, and follow them through a merge', async () => {
  const { world, ana, ben, code, rows } = await publicDeck()
  await world.untilIdle()
  await ben.says(`/catalog ${code}`)
  await tapsInTurn(ben, 'Author', 'Follow author')
  expect(ben.sees()).toMatch(/^Birder\nYou follow this author.*Vogels/s)
  const fish = await ana.hasDeck(['vis - fish'], { name: 'Vissen' })
  const hears = async (audience: 'link' | 'public') => {
    await shares(ana, fish.id, audience)
    await world.untilIdle()
    await ben.says('/help')
    return ben.sees().includes('Birder has shared a new deck, “Vissen”')
  }
  expect([await hears('link'), await hears('public'), await hears('link'), await hears('public')]).toEqual([
    false,
    true,
    false,
    false,
  ])

  await ben.acts((actor) => followDeck(actor, fish.id))
  await ben.acts((actor) => rateDeck(actor, fish.id, 5))
  const twin = world.person('Twin')
  await ben.says(`/link ${await codeFor(twin)}`)
  await twin.taps('Yes, link them')
  expect(await twin.acts(catalogData.export)).toMatchObject({
    authorsFollowed: [{ nickname: 'Birder' }],
    deckRatings: [{ deckId: fish.id, stars: 5 }],
  })
  await twin.says(`/link ${await codeFor(ana)}`)
  await ana.taps('Yes, link them')
  expect([await rows('authorFollows'), await rows('deckRatings')], 'nobody follows or rates themselves').toEqual([
    [],
    [],
  ])
})

test('a blocked term keeps a deck out of public, whether it is there at first or edited in later', async () => {
  const { world, ana, deck, rows } = await publicDeck()
  await ana.acts((actor) => addTerm(actor, 'casino'))
  expect(await ana.acts((actor) => setNickname(actor, 'Casino Joe'))).toMatchObject({ refused: 'blocked-term' })
  expect(await ana.acts((actor) => setNickname(actor, 'joe.example/x'))).toMatchObject({ refused: 'nickname-shape' })

  const edits = [
    (text: string) => ana.acts((actor) => updateDeck(actor, deck.id, { description: text })),
    async (text: string) => {
      for (const id of deck.noteIds.slice(0, 1)) await ana.acts((actor) => editNote(actor, id, { tags: [text] }))
    },
  ]
  for (const edit of edits) {
    await edit('casino')
    await world.passes({ minutes: 1 })
    expect(await rows('listings')).toMatchObject([{ visibility: 'private' }])
    await ana.says('/decks vogels')
    expect(ana.sees()).toContain('is private now')
    await tapsInTurn(ana, 'Share', 'Public')
    expect(ana.lastToast()).toContain('casino')
    await edit('canal')
    await ana.taps('Public')
    await world.passes({ minutes: 1 })
    expect(await rows('listings')).toMatchObject([{ visibility: 'public' }])
  }
})
