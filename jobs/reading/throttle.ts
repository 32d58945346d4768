import pLimit from 'p-limit'

export type Throttle = <T>(work: () => Promise<T>) => Promise<T>

const AT_ONCE = 2
/** Work that takes longer, such as storing a large draft, stops counting, so that it holds up no small one. */
const COUNTED_MS = 250

/**
 * Limits the concurrent transactions of readings. Uploads come in bursts, and would otherwise take the whole connection
 * pool from taps.
 */
export function createThrottle(): Throttle {
  const limit = pLimit(AT_ONCE)
  return async (work) => {
    const leave = await new Promise<() => void>((enter) => limit(() => new Promise<void>(enter)))
    const timer = setTimeout(leave, COUNTED_MS)
    try {
      return await work()
    } finally {
      clearTimeout(timer)
      leave()
    }
  }
}
