import { expect, test } from 'vitest'
import { ANIMALS, numberedWords } from '../../words.ts'
import { startWorld } from '../../world.ts'
import { payloadOf, storedMemories, storedNotes, storedPairs, textFile } from './stored.ts'

test('rows are paged, edited, dropped, merged, tagged and rescued, and old buttons touch no other row', async () => {
  const world = await startWorld({ on: ['discord'] })
  const ana = world.person('Ana')
  await ana.says([...numberedWords(13), 'Taxi - Taxi', 'Allein -'].join('\n'))
  expect(ana.sees()).toMatch(/14 notes.*\n\n14\. Taxi — Taxi ⚠️\n1\. Wort 1/)
  expect(ana.sees()).toContain('1 line is left out')

  await ana.taps('Check rows')
  await ana.taps('Next')
  expect(ana.sees()).toContain('13. Wort 13')
  await ana.taps('Previous')
  await ana.taps('1')
  const firstRow = ana.latest()
  await ana.taps('Merge with next')
  await ana.taps('Merge with next', firstRow)
  expect(ana.lastToast()).toContain('no longer there')
  await ana.taps('Back')
  await ana.taps('3')
  const thirdRow = ana.latest()
  await ana.taps('Drop')
  await ana.taps('Drop', thirdRow)
  await ana.taps('4')
  await ana.taps('Edit')
  await ana.fills({ Back: 'four' })
  await ana.taps('Drop a range')
  await ana.fills({ 'Row numbers': 'some' })
  expect(ana.sees()).toContain('no such rows')
  await ana.taps('Try again')
  await ana.fills({ 'Row numbers': '6 – 12, 14' })
  expect(ana.sees()).toContain('8 rows are left out')
  await ana.taps('Tag a range')
  await ana.fills({ 'Row numbers': '4-5', Tag: '#easy' })

  await ana.taps('Back')
  await ana.taps('Left out')
  expect(ana.sees()).toContain('3. Wort 3 — word 3 (dropped by you)')
  await ana.taps('6')
  await ana.taps('Bring it back')
  await ana.taps('15')
  await ana.taps('Make it a card')
  await ana.fills({ Back: 'alone' })
  await ana.taps('Back')
  await ana.taps('Options')
  await ana.taps('Rename')
  await ana.fills({ 'Deck name': 'Numbers' })
  await ana.taps('Save')
  expect((await storedNotes(world)).map(({ front, back, details, deck }) => [front, back, details.tags, deck])).toEqual(
    [
      ['Wort 1 Wort 2', 'word 1 word 2', undefined, 'Numbers'],
      ['Wort 4', 'four', ['easy'], 'Numbers'],
      ['Wort 5', 'word 5', ['easy'], 'Numbers'],
      ['Wort 6', 'word 6', undefined, 'Numbers'],
      ['Wort 13', 'word 13', undefined, 'Numbers'],
      ['Allein', 'alone', undefined, 'Numbers'],
    ],
  )
  await ana.taps('Drop', thirdRow)
  expect(ana.lastToast()).toContain('saved already')
})

test('sides, columns and languages are changed, and the draft makes a trip through a spreadsheet', async () => {
  const world = await startWorld({ on: ['discord'] })
  const ana = world.person('Ana')
  const french = ['chien', 'chat', 'cheval', 'oiseau', 'souris', 'poisson']
  await ana.says(`/add ${ANIMALS.map((pair, at) => `${pair.replace(' - ', '\t')}\t${french[at]}`).join('\n')}`)
  await ana.taps('Options')
  const options = ana.latest()
  await ana.taps('Swap sides')
  await ana.taps('Swap sides', options)
  expect(ana.sees()).toContain('English → German')
  expect(ana.sees()).toContain('1. dog — der Hund')

  await ana.taps('Columns', options)
  await ana.taps('1')
  await ana.taps('Not used')
  expect(ana.sees()).toMatch(/Not used\nder Hund/)
  await ana.taps('1')
  await ana.taps('Back')
  await ana.taps('3')
  await ana.taps('Front')
  await ana.taps('2')
  await ana.taps('Remark')
  await ana.taps('Back')
  expect(ana.sees()).toContain('1. chien — der Hund')
  await ana.taps('Languages', options)
  await ana.fills({ 'Language of the front': 'fr-CA' })

  await ana.taps('Edit as CSV', options)
  const [{ name, bytes }] = ana.messages().flatMap((message) => message.attachments)
  await ana.sends(textFile(name, ''.padEnd(9, '\0')))
  await ana.taps('Back to the draft')
  const edited = Buffer.from(bytes)
    .toString()
    .replace('der Hund', 'der Rüde')
    .replace(/^cheval.*\r\n/m, '')
  await ana.sends(textFile(name.replace('.csv', ' (1).csv'), edited))
  await ana.taps('Left out')
  expect(ana.sees()).toContain('cheval — das Pferd (not in the file you sent back)')
  await ana.taps('Back')
  await ana.taps('Discard')
  expect(await storedNotes(world)).toEqual([])
  await ana.taps('Back to the draft')
  await ana.taps('Save')
  const notes = await storedNotes(world)
  expect(notes).toHaveLength(5)
  expect(notes[0]).toMatchObject({ front: 'chien', back: 'der Rüde', details: { remark: 'dog' } })
  expect(await world.db.selectFrom('decks').select(['frontLanguage', 'backLanguage']).execute()).toEqual([
    { frontLanguage: 'fr-CA', backLanguage: 'de' },
  ])
})

test('an ambiguous list shows its other reading', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/add a,b;c\nd,e;f')
  const first = ana.sees()
  await ana.taps('Not right?')
  const [, other] = /Reading 1 · 2 notes\n(.*)/.exec(ana.sees())
  expect(first).not.toContain(other)
  await ana.taps('Reading 1')
  expect(ana.sees()).toContain(other)
  await ana.taps('Not right?')
  await ana.taps('As first read')
  expect(ana.sees()).toBe(first)
})

test('the same file again, one back changed, is updated in place with progress kept, and that can be undone', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.sends(textFile('day.csv', '\ufeff#deck:Bio,,\n9:00,wake up\nbe,"am,\nis"\nBank,bench\nBank,bank\n'))
  await ana.taps('Save')
  await ana.taps('Review')
  await ana.grades('Easy', 'Easy')
  const [notes, memories] = [await storedNotes(world), await storedMemories(world)]
  expect(await storedPairs(world)).toEqual(['9:00 - wake up', 'be - am,\nis', 'Bank - bench', 'Bank - bank'])
  expect(notes[0].deck).toBe('Bio')

  await ana.sends(textFile('day.csv', '9:00\tget up\nbe\t"am,\nis"\nBank\tbank\nBank\tbench\nEi\tegg\n'))
  expect(ana.sees()).toMatch(/^Bio\n.*Already in the deck: 4\. To be updated, with your progress kept: 1\./s)
  await ana.taps('Save')
  expect((await storedNotes(world)).slice(0, 4)).toEqual([{ ...notes[0], back: 'get up' }, ...notes.slice(1)])
  expect(await storedMemories(world)).toEqual(memories)

  await ana.taps('Undo import')
  await ana.taps('Yes, undo')
  expect(await storedNotes(world)).toEqual(notes)
  expect(await storedMemories(world)).toEqual(memories)
})

test('in a deck of their choosing, duplicates are merged, skipped or kept', async () => {
  const world = await startWorld({ on: ['discord'] })
  const ana = world.person('Ana')
  await ana.hasDeck(['der Hund - dog', { front: '橋', back: 'bridge', transcription: 'はし' }])
  await ana.says('Word\tMeaning\tReading\nDer Hund\thound\t\n箸\tchopsticks\tはし\nはし\tbridge\t')
  await ana.taps('Options')
  await ana.taps('Add to a deck')
  await ana.taps('German')
  const outcomes = {
    Merge: ['der Hund - dog; hound', '橋 - bridge', '箸 - chopsticks'],
    Skip: ['der Hund - dog', '橋 - bridge', '箸 - chopsticks'],
    'Keep both': ['der Hund - dog', '橋 - bridge', 'Der Hund - hound', '箸 - chopsticks', 'はし - bridge'],
  }
  for (const [rule, pairs] of Object.entries(outcomes)) {
    await ana.taps('Duplicates')
    await ana.taps(rule)
    await ana.taps('Save')
    expect(await storedPairs(world), rule).toEqual(pairs)
    await ana.taps('Undo import')
    await ana.taps('Yes, undo')
    await ana.taps('Back to the draft')
  }
})

test('nobody else can see or change a draft, and it is gone after a week', async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const bens = await ben.hasDeck(['Ei - egg'])
  await ben.says('/start')
  await ana.says(ANIMALS.join('\n'))
  const preview = ana.latest()
  const payloads = preview.buttons.map((button) => button.payload)
  for (const label of ['Options', 'Back', 'Check rows', '1']) {
    await ana.taps(label)
    payloads.push(...ana.latest().buttons.map((button) => button.payload))
  }
  const stored = () =>
    Promise.all(['drafts', 'draftRows', 'notes'].map((table) => world.db.selectFrom(table).selectAll().execute()))
  const before = await stored()
  for (const payload of new Set(payloads.filter((each) => !each.startsWith('i.row:')))) {
    await ben.forges(payload)
    expect(ben.lastToast(), payload).toContain('isn’t yours')
  }
  await ana.forges(`${payloadOf(preview, 'Save').replace('save', 'deck')}:${bens.id}`)
  await ana.forges(`x.as:${bens.id}:csv`)
  expect(ana.lastToast()).toContain('isn’t yours')
  expect(await stored()).toEqual(before)

  await world.passes({ days: 6 })
  await ana.says('/import')
  await ana.taps('Go on with “My words”')
  await world.passes({ days: 2 })
  await ana.taps('Save')
  expect(ana.lastToast()).toContain('no longer there')
  expect(await stored()).toEqual([[], [], before[2]])
})
