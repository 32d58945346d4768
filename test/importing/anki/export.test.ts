import { writeFile } from 'node:fs/promises'
import fc from 'fast-check'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { prepareMedia } from '../../../core/decks/media-file.ts'
import { writeApkg } from '../../../core/importing/export/apkg.ts'
import { withDatabase, withScratchFile } from '../../../core/readers/anki/sqlite.ts'
import type { NoteRow, PastReview } from '../../../core/readers/reading.ts'
import { picture, read, SILENCE } from './packages.ts'

const NOW = new Date('2026-03-01T12:00:00Z')
const DAY_MS = 86_400_000
const media = (await Promise.all([picture('red'), picture('blue'), SILENCE].map(prepareMedia))).filter((file) => !!file)

const AWKWARD = ['<b>', '<hr>', '&amp;', '[sound:a.mp3]', '[$]x[/$]', '{{Back}}', '::', '%20', '%', '_', '"', '\x1f']
const piece = fc.oneof(
  fc.constantFrom(...AWKWARD, ' ', '  ', '\n', '\n\n\n', '\t', '\u00a0', '\u3000'),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
)
const text = fc
  .array(piece, { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean)
const texts = fc.uniqueArray(text, { minLength: 1, maxLength: 3 })
const refs = fc.shuffledSubarray(
  media.map(({ hash, kind }) => ({ hash, kind })),
  { minLength: 1 },
)
const details = { example: text, transcription: text, article: text, plural: text, partOfSpeech: text, level: text }
const note = fc.record(
  {
    front: text,
    back: text,
    ...details,
    remark: text,
    tags: texts,
    wrongOptions: texts,
    frontMedia: refs,
    backMedia: refs,
  },
  { requiredKeys: ['front', 'back'] },
)
const ratings = fc.array(fc.constantFrom(1, 2, 3, 4), { maxLength: 4 })
const sketches = fc.array(fc.tuple(note, fc.constantFrom('plain', 'reversed', 'gaps'), ratings), { minLength: 1 })

test('export then import gives the same deck', async () => {
  const property = fc.asyncProperty(sketches, async (drawn) => {
    const rows = drawn.map(([content, shape, given], index): NoteRow => {
      const cards = { plain: ['forward'], reversed: ['forward', 'reverse'], gaps: [1, 3] }[
        shape
      ] as PastReview['card'][]
      const history = given.map((rating, at) => {
        const atMs = NOW.getTime() - (9 - at) * DAY_MS + index
        return { card: cards[at % cards.length] ?? 'forward', atMs, rating, ...(at > 0 && { durationMs: at * 900 }) }
      })
      return {
        note: shape === 'gaps' ? { ...content, front: `{{c1::a::b}} ${content.front} {{c3::<c>}}` } : content,
        sourceId: `note ${index}`,
        ...(shape === 'reversed' && { reversed: true }),
        ...(history.length > 0 && { history }),
      }
    })
    const reading = await read(await writeApkg({ name: 'Words & <more>', rows, media }, NOW))
    expect(reading.rows).toEqual(rows)
    expect([reading.title, reading.skipped]).toEqual(['Words & <more>', []])
  })
  await fc.assert(property, { seed: 7, numRuns: 40 })
})

test('a card keeps its schedule, and reviews of one instant are all kept', async () => {
  const history: PastReview[] = [{ card: 'forward', atMs: NOW.getTime(), rating: 4 }]
  const due = new Date(NOW.getTime() + 30 * DAY_MS)
  const schedules = [{ card: 'forward' as const, due, stability: 31, difficulty: 4, reps: 6, lapses: 1 }]
  const note = { front: 'Hund', back: 'dog' }
  const rows = [{ note, history, schedules }, { note, history }, { note }]
  const entries = unzipSync(await writeApkg({ name: 'Words', rows, media: [] }, NOW))

  await withScratchFile(async (path) => {
    await writeFile(path, entries['collection.anki2'] ?? '')
    withDatabase(path, (database) => {
      const dueDate = "iif(type, date(crt + due * 86400, 'unixepoch'), null) as due"
      expect(database.all(`select queue, ${dueDate}, ivl, reps, data from cards, col`)).toEqual([
        { queue: 2, due: '2026-03-31', ivl: 30, reps: 6, data: '{"s":31,"d":4}' },
        { queue: 2, due: '2026-03-09', ivl: 8, reps: 1, data: '{"s":8.2956,"d":1}' },
        { queue: 0, due: null, ivl: 0, reps: 0, data: '{}' },
      ])
      expect(database.all('select id from revlog')).toHaveLength(2)
      expect(database.all('select distinct guid from notes')).toHaveLength(3)
    })
  })
})
