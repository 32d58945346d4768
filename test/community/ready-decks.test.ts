import { expect, test } from 'vitest'
import { gapsOf, isGrammar } from '../../core/decks/cards.ts'
import { listDecks } from '../../core/decks/decks.ts'
import { findReadyDeck, readyDecksFor, readyLanguages } from '../../core/decks/ready/list.ts'
import { storeReadyDeck } from '../../core/decks/ready/store.ts'
import { writtenSources } from '../../core/decks/ready/written.ts'
import { checkNote } from '../../core/decks/write-notes.ts'
import { DEFAULT_LIMITS } from '../../core/limits.ts'
import { disputedNouns } from '../../scripts/check-german-decks.ts'
import { startWorld } from '../world.ts'
import { tapsInTurn } from './catalog-scene.ts'

function ready(origin: string) {
  const deck = findReadyDeck(origin)
  if (!deck) throw new Error(`There is no ${origin}`)
  return deck
}

const notesOf = (origin: string) => ready(origin).notes.map(({ note }) => note)

test('every written deck is whole in each of its languages, and says who wrote it', () => {
  for (const { key, fronts, backs, notes, describe } of writtenSources()) {
    for (const [front, back] of fronts.flatMap((front) => backs.map((back) => [front, back] as const))) {
      if (front === back && fronts.length > 1) continue
      const all = notes(front, back)
      expect(all.filter(({ note }) => !note.back || checkNote(note, DEFAULT_LIMITS))).toEqual([])
      expect(new Set(all.map(({ sourceId }) => sourceId)).size, key).toBe(all.length)
      expect(new Set(all.map(({ note }) => note.front)).size, key).toBe(all.length)
      expect(describe(front, back).description).toMatch(/model|modèle|модел|mô hình/i)
    }
  }
  expect(notesOf('german-grammar_de_ru').filter((note) => !isGrammar(note) || gapsOf(note).length !== 3)).toEqual([])
})

test('each German level has 300 words of its own, and a dictionary bears out their genders and plurals', () => {
  const levels = [notesOf('german-a1_de_en'), notesOf('german-a2_de_ru'), notesOf('german-b1_de_en')]
  for (const level of levels) expect(level.length).toBeGreaterThanOrEqual(300)
  const all = levels.flat()
  expect(new Set(all.map((note) => note.front)).size).toBe(all.length)
  expect(all.filter((note) => !note.example || !note.partOfSpeech)).toEqual([])
  expect(all.filter((note) => /^(der|die|das) /.test(note.front) && !note.article)).toEqual([])

  // The dictionary keeps one entry for a spelling, which for the first nine is another word's. It is wrong on Fieber.
  expect(disputedNouns(all)).toEqual({
    'der Tag': 'das',
    'der Junge': 'das',
    'der Stift': 'das',
    'der Regen': 'das',
    'der Husten': 'das',
    'der Rücken': 'das',
    'der Schaden': 'das',
    'die Steuer': 'das',
    'die Wunde': 'das',
    'das Fieber': 'der',
    'der Mittwoch': 'no plural',
    'der Pass': 'no plural',
    'das Schloss': 'no plural',
    'der Einfluss': 'no plural',
    'die Umgebung': 'no plural',
    'die Impfung': 'not listed',
    'die Sehenswürdigkeit': 'not listed',
  })
  expect(disputedNouns([{ front: 'der Hund', back: 'dog', article: 'der', plural: 'die Hünde' }])).toEqual({
    'der Hund': 'die Hunde',
  })
})

test('every language has eight picture themes, with their credit', () => {
  const languages = readyLanguages()
  expect(languages).toHaveLength(26)
  for (const [at, front] of languages.entries()) {
    const back = languages.at(at - 1) ?? ''
    const decks = readyDecksFor(front, back).filter((deck) => deck.topic === 'pictures')
    expect(decks.map((deck) => deck.backLanguage)).toEqual(Array(8).fill(back))
    for (const { notes, name, description } of decks) {
      expect(notes.length, name).toBeGreaterThanOrEqual(25)
      expect(`${name} ${description}`).toMatch(/^(?!.*undefined).*Unicode CLDR.*Unicode License/)
    }
  }
  expect(notesOf('animals_ja_ru')[0]).toEqual({ front: 'イヌ', back: expect.stringMatching(/^🐕.? собака$/u) })
  expect(['food_de_de', 'food_de_xx', 'travel_de_en_x', ''].map(findReadyDeck)).toEqual(Array(4).fill(undefined))
})

test('backs are in the newcomer’s language, and a pair is stored once, when it is first taken', async () => {
  const world = await startWorld()
  const stored = () => world.db.selectFrom('decks').select(['origin', 'ownerId']).orderBy('id').execute()
  const [ola, piet] = [world.person('Ola', { locale: 'pl' }), world.person('Piet', { locale: 'pl' })]
  await ola.says('/catalog food_th_pl')
  await tapsInTurn(ola, 'Try it', 'Show answer')
  expect([ola.sees(), await stored()]).toEqual([expect.stringContaining('chleb'), []])
  for (const person of [ola, piet]) {
    await person.says('/start')
    await tapsInTurn(person, 'Another language', 'Thai', 'Show answer')
    expect(person.sees()).toContain('🍞 chleb')
  }
  expect(await stored()).toEqual([{ origin: 'food_th_pl', ownerId: null }])

  for (const [locale, origin] of Object.entries({ ru: 'german-a1_de_ru', de: 'travel_en_de', sw: 'german-a1_de_en' })) {
    const person = world.person(locale, { locale })
    await person.says('/start')
    await person.forges('starter')
    expect(await person.acts(listDecks)).toMatchObject([{ origin }])
  }
})

test('a later release corrects a ready deck in place', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const current = ready('german-a1_de_en')
  const notes = [
    { sourceId: '1', note: { front: 'halo', back: 'hello' } },
    { sourceId: 'dropped', note: { front: 'Quatsch', back: 'nonsense' } },
  ]
  await ana.acts((actor) => storeReadyDeck(actor, { ...current, name: 'Old name', notes }))
  await ana.says('/start')
  await tapsInTurn(ana, 'German', 'German A1')
  await ana.grades('Good')
  const memories = () => world.db.selectFrom('memories').selectAll().execute()
  const before = await memories()

  await world.passes({ hours: 2 })
  expect(await ana.acts(listDecks)).toMatchObject([{ name: current.name, noteCount: current.notes.length }])
  const live = await world.db.selectFrom('notes').select(['id', 'front']).where('deletedAt', 'is', null).execute()
  expect(live.map(({ front }) => front).sort()).toEqual(current.notes.map(({ note }) => note.front).sort())
  expect(live).toContainEqual({ id: before[0]?.noteId, front: 'hallo' })
  expect(await memories()).toEqual(before)
})

test('the level is asked once a ready deck proves too easy, and once more when it is finished', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const deck = ready('german-a1_de_en')
  await ana.acts((actor) => storeReadyDeck(actor, deck))
  await ana.says('/start')
  await tapsInTurn(ana, 'German', 'German A1')
  await ana.grades('Easy')
  await ana.says('/cancel')
  expect(ana.sees()).not.toContain('your level')

  await ana.says('/review')
  await ana.grades(...Array(7).fill('Easy'))
  await ana.says('/cancel')
  expect(ana.sees()).toMatch(/looks easy for you.*What’s your level/s)
  const summary = ana.latest()
  await ana.taps('A2')
  expect(ana.sees()).toMatch(/German · A2.*German A2: daily life/s)
  await ana.forges(summary.buttons.find(({ label }) => label === 'B2')?.payload ?? '')
  expect(ana.sees()).toContain('There is no B2 deck for German yet')

  await ana.says('/review')
  await ana.grades('Easy')
  await ana.says('/cancel')
  expect(ana.sees()).not.toContain('your level')

  const { max } = await world.db
    .selectFrom('memories')
    .select((memory) => memory.fn.max('noteId').as('max'))
    .executeTakeFirstOrThrow()
  await world.db
    .deleteFrom('notes')
    .where((note) => note('id', '>', note.val((max + 1) as typeof max)))
    .execute()
  await ana.says('/review')
  await ana.grades('Good')
  expect(ana.sees()).toMatch(/You’ve met every card.*What’s your level/s)
})
