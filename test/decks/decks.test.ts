import { expect, test } from 'vitest'
import { commandList } from '../../bots/dialog/engine/registry.ts'
import { openListing } from '../../bots/dialog/features/catalog/actions.ts'
import { askRemoveTicked } from '../../bots/dialog/features/decks/actions.ts'
import { TICKED } from '../../bots/dialog/features/decks/remove-several.ts'
import { PHONE, textHeight } from '../../bots/dialog/widgets/phone.ts'
import { createDeck, listDecks, updateDeck } from '../../core/decks/decks.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { adjustNotes } from '../../core/scheduling/holds.ts'
import { numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'

test.each(['telegram', 'web'] as const)(
  'on %s a deck is made, renamed, described, given languages and deleted',
  async (platform) => {
    const world = await startWorld({ on: [platform] })
    const ana = world.person('Ana')
    await ana.says('/decks')
    await ana.taps('New deck')
    await ana.fills({ 'Deck name': 'Portugese' })
    await ana.taps('Options')
    await ana.taps('Rename')
    await ana.fills({ 'Deck name': 'Portuguese <3' })
    await ana.taps('Options')
    await ana.taps('Describe')
    await ana.fills({ Description: 'For the *trip*' })
    await ana.taps('Options')
    await ana.taps('Languages')
    await ana.fills({ 'Language of the front': 'pt-br', 'Language of the back': 'Elvish' })
    expect(ana.sees()).toContain('I don’t know the language “Elvish”')
    if (ana.canTap('Try again')) await ana.taps('Try again')
    await ana.fills({ 'Language of the back': 'english' })
    expect(ana.sees()).toContain('Portuguese <3\nFor the *trip*\n\n0 notes · Brazilian Portuguese → English')

    await ana.taps('Options')
    await ana.taps('Delete deck')
    await ana.taps('No, go back')
    await ana.taps('Options')
    await ana.taps('Delete deck')
    await ana.taps('Yes, delete')
    expect(ana.sees()).toContain('You have no decks yet')
  },
)

test('notes are paged through, edited without losing progress, and deleted after confirmation', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(numberedWords(11), { frontLanguage: 'de' })
  await ana.hasDeck(['uno - one'], { name: 'Spanish', frontLanguage: 'es' })
  await ana.says('/review german')
  await ana.grades('Easy')
  await ana.says('/decks')
  expect(ana.sees()).toContain('German\n0 due today · 1 learning · 10 new')
  await ana.forges('d.list:0:es')
  expect(ana.sees()).not.toContain('German')

  await ana.says('/decks german')
  await ana.taps('Notes')
  await ana.taps('1')
  await ana.taps('Edit')
  await ana.fills({ Back: 'the first word' })
  await ana.says('/decks german')
  expect(ana.sees()).toContain('1 learning')
  await ana.taps('Notes')
  expect(ana.sees()).toContain('Wort 1 — the first word')
  await ana.taps('Next')
  await ana.taps('11')
  await ana.taps('Delete')
  await ana.taps('Yes, delete')
  expect(ana.sees()).toContain('Wort 10')
  expect(ana.sees()).not.toContain('Wort 11')
})

test('a deck is private: no forged button reads or changes it', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { id, noteIds } = await ana.hasDeck(['Geheimnis - secret'], { name: 'Diary' })
  const stored = () =>
    Promise.all(
      (['decks', 'notes', 'enrollments', 'rounds'] as const).map((table) =>
        world.db.selectFrom(table).selectAll().execute(),
      ),
    )
  const before = await stored()
  await ben.says('/start')
  const onDeck = [
    'd',
    'd.options',
    '?d.name',
    '?d.about',
    '?d.languages',
    'd.remove',
    'd.remove!',
    'v.deck',
    'v.test',
    'l.deck',
    'p:typing',
  ]
  const onNote = ['n', '?n.edit', 'n.delete', 'n.delete!']
  for (const payload of [
    ...onDeck.map((name) => `${name}:${id}`),
    ...onNote.map((name) => `${name}:${noteIds[0]}:0`),
    `n.list:${id}:0`,
    `d.style:${id}:typed`,
    'nonsense',
  ]) {
    await ben.forges(payload)
  }
  expect(JSON.stringify(ben.messages())).not.toMatch(/Diary|Geheimnis|secret/)
  expect(await stored()).toEqual(before)
})

test('/cancel backs out of a form, an unknown command gets help, and a vague time zone is asked about', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/frobnicate')
  expect(ana.sees()).toMatch(/don’t know the command “frobnicate”.*\n\/add — Add cards\n/s)
  const listed: string[] = []
  for (const topic of ['Study', 'Decks', 'Habits', 'Together', 'More']) {
    await ana.taps(topic)
    listed.push(...(ana.sees().match(/^\/\w+ — .+$/gm) ?? []))
    await ana.taps('Back')
  }
  const described = commandList().map(({ name, description }) => `/${name} — ${description}`)
  expect(listed.toSorted()).toEqual(described.toSorted())
  await ana.taps('Study')
  expect(ana.sees()).toMatch(/\/review — .*Again if you forgot/s)
  await ana.says('/play')
  expect(ana.sees()).toContain('You have no cards yet')
  for (const command of ['/search', '/export', '/quests']) {
    await ana.says(command)
    expect(ana.buttons().slice(0, 2), command).toEqual(['Add cards', 'Catalogue'])
  }
  await ana.says('/group')
  await ana.taps('Enter a code')
  await ana.says('MISTYPED')
  expect(ana.sees()).toMatch(/code doesn’t work.*Type your answer below/s)
  await ana.says('/decks')
  await ana.taps('New deck')
  await ana.says('x'.repeat(101))
  expect(ana.sees()).toContain('up to 100 characters')
  await ana.says('/cancel')
  expect(ana.sees()).toContain('Cancelled')
  await ana.says('hello')
  expect(await world.db.selectFrom('decks').selectAll().execute()).toEqual([])

  await ana.says('/settings')
  await ana.taps('Time zone')
  await ana.says('10:00')
  await ana.taps('Paris')
  expect(ana.sees()).toContain('Time zone: Paris, where it’s 10:01 now')
  await ana.taps('Memory target')
  await ana.taps('95%')
  expect(ana.sees()).toMatch(/80%: 0.1× as many reviews.*✓ 95%: 1× as many/s)
})

test('a word is learned by the learner’s rule, a deck counts each status, and several decks go at once', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { noteIds } = await ana.hasDeck(numberedWords(5))
  for (const name of ['French', 'Latin']) await ana.hasDeck(['a - b', 'c - d'], { name })
  await ana.acts((actor) => adjustNotes(actor, noteIds.slice(4), { change: 'postpone', days: 90 }))
  await ana.says('/review German 2')
  await ana.grades('Easy', 'Good')
  await ana.says('/decks German')
  expect(ana.sees()).toContain('2 learning · 2 new\n0 learned · 1 postponed · 0 leeches')
  await world.passes({ days: 30 })
  await ana.says('/settings')
  await ana.taps('Learned words')
  await ana.taps('7 d')
  const settings = ana.latest()
  await ana.says('/decks German')
  expect(ana.sees()).toContain('2 due today · 1 learning · 2 new\n1 learned')
  await ana.taps('Keep reviewing them: on', settings)
  await ana.says('/start')
  expect(ana.sees()).toContain('1 due')

  await ana.says('/decks')
  for (const label of ['Delete several', '2', 'Delete · 1']) await ana.taps(label)
  const earlier = ana.latest().buttons[0].payload
  for (const label of ['No, go back', '3']) await ana.taps(label)
  await ana.forges(earlier)
  expect(ana.sees()).toContain('with 4 notes in all? This can’t be undone.\n• French\n• Latin')
  await ana.taps('Yes, delete')
  expect((await ana.acts(listDecks)).map(({ name }) => name)).toEqual(['German'])
})

test('a long description, and a question that names many decks, come a phone’s height at a time', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const { id } = await ana.hasDeck(numberedWords(2))
  const description = Array.from({ length: 60 }, (_, at) => `Topic ${at + 1}.`).join('\n')
  const heightWith = (rows: number) => textHeight(ana.sees()) + rows * PHONE.linesInButtonRow
  async function readsPages() {
    const pages = [ana.sees()]
    while (ana.canTap('Next')) {
      expect([heightWith(2) <= PHONE.lines, ana.canTap('Yes, delete')]).toEqual([true, false])
      await ana.taps('Next')
      pages.push(ana.sees())
    }
    return pages.join('\n')
  }
  await ana.acts((actor) => updateDeck(actor, id, { description }))
  await ana.says('/decks German')
  expect(heightWith(5)).toBeLessThanOrEqual(PHONE.lines)
  await ana.taps('Read the description')
  expect((await readsPages()).match(/Topic \d+\./g)).toEqual(description.split('\n'))

  await ana.forges(openListing(id))
  expect(heightWith(4)).toBeLessThanOrEqual(PHONE.lines)
  await ana.taps('Read the description')
  expect((await readsPages()).match(/Topic \d+\./g), 'in the catalogue').toEqual(description.split('\n'))

  const names = Array.from({ length: 40 }, (_, at) => `Unit ${at + 1}`)
  await ana.acts(async (actor) => {
    const ids = []
    for (const name of names) ids.push((await createDeck(actor, { name })).id)
    await setPreference(actor, TICKED, ids)
  })
  await ana.forges(askRemoveTicked())
  expect((await readsPages()).match(/Unit \d+/g)).toEqual(names)
  await ana.taps('Yes, delete')
  expect((await ana.acts(listDecks)).map(({ name }) => name)).toEqual(['German'])
})
