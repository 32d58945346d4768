import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { START_UP_MS } from './quantum.ts'
import { createScheduler, LEVELS, Postponed } from './scheduler.ts'

const [FIRST, SECOND] = LEVELS
const SLOTS = LEVELS.reduce((sum, { slots }) => sum + slots, 0)

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Files are named `owner` or `owner.n`, and are read until the test finishes them. */
function files() {
  const scheduler = createScheduler()
  const running = new Map()
  const waiting = new Set()
  const started = []
  const outcomes = new Map()
  const passes = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

  async function send(names, { begins = true, shareOfCore = 1, ...ticket } = {}) {
    for (const name of names.split(' ')) {
      const onWait = (isWaiting) => (isWaiting ? waiting.add(name) : waiting.delete(name))
      const work = ({ stop, onBegin }) =>
        new Promise((resolve, reject) => {
          started.push(name)
          running.set(name, resolve)
          stop.addEventListener('abort', () => reject(stop.reason))
          if (begins) onBegin(() => Date.now() * shareOfCore)
        }).finally(() => running.delete(name))
      scheduler
        .run({ owner: name.split('.')[0], sizeBytes: 1000, isLong: false, onWait, ...ticket }, work)
        .catch((error) => error)
        .then((outcome) => outcomes.set(name, outcome))
    }
    await passes()
  }

  function finish(name) {
    running.get(name)('read')
    return passes()
  }

  const list = (names) => [...names].toSorted().join(' ')
  return {
    ...{ scheduler, send, finish, passes, started, outcomes },
    running: () => list(running.keys()),
    waiting: () => list(waiting),
  }
}

test('scans never take the slots of new files, and those that must wait are told', async () => {
  const { send, running, waiting } = files()
  await send('a b c d e', { isLong: true })
  await send('small')
  expect(running()).toBe('a b c small')
  expect(waiting()).toBe('d e')
})

test('a file that turns out long makes room, and reads on where there is a slot for it', async () => {
  const { send, passes, running, waiting, started } = files()
  await send('a b small')
  expect(waiting()).toBe('small')
  await passes(FIRST.quantumMs)
  expect(running()).toBe('a b small')
  expect(waiting()).toBe('')
  expect(started).toEqual(['a', 'b', 'small'])
})

test('where there is none, it is stopped, told, and read anew later', async () => {
  const { send, passes, finish, running, waiting, outcomes } = files()
  await send('x y z', { isLong: true })
  await send('a b')
  await passes(FIRST.quantumMs)
  expect(running()).toBe('a b x y z')
  await send('small')
  expect(running()).toBe('b small x y z')
  expect(waiting()).toBe('a')
  await finish('y')
  await finish('a')
  expect(outcomes.get('a')).toBe('read')
})

test('a photo does not wait for the end of long scans', async () => {
  const { send, passes, running } = files()
  await send('x y z', { isLong: true })
  await passes(SECOND.quantumMs)
  await send('photo', { isLong: true })
  expect(running()).toBe('photo y z')
})

test('a process that is slow to start does not make its file long, unless it never starts', async () => {
  const { send, passes, waiting } = files()
  await send('a b c', { begins: false })
  await passes(FIRST.quantumMs)
  expect(waiting()).toBe('c')
  await passes(START_UP_MS)
  expect(waiting()).toBe('')
})

test('nor does a busy machine', async () => {
  const { send, passes, waiting } = files()
  await send('a b c', { shareOfCore: 0.1 })
  await passes(9 * FIRST.quantumMs)
  expect(waiting()).toBe('c')
  await passes(2 * FIRST.quantumMs)
  expect(waiting()).toBe('')
})

test('nobody waits behind another’s many files', async () => {
  const { send, finish, running, started } = files()
  await send('a.1 a.2 a.3 a.4')
  expect(running()).toBe('a.1')
  await send('b.1 b.2 b.3 c d')
  for (const name of ['a.1', 'b.1', 'c', 'd']) await finish(name)
  expect(started).toEqual(['a.1', 'b.1', 'c', 'd', 'a.2', 'b.2'])
})

test('one person’s scans leave a slot for another’s, and for their own list', async () => {
  const { send, running } = files()
  await send('a.1 a.2 a.3 a.4 b', { isLong: true })
  await send('a.list')
  expect(running()).toBe('a.1 a.2 a.list b')
})

test('the smallest file goes first', async () => {
  const { send, finish, running } = files()
  await send('a b c d', { sizeBytes: 9_000_000 })
  await send('small')
  await finish('a')
  expect(running()).toBe('b small')
})

test('cancelling ends a reading and a wait alike', async () => {
  const { send, passes, running, started, outcomes } = files()
  const wanted = new AbortController()
  await send('a.1 a.2', { cancelled: wanted.signal })
  await send('b c')
  wanted.abort()
  await passes()
  expect([outcomes.get('a.1'), outcomes.get('a.2')]).toEqual([wanted.signal.reason, wanted.signal.reason])
  expect(started).not.toContain('a.2')
  expect(running()).toBe('b c')
})

test('closing lets the readings in hand finish, and postpones those that wait', async () => {
  const { scheduler, send, finish, outcomes } = files()
  await send('a b c')
  scheduler.close()
  await finish('a')
  expect(Object.fromEntries(outcomes)).toEqual({ a: 'read', c: expect.any(Postponed) })
})

test('whatever happens, the slots are not exceeded, no file starts more than once a level, and all are read', async () => {
  const step = fc.oneof(
    fc.record({ owner: fc.constantFrom(...'abcdef'), isLong: fc.boolean(), sizeBytes: fc.nat() }),
    fc.record({ finishes: fc.nat() }),
    fc.record({ ms: fc.nat(20_000) }),
  )
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
    const { send, finish, passes, running, started, outcomes } = files()
    const names = () => running().split(' ').filter(Boolean)
    for (const [index, { owner, finishes, ms, ...ticket }] of steps.entries()) {
      if (owner) await send(`${owner}.${index}`, ticket)
      else if (ms !== undefined) await passes(ms)
      else if (running()) await finish(names()[finishes % names().length])
      expect(names().length).toBeLessThanOrEqual(SLOTS)
    }
    while (running()) await finish(names()[0])
    expect([...outcomes.values()]).toEqual(steps.filter(({ owner }) => owner).map(() => 'read'))
    for (const name of started)
      expect(started.filter((each) => each === name).length).toBeLessThanOrEqual(LEVELS.length)
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
