import { expect, test } from 'vitest'
import { enroll } from '../../core/decks/decks.ts'
import { setMarks } from '../../core/decks/marks.ts'
import { searchNotes } from '../../core/decks/search.ts'
import { changeMemories } from '../../core/scheduling/memories.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'

test('a search reads every field, blind to case and accents, and takes wildcards as text', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  await ben.hasDeck(['café secret - not for Ana'])
  await ana.hasDeck([
    { front: 'le thé', back: 'tea', remark: 'pas du café' },
    { front: 'la tasse', back: 'cup', example: `${'très '.repeat(30)}peu de {{c1::café}}` },
    { front: 'le bar', back: 'a CAFE' },
    { front: 'le Café', back: 'coffee', example: 'Un café !' },
    { front: 'le sucre', back: 'sugar', tags: ['café', 'food'] },
    '図書館 - library',
    '학교 - school',
    'die Straße - street',
    '100% - all',
    'a_b - snake\\case',
  ])

  await ana.says('/search cafe')
  expect(ana.sees()).toMatch(
    /In the front \(1\)\n1\. le Café.*back \(1\)\n2\. le bar.*example \(1\)\n3\. la tasse — cup\n↳ ….{20}café\n.*tag \(1\)\n4\. le sucre.*↳ #café.*details \(1\)\n5\. le thé/s,
  )
  expect(ana.sees()).not.toContain('secret')

  const fronts = (text: string) =>
    ana.acts(async (actor) => (await searchNotes(actor, { text }, 0, 10)).items.map(({ note }) => note.front))
  const cases = {
    書: ['図書館'],
    교: ['학교'],
    하: [],
    STRASSE: ['die Straße'],
    '%': ['100%'],
    _: ['a_b'],
    '\\': ['a_b'],
  }
  for (const [text, found] of Object.entries({ ...cases, c1: [], 'bar a': [], 'cafe food': [], "' or 1=1": [] })) {
    expect(await fronts(text), text).toEqual(found)
  }

  await ana.says('/search #FOOD')
  expect(ana.sees()).toMatch(/#food\n1 note\..*le sucre/s)
  await ana.says(`/search ${'x'.repeat(201)}`)
  expect(ana.sees()).toContain('up to 200 characters')
})

test('someone who follows a deck has their own wording, tags and mnemonic, and can search them', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const deck = await ben.hasDeck([{ front: 'der Hund', back: 'dog', tags: ['pets'] }])
  await ana.acts((actor) => enroll(actor, deck.id))

  await ana.says('/search hund')
  await ana.taps('1')
  expect(ana.buttons()).toEqual(['Edit', 'Mnemonic', 'Star', 'Organise', '‹ Back'])
  await ana.taps('Edit')
  await ana.fills({ Back: 'pooch' })
  await ana.taps('Mnemonic')
  await ana.fills({ Mnemonic: 'A HÖUND is a dog' })
  await ana.taps('Organise')
  await ana.taps('Add a tag')
  await ana.fills({ Tag: '#Bêtes' })
  await ana.taps('Organise')
  await ana.taps('Remove a tag')
  await ana.fills({ Tag: 'pets' })
  expect(ana.sees()).toMatch(/isn’t yours to change.*#pets · #Bêtes/s)

  for (const [text, group] of Object.entries({
    pooch: 'the back',
    hound: 'mnemonic',
    bete: 'a tag',
    dog: 'mnemonic',
  })) {
    await ana.says(`/search ${text}`)
    expect(ana.sees()).toContain(`${group} (1)`)
  }
  await ben.says('/search hound')
  expect(ben.sees()).toContain('No notes here')

  await ana.taps('1')
  await ana.taps('Author’s wording')
  expect(ana.sees()).toMatch(/^der Hund\ndog\n+🧠 A HÖUND/)
})

test('notes show how they stand, and filters combine', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(ANIMALS, { directions: 'both' })
  await ana.hasDeck(numberedWords(12), { name: 'Numbers' })
  const inDays = (days: number) => new Date(world.clock.now().getTime() + days * 86_400_000)
  const memory = { phase: 'review', step: 0, stability: 180, difficulty: 5, reps: 9, lapses: 0, hold: null } as const
  await ana.acts(async (actor) => {
    const states = [{}, { lapses: 8 }, { hold: 'postponed' }, { hold: 'learned' }] as const
    const changes = noteIds.slice(0, 4).map((noteId, at) => ({
      ...({ noteId, slot: 0, change: 'review', source: 'import', before: undefined } as const),
      after: { ...memory, reviewedAt: inDays(-1), dueAt: inDays(at + 1), ...states[at] },
    }))
    await changeMemories(actor, [...changes, ...changes.slice(3).map((change) => ({ ...change, slot: -1 }))])
    await setMarks(actor, noteIds.slice(1, 2), { starred: true })
  })
  const listed = () => [...ana.sees().matchAll(/^\d+\. (?:⭐ )?(.*?) —/gm)].map(([, front]) => front)
  async function filters(label: string) {
    await ana.taps('Filter')
    await ana.taps(label)
    return listed()
  }

  await ana.says('/search')
  expect(ana.sees()).toContain('dog · 🔵 tomorrow\n2. ⭐ die Katze — cat · 🩹 in 2 days')
  await ana.taps('1')
  expect(ana.sees()).toContain('Learning · due tomorrow\n▰▰▰▰▰▱▱▱▱▱ 50%')
  await ana.taps('Back')
  expect(await filters('Leech')).toEqual(['die Katze'])
  expect(await filters('Learned')).toEqual(['der Vogel'])
  expect(await filters('Postponed')).toEqual(['das Pferd'])
  expect(await filters('Learning')).toEqual(['der Hund', 'die Katze'])
  expect(await filters('Starred')).toEqual(['die Katze'])
  await filters('Clear filters')
  await filters('New')
  expect(ana.sees()).toContain('14 notes')
  await filters('By deck')
  await ana.taps('Numbers')
  await ana.taps('Next')
  expect(listed()).toEqual(['Wort 11', 'Wort 12'])
  await ana.taps('Search')
  await ana.fills({ 'Look for': 'word 1' })
  expect(listed()).toEqual(['Wort 1', 'Wort 10', 'Wort 11', 'Wort 12'])

  await world.passes({ days: 4 })
  await ana.says('/search')
  expect(await filters('Postponed')).toEqual([])
})
