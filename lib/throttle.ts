import pLimit from 'p-limit'

export type Throttle = <T>(work: () => Promise<T>) => Promise<T>

const AT_ONCE = 2
/** Work that takes longer, such as storing a large draft, stops counting, so that it holds up no small one. */
const COUNTED_MS = 250
/** On an overloaded machine all work takes that long, and would take every connection: the default pool has four. */
const AT_ONCE_WITH_SLOW = 3

/**
 * Limits concurrent transactions. Uploads come in bursts, and would otherwise take the whole connection pool and the
 * event loop from taps.
 */
export function createThrottle(): Throttle {
  const [counted, all] = [pLimit(AT_ONCE), pLimit(AT_ONCE_WITH_SLOW)]
  return (work) =>
    all(async () => {
      const leave = await new Promise<() => void>((enter) => counted(() => new Promise<void>(enter)))
      const timer = setTimeout(leave, COUNTED_MS)
      try {
        return await work()
      } finally {
        clearTimeout(timer)
        leave()
      }
    })
}
