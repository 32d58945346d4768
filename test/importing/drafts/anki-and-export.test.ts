import { createHash, randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { storeMedia } from '../../../core/decks/media-store.ts'
import { writeApkg } from '../../../core/importing/export/apkg.ts'
import { readFile } from '../../../core/readers/read-file.ts'
import { DAY_MS } from '../../../lib/clock.ts'
import { startWorld } from '../../world.ts'
import { OPTIONS, picture, sketchPackage } from '../anki/packages.ts'
import { storedMemories, storedNotes, textFile } from './stored.ts'

const lastFile = (person) =>
  person
    .messages()
    .flatMap((message) => message.attachments)
    .at(-1)
const withoutIds = (rows) => rows.map(({ id, noteId, learnerId, ...rest }) => rest)

test('a large package is saved by a job with its schedule, updated by its ids, and undone', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const now = world.clock.now()
  const review = (daysAgo, n) => ({ card: 'forward', atMs: now.getTime() - daysAgo * DAY_MS + n, rating: 3 })
  const rows = Array.from({ length: 260 }, (_, n) => ({
    note: { front: `Wort ${n}`, back: `word ${n}` },
    sourceId: `guid${n}`,
    history: [20, 19, 2].map((daysAgo) => review(daysAgo, n)),
  }))
  const send = async () => ana.sends({ name: 'a.apkg', bytes: await writeApkg({ name: 'Old', rows, media: [] }, now) })
  const reviews = () => world.db.selectFrom('reviews').select('source').execute()
  await send()
  const preview = ana.latest()
  await ana.taps('Save')
  await ana.taps('Save', preview)
  const [notes, memories] = [await storedNotes(world), await storedMemories(world)]
  expect(notes).toHaveLength(260)
  expect(await world.db.selectFrom('outbox').select('id').where('kind', '=', 'settle-draft').execute()).toHaveLength(1)
  expect(memories.filter(({ reps, dueAt }) => reps === 3 && dueAt > now)).toHaveLength(260)
  expect(await reviews()).toEqual(Array(780).fill({ source: 'import' }))

  rows[0].note = { front: 'das Wort', back: 'the word' }
  rows[0].history.push(review(1, 0))
  await send()
  await ana.taps('Save')
  expect(ana.sees()).toContain('Updated 1 note')
  expect(await storedNotes(world)).toEqual([{ ...notes[0], ...rows[0].note }, ...notes.slice(1)])
  expect(await reviews()).toHaveLength(781)

  await ana.taps('Undo import')
  await ana.taps('Yes, undo')
  expect(ana.sees()).toContain('undone')
  expect(await storedNotes(world)).toEqual(notes)
  expect(await storedMemories(world)).toEqual(memories)
  expect(await reviews()).toHaveLength(780)
})

test('a long list finds its duplicates in every slice of the deck', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const pairs = Array.from({ length: 1005 }, (_, n) => `Wort ${n} - word ${n}`)
  await ana.hasDeck(pairs)
  await ana.sends(textFile('list.txt', [...pairs.slice(0, -1), `Wort ${pairs.length - 1} - last`].join('\n')))
  expect(ana.sees()).toContain(`Already in the deck: 1,005. To be updated, with your progress kept: 1.`)
})

test('export then import gives the same deck, with its pictures and progress', async () => {
  const world = await startWorld({ on: ['slack', 'telegram'] })
  const [ana, ben] = [world.person('Ana'), world.person('Ben', { on: 'telegram' })]
  await ana.says('/export')
  expect(ana.sees()).toContain('no cards to export')
  const sketch = { notes: [{ Front: '<img src="a.png">', Back: 'red' }], files: { 'a.png': picture('red') } }
  const { reading } = await readFile(await sketchPackage(sketch), OPTIONS)
  await ana.acts((visitor) => storeMedia(visitor, reading.media))
  const notes = [
    { front: '=1+1', back: '<b>two</b>,\n"2"', tags: ['a b', 'c'], wrongOptions: ['3', '4'] },
    { front: 'der Hund', back: 'dog', article: 'der', plural: 'Hunde', example: 'Er bellt.', transcription: 'hʊnt' },
    { front: 'Ich {{c1::bin}} hier', back: '' },
    reading.rows[0].note,
  ]
  await ana.hasDeck(notes, { name: 'A/B: words' })
  await ana.says('/review')
  await ana.grades('Easy', 'Good')

  await ana.says('/export words')
  await ana.taps('Anki package')
  expect(lastFile(ana).name).toBe('A B words.apkg')
  await ben.sends(lastFile(ana))
  await ben.taps('Save')
  const [stored, memories] = [withoutIds(await storedNotes(world)), withoutIds(await storedMemories(world))]
  expect(stored.slice(4)).toEqual(stored.slice(0, 4))
  const state = ({ dueAt, ...rest }) => rest
  expect(memories.slice(2).map(state)).toEqual(memories.slice(0, 2).map(state))

  await ben.taps('Open deck')
  await ben.taps('Export')
  await ben.taps('CSV')
  const { reading: table } = await readFile(lastFile(ben).bytes, OPTIONS)
  expect(table.rows.map((row) => row.note)).toEqual(notes.slice(0, 3))
})

test('suspended cards are not asked, leave suspended, and are taken back by an undo', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const now = world.clock.now()
  const history = [{ card: 'forward', atMs: now.getTime() - 9 * DAY_MS, rating: 3 }]
  const rows = [
    { note: { front: 'der Hund', back: 'dog' }, suspended: ['forward'], history },
    { note: { front: 'die Katze', back: 'cat' }, suspended: ['forward'], reversed: true },
  ]
  await ana.sends({ name: 'a.apkg', bytes: await writeApkg({ name: 'Old', rows, media: [] }, now) })
  await ana.taps('Save')
  const saved = ana.latest()
  expect(await storedMemories(world)).toMatchObject([1, 0].map((reps) => ({ hold: 'learned', reps })))
  await ana.says('/review')
  expect(ana.sees()).toContain('cat')

  await ana.says('/export Old')
  await ana.taps('Anki package')
  expect((await readFile(lastFile(ana).bytes, OPTIONS)).reading.rows).toMatchObject(rows)

  await ana.taps('Undo import', saved)
  await ana.taps(
    'Yes, undo',
    ana.messages().find((message) => message.buttons[0]?.label === 'Yes, undo'),
  )
  expect(await storedMemories(world)).toEqual([])
})

test('a deck too large for chat is not sent, and CSV is offered', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const bytes = randomBytes(11 * 2 ** 20)
  const sound = { hash: createHash('sha256').update(bytes).digest('hex'), kind: 'audio' }
  await ana.acts((visitor) => storeMedia(visitor, [{ ...sound, mimeType: 'audio/mpeg', bytes }]))
  await ana.hasDeck(['Ei - egg'], { name: 'Other' })
  await ana.hasDeck([{ front: 'Hund', back: 'dog', backMedia: [sound] }])
  await ana.says('/export')
  await ana.taps('German')
  await ana.taps('Anki package')
  expect(ana.sees()).toContain('larger than the 10 MB')
  await ana.taps('CSV')
  expect(lastFile(ana).name).toBe('German.csv')
})
