import { expect, onTestFinished, test, vi } from 'vitest'
import { createThrottle } from './throttle.ts'

test('two go at once, and more past a failure or slow work, but never over three', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const throttle = createThrottle()
  await expect(throttle(() => Promise.reject(new Error('lost')))).rejects.toThrow('lost')
  const endless = vi.fn(() => new Promise(() => {}))
  for (let count = 0; count < 6; count++) throttle(endless)
  await vi.advanceTimersByTimeAsync(0)
  expect(endless).toHaveBeenCalledTimes(2)
  await vi.advanceTimersToNextTimerAsync()
  expect(endless).toHaveBeenCalledTimes(3)
  await vi.runAllTimersAsync()
  expect(endless).toHaveBeenCalledTimes(3)
})
