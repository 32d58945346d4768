import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readAnkiPackage } from '../../../core/readers/anki/read-package.ts'
import { OPTIONS, read, type Sketch, sketchPackage } from './packages.ts'

const notes = [
  { Front: 'Hund', Back: 'dog' },
  { Front: 'Katze', Back: 'cat' },
]

async function ratings(sketch: Omit<Sketch, 'notes'>) {
  const { rows } = await read(await sketchPackage({ notes, ...sketch }))
  return rows[0]?.history?.map(({ atMs, rating }) => [atMs, rating])
}

test.each([
  [['German::Unit 1', 'German'], 'German', [['Unit 1', 'noun'], ['noun']]],
  [
    ['Dogs', 'Cats'],
    undefined,
    [
      ['Dogs', 'noun'],
      ['Cats', 'noun'],
    ],
  ],
])('the decks %j give a title and tags', async (decks, title, tags) => {
  const reading = await read(await sketchPackage({ notes, decks, tags: ' noun ' }))
  expect([reading.title, reading.rows.map(({ note }) => note.tags)]).toEqual([title, tags])
})

test('history starts over at a reset, and leaves out cramming and manual changes', async () => {
  const log = [
    { at: 1, ease: 3, type: 0 },
    { at: 2, ease: 0, type: 4, factor: 0 },
    { at: 3, ease: 1, type: 0, factor: 0 },
    { at: 4, ease: 3, type: 3, factor: 0 },
    { at: 5, ease: 0, type: 4 },
    { at: 6, ease: 2, type: 3 },
  ]
  expect(await ratings({ log })).toEqual([
    [3, 1],
    [6, 2],
  ])
})

test("the first scheduler's second learning button is Good", async () => {
  const log = [
    { at: 1, ease: 2, type: 0 },
    { at: 2, ease: 2, type: 1 },
  ]
  expect(await ratings({ log, scheduler: 1 })).toEqual([
    [1, 3],
    [2, 2],
  ])
})

test('a package that cannot be read is refused with its cause', async () => {
  const refusal = async (bytes: Uint8Array, notesPerDeck = 10) => {
    const result = await readAnkiPackage(bytes, { ...OPTIONS, limits: { ...OPTIONS.limits, notesPerDeck } })
    return result.ok || result.refusal.code
  }
  const whole = await sketchPackage({ notes })
  const placeholder = [{ Front: 'Please update to the latest Anki version, then try again.', Back: '' }]
  expect(await refusal(whole.subarray(0, -30))).toBe('damaged')
  expect(await refusal(whole, 1)).toBe('too-many-notes')
  expect(await refusal(zipSync({ 'collection.anki2': strToU8('no database') }))).toBe('damaged')
  expect(await refusal(zipSync({ 'collection.anki21b': strToU8('this is not a zstd stream') }))).toBe('damaged')
  expect(await refusal(await sketchPackage({ notes: [] }))).toBe('no-cards')
  expect(await refusal(await sketchPackage({ notes: placeholder }))).toBe('unsupported')
})
