import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { getPriority } from 'node:os'
import { afterEach, expect, test, vi } from 'vitest'
import { DEFAULT_LIMITS } from '../../core/limits.ts'
import { readIsolated } from '../../core/readers/sandbox/read-isolated.ts'
import { acquireReader, IDLE_MS, releaseReader } from '../../core/readers/sandbox/warm-readers.ts'
import { rawPdf, text } from '../importing/pdf/raw-pdf.ts'

const MEMORY_MB = DEFAULT_LIMITS.readMemoryMb
const LIST = Buffer.from('Hund - dog\nKatze - cat')
const OPTIONS = { fileName: 'words', maxBytes: 1e6, limits: DEFAULT_LIMITS }

function read(
  bytes,
  { long = new AbortController().signal, onBegin = () => {}, cancelled, logFault, ...options } = {},
) {
  return readIsolated(bytes, { ...OPTIONS, ...options }, cancelled, { sharing: { long, onBegin }, logFault })
}

/** The process that will read the next file. */
function nextReader() {
  const child = acquireReader(MEMORY_MB)
  releaseReader(child, MEMORY_MB, { isReusable: true })
  return child
}

const frontsOf = ({ reading }) => reading.rows.map(({ note }) => note.front)

afterEach(() => void vi.useRealTimers())

test('one process reads file after file, and nothing of one is in the reading of another', async () => {
  const lines = ['Hund - dog', 'Hand - hand', 'Mund - mouth', 'Wand - wall', 'Land - country']
  const anas = rawPdf([lines.map((line, index) => text(50, 2 * index, line)).join('')], '/ID [(same) (same)]')
  // The same objects, font name and id, by which pdf.js caches, but with another letter for one code.
  const font = '/Subtype /Type1 /Encoding /WinAnsiEncoding /BaseFont /Helvetica >>'
  const otherFont = '/Subtype/Type1/Encoding<</Differences[100/t]>>/BaseFont/Helvetica>>'
  const bens = Buffer.from(anas.toString('latin1').replace(` ${font}`, otherFont), 'latin1')
  const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url))
  const files = [anas, bens, LIST, fixture('pdf/german-words.pdf'), fixture('tables/german.csv')]

  const reader = nextReader()
  const readings = []
  for (const bytes of files) readings.push(await read(bytes))
  expect(frontsOf(readings[0])).toEqual(['Hund', 'Hand', 'Mund', 'Wand', 'Land'])
  expect(frontsOf(readings[1])).toEqual(['Hunt', 'Hant', 'Munt', 'Want', 'Lant'])
  expect((await read(anas.subarray(0, 200))).ok).toBe(false)
  for (const [index, bytes] of [...files.entries()].toReversed()) expect(await read(bytes)).toEqual(readings[index])
  expect(nextReader()).toBe(reader)
  expect(await readIsolated(bens, OPTIONS)).toEqual(readings[1])
})

test('a file is not blamed for the crash of a process that read others before it', async () => {
  const reader = nextReader()
  const result = read(LIST)
  reader.kill('SIGTERM')
  expect(frontsOf(await result)).toEqual(['Hund', 'Katze'])
})

test('a fault costs only its own file', async () => {
  const logFault = vi.fn(() => 'job-1')
  // A reader throws at an array in place of bytes.
  const [failed, beside] = await Promise.all([read([...LIST], { logFault }), read(LIST)])
  expect(failed.refusal).toEqual({ code: 'reader-failed', reference: 'job-1' })
  expect(logFault.mock.calls).toMatchObject([[{ type: 'TypeError' }]])
  expect(frontsOf(beside)).toEqual(['Hund', 'Katze'])
  expect(await read(LIST)).toEqual(beside)
})

test('cancelling and the time cap each end the process', async () => {
  const [wanted, first] = [new AbortController(), nextReader()]
  first.kill('SIGSTOP')
  const cancelled = read(LIST, { cancelled: wanted.signal })
  wanted.abort()
  await expect(cancelled).rejects.toThrow('aborted')

  const second = nextReader()
  second.kill('SIGSTOP')
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  const slow = read(LIST)
  vi.advanceTimersByTime(DEFAULT_LIMITS.readSeconds * 1000)
  vi.useRealTimers()
  expect((await slow).refusal).toEqual({ code: 'too-slow', limitSeconds: DEFAULT_LIMITS.readSeconds })
  expect([first.signalCode, second.signalCode]).toEqual(['SIGKILL', 'SIGKILL'])
})

test('the memory cap holds', async () => {
  const bytes = Buffer.alloc(100 * 2 ** 20, 'a')
  const { refusal } = await read(bytes, { maxBytes: bytes.length, limits: { ...DEFAULT_LIMITS, readMemoryMb: 150 } })
  expect(refusal).toEqual({ code: 'out-of-memory', limitMb: 150 })
})

test('a reading that turns out long gives way to others, and its process is not kept', async () => {
  const [long, reader] = [new AbortController(), nextReader()]
  const result = read(LIST, { long: long.signal })
  const threads = () => (process.platform === 'linux' ? readdirSync(`/proc/${reader.pid}/task`) : [reader.pid])
  const highest = () => Math.min(...threads().map((thread) => getPriority(Number(thread))))
  const whileShort = highest()
  long.abort()
  expect(whileShort).toBeGreaterThan(0)
  expect(highest()).toBeGreaterThan(whileShort)
  expect((await result).ok).toBe(true)
  expect(nextReader()).not.toBe(reader)
})

test('a reading is measured by what its process computes', async () => {
  const onBegin = vi.fn()
  await read(LIST, { onBegin })
  const [cpuMs] = onBegin.mock.lastCall
  const before = cpuMs()
  await read(Buffer.from(Array.from({ length: 2000 }, (_, n) => `Wort ${n} - word ${n}`).join('\n')))
  expect(cpuMs()).toBeGreaterThan(before)
})

test('idle processes end, all but the last soon', async () => {
  const readers = [acquireReader(MEMORY_MB), acquireReader(MEMORY_MB)]
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  for (const child of readers) releaseReader(child, MEMORY_MB, { isReusable: true })
  vi.advanceTimersByTime(IDLE_MS.others)
  expect(readers.map(({ killed }) => killed)).toEqual([true, false])
  vi.advanceTimersByTime(IDLE_MS.last)
  expect(await once(readers[1], 'exit')).toEqual([null, 'SIGKILL'])
})

test('an idle process does not keep the server from ending', () => {
  const handles = () => process.getActiveResourcesInfo().filter((kind) => /Process|Pipe|Timeout/.test(kind)).length
  const child = acquireReader(MEMORY_MB)
  const whileLent = handles()
  releaseReader(child, MEMORY_MB, { isReusable: true })
  // The process and its channel.
  expect(handles()).toBe(whileLent - 2)
})
