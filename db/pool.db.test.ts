import { expect, onTestFinished, test, vi } from 'vitest'
import { reusedDatabase } from '../test/setup/reused-database.ts'
import { CONNECT_TIMEOUT_MS, clientConfig } from './client.ts'
import { isOutage } from './outage.ts'
import { openPool } from './pool.ts'

test('work waits past the connect timeout while the queue moves, and gives up once it stands still', async () => {
  const { url } = await reusedDatabase()
  const pool = openPool({ ...clientConfig(url, 'test'), max: 1 }, {})
  const first = await pool.connect()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const [second, third] = [pool.connect(), pool.connect()]
  const fourth = pool.connect().catch((error: unknown) => error)

  first.release()
  await vi.advanceTimersByTimeAsync(CONNECT_TIMEOUT_MS)
  await second.then((client) => client.release())
  const held = await third
  await vi.advanceTimersByTimeAsync(2 * CONNECT_TIMEOUT_MS)
  expect(isOutage(await fourth)).toBe(true)

  vi.useRealTimers()
  held.release()
  await pool.end()
})
