import { once } from 'node:events'
import { createCanvas } from '@napi-rs/canvas'
import { afterEach, expect, test, vi } from 'vitest'
import { readIsolated } from '../../../core/readers/sandbox/read-isolated.ts'
import { startWorld } from '../../world.ts'
import { storedNotes, textFile } from './stored.ts'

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
    expect(ana.sees()).toContain(words)
    expect(ana.canTap('Recognise text')).toBe(refusal.code === 'garbled')
  }
  await ana.sends(LIST)
  expect(ana.sees()).toContain('up to 14 files a day')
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
