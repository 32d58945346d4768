import { expect, test } from 'vitest'
import { deleteNotes, editNote } from '../../core/decks/write-notes.ts'
import { changeTimeZone } from '../../core/flows/change-time-zone.ts'
import { forecastOf } from '../../core/scheduling/queues.ts'
import { onEachPlatform } from '../platforms/stories/scenes.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld, type World } from '../world.ts'

const ratings = async (world: World) =>
  (await world.db.selectFrom('reviews').select('rating').orderBy('id').execute()).map((row) => row.rating)

test('a card edited elsewhere is asked as it now stands, and "I was right" never lands on another card', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(['der Hund - god', ...ANIMALS.slice(1, 3)], { style: 'typed' })
  await ana.says('/review')
  await ana.acts((actor) => editNote(actor, noteIds[0], { back: 'dog' }))
  await ana.says('/review')
  await ana.says('dog')
  expect(ana.sees()).toContain('✅ der Hund — dog')

  await ana.says('kitten')
  await ana.acts((actor) => deleteNotes(actor, [noteIds[1]]))
  await ana.taps('I was right')
  expect(ana.sees()).toContain('das Pferd\n\nType your answer')
  expect(await ratings(world)).toEqual([3])
})

test('Start tapped twice keeps the lesson, and an open review leaves out what the lesson has covered', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(7))
  await ana.says('/review')
  await ana.says('/learn 5')
  const proposal = ana.latest()
  await ana.taps('Start the lesson')
  await ana.taps('I know this already')
  await ana.taps('Start the lesson', proposal)
  expect(ana.sees()).toContain('2/5')

  await ana.says('/review')
  expect(ana.sees()).toMatch(/1\/6.*Wort 2$/s)
  await ana.says('/learn')
  await ana.taps('Start the lesson')
  expect(ana.sees()).toContain('1/6\nStep 1')
})

test('a sibling waits a day in weak words, in a test and after a move west, and is promised for tomorrow', async () => {
  const world = await startWorld({ at: '2026-03-03T05:00:00Z' })
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 1), { directions: 'both' })
  for (const days of [1, 30]) {
    await ana.says('/review')
    await ana.grades('Hard')
    await world.db
      .updateTable('memories')
      .set({ phase: 'review', dueAt: new Date('2026-03-20') })
      .execute()
    await world.passes({ days })
  }
  await ana.says('/review weak')
  expect(ana.sees()).toContain('1/1')
  await ana.grades('Easy')

  await ana.acts((actor) => changeTimeZone(actor, 'America/Los_Angeles'))
  await ana.says('/review')
  expect(ana.sees()).toMatch(/Nothing to review right now\nYour next cards are due in 6 h/)
  await ana.says('/review test')
  await ana.says('dog')
  expect(await ratings(world)).toEqual([2, 2, 4])
  await ana.says('/review test')
  await ana.says('/cancel')
  expect(ana.sees()).toContain('Round stopped')
})

test('a tag is found in any case, and an argument that makes no sense is refused for its real reason', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck([{ front: 'Brot', back: 'bread', tags: ['Food'] }, ...ANIMALS], { name: 'Top 100' })
  const replies = {
    '/review #food': '1 card,',
    '/learn #FOOD': '1 new word',
    '/review #drink': 'None of your notes has the tag “#drink”',
    '/review 0': 'from 1 to 9,999',
    '/review -5m': 'from 1 to 9,999',
    '/review 99999999999999999999': 'from 1 to 9,999',
    '/learn -5': 'from 5 to 100',
    '/play #food': 'not a tag',
    '/review top 100': '7 cards',
  }
  for (const [command, reply] of Object.entries(replies)) {
    await ana.says(command)
    expect(ana.sees(), command).toContain(reply)
  }
  for (const payload of ['d.list:0:\0', 'd.list:0:no tag', 's.zone!:settings:\0']) await ana.forges(payload)
  expect(ana.user.toasts().filter((toast) => toast.includes('no longer there'))).toHaveLength(3)
})

test('a language tag may have a private part, and a form left for hours no longer takes what is typed', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/decks German')
  await ana.taps('Options')
  await ana.taps('Languages')
  await ana.fills({ 'Language of the front': 'de-x-bairisch' })
  expect(ana.sees()).toContain('Front: German')

  await ana.taps('Options')
  await ana.taps('Rename')
  await world.passes({ hours: 3 })
  await ana.says('der Igel - hedgehog')
  const decks = await world.db.selectFrom('decks').select('name').execute()
  expect(decks.map(({ name }) => name)).not.toContain('der Igel - hedgehog')
})

test('pictures under one caption are different questions, and a passage is no wrong option for a word', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const notes = ['dog', 'cat', 'horse', 'bird'].map((back, at) => ({
    front: 'What is this?',
    back,
    frontMedia: [{ kind: 'picture' as const, hash: String(at).repeat(64) }],
  }))
  await ana.hasDeck(notes, { name: 'Chosen', style: 'choice' })
  await ana.hasDeck(notes, { name: 'Typed', style: 'typed' })
  await ana.says('/review Chosen')
  expect(ana.buttons().slice(0, 4).sort()).toEqual(['bird', 'cat', 'dog', 'horse'])
  await ana.says('/review Typed')
  await ana.says('cat')
  expect(ana.sees()).toContain('❌ What is this? — dog')

  await ana.hasDeck([...ANIMALS.slice(0, 3), `lang - ${'long '.repeat(700)}`], { name: 'Uneven', style: 'choice' })
  await ana.says('/review Uneven')
  expect(ana.canTap('Show answer')).toBe(true)
})

test('weak words are drilled on every platform, and another round keeps to the deck', () =>
  onEachPlatform(async ({ person }) => {
    const ana = person('Ana')
    await ana.hasDeck(['rot - red'], { name: 'Colours' })
    await ana.hasDeck(ANIMALS.slice(0, 1))
    await ana.says('/review')
    await ana.grades('Hard', 'Hard')
    await ana.says('/review weak German')
    await ana.grades('Good')
    expect(ana.sees()).toContain('Weak words, drilled')
    await ana.taps('Another round')
    expect(ana.sees()).toMatch(/1\/1.*der Hund$/s)
  }))

test('with a typed question open, a pair is still a new card, and a typed leech can still be rewritten', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS.slice(0, 1), { style: 'typed' })
  await ana.says('/review')
  await ana.says('Igel - hedgehog')
  expect(ana.sees()).toContain('hedgehog')
  expect(await world.db.selectFrom('reviews').selectAll().execute()).toEqual([])

  await ana.says('/review')
  await ana.says('dog')
  await ana.says('/decks')
  expect(ana.sees()).toContain('1 due today')
  await world.db.updateTable('memories').set({ phase: 'review', lapses: 7 }).execute()
  await world.passes({ days: 30 })
  await ana.says('/review German')
  await ana.says('cat')
  expect(ana.buttons()).toEqual(expect.arrayContaining(['Rewrite it', 'I was right']))
})

test('a button under an older form’s question does not answer a newer form', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { id } = await ana.hasDeck(ANIMALS, { description: 'Pets', frontLanguage: 'de' })
  await ana.says('/start')
  await ana.forges(`?d.languages:${id}`)
  const older = ana.latest()
  await ana.forges(`?d.about:${id}`)
  await ana.taps('Clear it', older)
  expect(await world.db.selectFrom('decks').select('description').execute()).toEqual([{ description: 'Pets' }])
})

test('a card that falls due in the last minutes of a day is forecast for that day', async () => {
  const world = await startWorld({ at: '2026-03-02T03:40:00Z' })
  const ana = world.person('Ana', { timeZone: 'UTC' })
  await ana.hasDeck(ANIMALS.slice(0, 2))
  await ana.says('/review')
  await ana.grades('Good')
  await world.passes({ minutes: 15 })
  await ana.grades('Good')
  expect((await ana.acts((actor) => forecastOf(actor, 3))).counts).toEqual([1, 1, 0])
})
