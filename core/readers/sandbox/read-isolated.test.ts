import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { readIsolated } from './read-isolated.ts'

const LIST = Buffer.from('Hund - dog')
const read = (limits) =>
  readIsolated(LIST, { fileName: 'a.txt', maxBytes: 100, limits: { ...DEFAULT_LIMITS, ...limits } })

const hasProc = existsSync(`/proc/self/task/${process.pid}/children`)
const commandOf = (pid) => (existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/cmdline`, 'utf8') : '')
function readerOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ')
  return Number(children.findLast((child) => child && commandOf(child).includes('child.ts')))
}

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

test('a read past the time limit is refused', async () => {
  vi.useFakeTimers()
  const result = read()
  vi.advanceTimersByTime(60_000)
  expect((await result).refusal).toEqual({ code: 'too-slow', limitSeconds: 60 })
})

test('a read past the memory limit is refused, though the heap is within it', async () => {
  const bytes = Buffer.alloc(100 * 2 ** 20, 'a')
  const limits = { ...DEFAULT_LIMITS, readMemoryMb: 150 }
  const { refusal } = await readIsolated(bytes, { fileName: 'a.txt', maxBytes: bytes.length, limits })
  expect(refusal).toEqual({ code: 'out-of-memory', limitMb: 150 })
})

test.runIf(hasProc)('the reader gets no secrets, and its crash is our fault, logged under a reference', async () => {
  vi.stubEnv('TELEGRAM_BOT_TOKEN', 'not-for-readers')
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  const result = read()
  const reader = readerOf(process.pid)
  expect(readFileSync(`/proc/${reader}/environ`, 'utf8')).not.toContain('not-for-readers')
  process.kill(reader, 'SIGTERM')
  const { refusal } = await result
  expect(refusal).toEqual({ code: 'reader-failed', reference: expect.stringMatching(/^\w{8}$/) })
  expect(stderr.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { level: 'error', reference: refusal.reference, fault: { signal: 'SIGTERM' } },
  ])
})

test.runIf(hasProc)('a cancelled read ends its reader', async () => {
  const wanted = new AbortController()
  const result = readIsolated(LIST, { fileName: 'a.txt', maxBytes: 100, limits: DEFAULT_LIMITS }, wanted.signal)
  const reader = readerOf(process.pid)
  process.kill(reader, 'SIGSTOP')
  wanted.abort()
  await expect(result).rejects.toThrow('aborted')
  expect(commandOf(reader)).toBe('')
})

test.runIf(hasProc)('the reader dies with its parent', async () => {
  const script = `
    import { readIsolated } from '${new URL('read-isolated.ts', import.meta.url)}'
    readIsolated(Buffer.from('a,b'), { maxBytes: 9, limits: ${JSON.stringify(DEFAULT_LIMITS)} })
    process.stdout.write('started', () => process.kill(process.pid, 'SIGSTOP'))`
  const parent = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', script])
  await once(parent.stdout, 'data')
  const reader = readerOf(parent.pid)
  parent.kill('SIGKILL')
  expect(reader).toBeGreaterThan(0)
  await expect.poll(() => commandOf(reader), { timeout: 30_000 }).toBe('')
})
