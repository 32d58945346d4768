import { once } from 'node:events'
import { createCanvas } from '@napi-rs/canvas'
import { afterEach, expect, test, vi } from 'vitest'
import { prepareMedia } from '../../../core/decks/media-file.ts'
import { readIsolated } from '../../../core/readers/sandbox/read-isolated.ts'
import { startWorld } from '../../world.ts'
import { payloadOf, storedNotes, textFile } from './stored.ts'

// The readers have their own tests. Here they are made to say each thing that they can, and at an awkward moment.
vi.mock('../../../core/readers/sandbox/read-isolated.ts', { spy: true })
const reader = vi.mocked(readIsolated)
afterEach(() => reader.mockReset())

const LIST = textFile('list.txt', 'Hund - dog')
const READ = { ok: true, reading: { rows: [{ note: { front: 'Hund', back: 'dog' } }], skipped: [] } }

const CAUSES = [
  [{ code: 'empty' }, 'is empty'],
  [{ code: 'locked' }, 'password'],
  [{ code: 'damaged' }, 'damaged'],
  [{ code: 'unsupported' }, 'kind of file'],
  [{ code: 'garbled' }, 'garbled'],
  [{ code: 'prose' }, 'prose'],
  [{ code: 'no-cards' }, 'no cards'],
  [{ code: 'unpacks-too-large', limitMb: 200 }, '200 MB'],
  [{ code: 'out-of-memory', limitMb: 512 }, '512 MB of memory'],
  [{ code: 'too-many-pages', limit: 500 }, '500 pages'],
  [{ code: 'too-many-ocr-pages', limit: 30 }, '30 scanned pages'],
  [{ code: 'too-many-notes', limit: 50_000 }, '50,000 notes'],
  [{ code: 'too-slow', limitSeconds: 60 }, '60 seconds'],
  [{ code: 'ocr-language-missing', language: 'fra' }, '“fra”'],
  [{ code: 'too-deep', limit: 500 }, '500 levels'],
  [{ code: 'no-such-pages', pageCount: 12 }, 'ends at page 12'],
  [{ code: 'reader-failed', reference: 'k3x9' }, /^list\nSorry, .* fault is mine.* k3x9\.$/],
]

test('each refusal has its cause, an oversize file is not fetched, and the day has a limit', async () => {
  const world = await startWorld({ env: { LIMIT_UPLOAD_MB: '1', LIMIT_IMPORTS_PER_DAY: String(CAUSES.length) } })
  const ana = world.person('Ana')
  await ana.sends(textFile('big.txt', 'x'.repeat(1_100_000)))
  expect(ana.sees()).toContain('limit of 1 MB')
  expect(await world.db.selectFrom('outbox').select('kind').execute()).toEqual([])

  for (const [refusal, words] of CAUSES) {
    reader.mockResolvedValueOnce({ ok: false, refusal })
    await ana.sends(LIST)
    expect(ana.sees()).toMatch(words)
    expect(ana.canTap('Recognise text')).toBe(refusal.code === 'garbled')
  }
  await ana.sends(LIST)
  expect(ana.sees()).toContain(`up to ${CAUSES.length} files a day`)
  await world.passes({ days: 1 })
  reader.mockResolvedValueOnce(READ)
  await ana.sends(LIST)
  expect(ana.canTap('Save')).toBe(true)
})

test('progress shows in the one message, and cancelling meanwhile drops the result', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  reader.mockImplementationOnce(async (_bytes, { onProgress }) => {
    onProgress(2, 5)
    await vi.waitUntil(() => ana.sees().includes('40%'), { timeout: 20_000 })
    const [cancel] = ana.latest().buttons
    await world.handled(() => ana.user.press(ana.latest(), cancel.payload))
    return READ
  })
  await ana.sends(LIST)
  expect(ana.messages().map((message) => message.text)).toEqual(['Discarded. Nothing was saved.'])
  expect(await world.db.selectFrom('draftRows').select('id').execute()).toEqual([])
})

test('cancelling stops a reader that is still at work', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  reader.mockImplementationOnce(async (_bytes, _options, cancelled) => {
    const stopped = once(cancelled, 'abort')
    await world.handled(() => ana.user.press(ana.latest(), ana.latest().buttons[0].payload))
    await stopped
    throw cancelled.reason
  })
  await ana.sends(LIST)
  expect(ana.sees()).toContain('Discarded')
  expect(await world.db.selectFrom('outbox').select(['kind', 'state']).execute()).toEqual([
    { kind: 'read-draft', state: 'done' },
  ])
})

test('/cancel stops the wait too', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await world.handled(() => ana.user.upload(LIST))
  await ana.says('/cancel')
  expect(ana.sees()).toContain('Discarded')
  expect(reader).not.toHaveBeenCalled()
})

test('a job that keeps failing tells the person, who can try again', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.says('/import')
  reader.mockRejectedValue(new Error('No more processes'))
  await world.handled(() => ana.user.upload(LIST))
  for (let tries = 0; tries < 4; tries++) await world.passes({ minutes: 10 })
  expect(ana.sees()).toContain('went wrong on my side')
  expect(world.logged.splice(0).join()).toContain('No more processes')
  reader.mockResolvedValue(READ)
  await ana.taps('Try again')
  expect(ana.canTap('Save')).toBe(true)
})

test('a photo is offered OCR, in the languages that are ticked', async () => {
  const world = await startWorld({ on: ['web'] })
  const ana = world.person('Ana')
  await ana.sends({ name: 'page.png', bytes: createCanvas(400, 400).toBuffer('image/png') })
  await ana.taps('Recognise text')
  await ana.taps('Russian')
  await ana.taps('German')
  await ana.taps('English')
  reader.mockResolvedValueOnce({ ok: false, refusal: { code: 'no-cards' } })
  await ana.taps('Read it')
  expect(reader.mock.lastCall[1].ocrLanguages).toEqual(['rus', 'deu'])
  expect(ana.sees()).toContain('Try other languages')

  await ana.taps('Recognise text')
  const languages = ana.latest()
  reader.mockResolvedValueOnce(READ)
  await ana.taps('Read it')
  await ana.taps('Read it', languages)
  expect(reader).toHaveBeenCalledTimes(3)
  await ana.taps('Save')
  expect(await storedNotes(world)).toMatchObject([{ front: 'Hund', deck: 'page' }])

  reader.mockResolvedValueOnce({ ok: false, refusal: { code: 'scanned' } })
  await ana.sends({ name: 'gone.png', bytes: createCanvas(400, 400).toBuffer('image/png') })
  await world.db
    .updateTable('drafts')
    .set({ source: { kind: 'file', upload: { platform: 'web', handle: 'gone' } } })
    .execute()
  await ana.taps('Recognise text')
  await ana.taps('Read it')
  expect(ana.sees()).toContain('couldn’t download')
})

const PAGE = createCanvas(300, 400).toBuffer('image/png')
const BOOK = textFile('book.pdf', '%PDF-')
const SEEN = { excerpt: '', candidates: [], pageCount: 200 }

test('a doubtful draft leads with what looks wrong and the page, and a good one stays calm', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const alternatives = [{ choice: { layout: 'other' }, sample: [{ front: 'dog', back: 'Hund' }], rowCount: 1 }]
  reader.mockResolvedValueOnce({ ok: true, reading: { ...READ.reading, alternatives } })
  await ana.sends(BOOK)
  expect(ana.sees()).toBe('book\nA new deck of 1 note\n\n1. Hund — dog')
  expect(ana.buttons()).toEqual(['Save', 'Check rows', 'Not right?', 'Options', 'Discard'])

  reader.mockResolvedValueOnce({
    ok: true,
    reading: { ...READ.reading, warning: { code: 'repeated-side', sample: 'Hund → L3' } },
    inspection: { ...SEEN, pictures: [{ page: 9, png: PAGE }] },
  })
  await ana.sends(BOOK)
  expect(ana.sees()).toMatch(/^⚠️ One side has the same few values.*\nFor example: “Hund → L3”\nPage 9 as I read it/)
  expect(ana.latest().attachments).toHaveLength(1)
  expect(ana.buttons().slice(0, 3)).toEqual(['Not right?', 'Check rows', 'Save anyway'])
  await ana.taps('Not right?')
  expect([ana.latest().attachments.length, reader.mock.calls.length]).toEqual([1, 2])
  await ana.taps('Back')
  await ana.taps('Save anyway')
  expect(await storedNotes(world)).toMatchObject([{ front: 'Hund' }])
})

test('unsure letters are offered OCR in the advised languages, and missing data is named', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const warning = { code: 'unsure-letters', ocr: { languages: ['rus', 'eng'], missing: [] } }
  reader.mockResolvedValueOnce({ ok: true, reading: { ...READ.reading, warning } })
  await ana.sends(BOOK)
  expect(ana.buttons()[0]).toBe('Recognise text')
  await ana.taps('Recognise text')
  expect(ana.buttons().slice(0, 2)).toEqual(['✓ Russian', '✓ English'])
  reader.mockResolvedValueOnce(READ)
  await ana.taps('Read it')
  expect([reader.mock.lastCall[1].ocrLanguages, ana.buttons()[0]]).toEqual([['rus', 'eng'], 'Save'])

  const ocr = { languages: ['hin', 'eng'], missing: ['hin'] }
  reader.mockResolvedValueOnce({ ok: false, refusal: { code: 'garbled', ocr } })
  await ana.sends(BOOK)
  expect(ana.sees()).toContain('I have no OCR data for Hindi (hin.traineddata)')
})

test('a scan that is too long is read by a section, in the languages that were ticked', async () => {
  const world = await startWorld({ on: ['discord'] })
  const ana = world.person('Ana')
  const inspection = { ...SEEN, sections: [{ title: 'Glossary', pages: '180-190' }] }
  reader.mockResolvedValueOnce({ ok: false, refusal: { code: 'scanned' }, inspection })
  await ana.sends(BOOK)
  await ana.taps('Recognise text')
  reader.mockResolvedValueOnce({ ok: false, refusal: { code: 'too-many-ocr-pages', limit: 30 } })
  await ana.taps('Read it')
  await ana.taps('Choose pages')
  expect(ana.sees()).toContain('Pages in this PDF: 200')
  reader.mockResolvedValueOnce(READ)
  await ana.taps('Glossary · 180-190')
  expect(reader.mock.lastCall[1]).toMatchObject({ ocrLanguages: ['eng'], choice: { pages: '180-190' } })
  expect(ana.canTap('Save')).toBe(true)
})

test('a page that is drawn late does not replace what the learner has gone on to', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  reader.mockResolvedValueOnce(READ)
  await ana.sends(BOOK)
  reader.mockImplementationOnce(async () => {
    await world.handled(() => ana.user.press(ana.latest(), payloadOf(ana.latest(), 'Swap sides')))
    return { ...READ, inspection: { ...SEEN, pictures: [{ page: 1, png: PAGE }] } }
  })
  await ana.taps('Not right?')
  expect(ana.sees()).toContain('1. dog — Hund')
  await ana.taps('Not right?')
  expect([ana.latest().attachments.length, reader.mock.calls.length]).toEqual([1, 2])
  expect(ana.sees()).toContain('fronts are orange')
})

test('a picture that the reader puts on a note is on its card, also after an edit and another reading', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const picture = await prepareMedia(PAGE)
  const note = { front: 'Hund', back: 'dog', frontMedia: [{ hash: picture.hash, kind: 'picture' }] }
  reader.mockResolvedValue({ ok: true, reading: { rows: [{ note }], skipped: [], media: [picture] } })
  await ana.sends(LIST)
  await ana.taps('Check rows')
  await ana.taps('1')
  await ana.taps('Edit')
  await ana.fills({ Back: 'hound' })
  await ana.taps('Do this to all')
  await ana.taps('Save')
  await ana.taps('Review')
  expect(ana.latest().attachments.map(({ bytes }) => bytes.length)).toEqual([picture.bytes.length])
  expect(await storedNotes(world)).toMatchObject([{ back: 'hound' }])
})
