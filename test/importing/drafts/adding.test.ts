import { expect, test } from 'vitest'
import { startWorld } from '../../world.ts'
import { storedMemories, storedNotes, storedPairs } from './stored.ts'

test.each(['telegram', 'discord'])(
  'on %s, cards are added by command, by form and by answering for the back',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const ana = world.person('Ana')
    await ana.says('/add Hund - dog')
    expect(ana.sees()).toContain('Added to “My words”')
    await ana.says('/add well-known')
    await ana.says('bekannt')
    await ana.says('/add')
    await ana.taps('Type cards')
    await ana.fills({ 'Cards, one to a line': 'Ei - egg\n@everyone - *a* & <b' })
    expect(await storedNotes(world)).toHaveLength(2)
    await ana.taps('Save')
    expect(await storedPairs(world)).toEqual(['Hund - dog', 'well-known - bekannt', 'Ei - egg', '@everyone - *a* & <b'])
    expect(await world.db.selectFrom('decks').select('noteCount').execute()).toEqual([{ noteCount: 4 }])
  },
)

test('a card is undone, edited and moved, and the next one follows it', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(['Ei - egg'])
  await ana.says('/add Hund - cat')
  await ana.taps('Undo')
  expect(await storedPairs(world)).toEqual(['Ei - egg'])

  await ana.says('/add Hund - dgo')
  await ana.taps('Edit')
  await ana.fills({ Back: 'dog' })
  await ana.taps('Another deck')
  const picker = ana.latest()
  await ana.taps('German')
  await ana.taps('German', picker)
  await ana.says('/add Katze = cat')
  await ana.says('/decks')
  expect(ana.sees()).not.toContain('My words')
  await ana.taps('German')
  await ana.taps('Add cards')
  await ana.fills({ 'Cards, one to a line': 'Maus - mouse' })
  expect((await storedNotes(world)).map(({ deck, back }) => `${deck}: ${back}`)).toEqual(
    ['egg', 'dog', 'cat', 'mouse'].map((back) => `German: ${back}`),
  )
})

test('a duplicate by spelling or transcription is merged with its history, skipped or kept', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/add colour [ˈkʌlə] - Farbe')
  await ana.taps('Review')
  await ana.grades('Easy')
  const memories = await storedMemories(world)

  await ana.says('/add Colour - Farbe, Tönung')
  expect(ana.sees()).toContain('already has this card')
  const question = ana.latest()
  await ana.taps('Merge')
  await ana.taps('Keep both', question)
  await ana.says('/add color [ˈkʌlə] - Farbe')
  await ana.taps('Skip')
  expect(await storedPairs(world)).toEqual(['colour - Farbe; Tönung'])
  await ana.says('/add color [ˈkʌlə] - Farbe')
  await ana.taps('Keep both')
  expect(await storedPairs(world)).toEqual(['colour - Farbe; Tönung', 'color - Farbe'])
  expect(memories).toHaveLength(1)
  expect(await storedMemories(world)).toEqual(memories)
})

test('talk is not taken for cards, and limits are named', async () => {
  const world = await startWorld({ env: { LIMIT_NOTES_PER_DECK: '2', LIMIT_FIELD_CHARACTERS: '100' } })
  const ana = world.person('Ana')
  await ana.says('hello, how are you')
  expect(ana.sees()).toContain('not sure what to do')
  await ana.says(`/add Hund - ${'dog '.repeat(30)}`)
  expect(ana.sees()).toContain('up to 100 characters')
  await ana.says('/add Hund - dog')
  await ana.says('Ei - egg\nKatze - cat')
  await ana.taps('Save')
  expect(ana.sees()).toContain('up to 2 notes')
  await ana.says('/add Ei - egg; Katze - cat; Maus - mouse')
  expect(ana.sees()).toContain('up to 2 notes')
  expect(await storedPairs(world)).toEqual(['Hund - dog'])
})
