import { setTimeout as sleep } from 'node:timers/promises'

/** A job whose worker was killed waits out a lease of 30 s, and then perhaps a back-off. */
const TIMEOUT_MS = 150_000
const POLL_MS = 100

/** Resolves to whether it came true in time. A look that fails, as it does while the database is away, is a no. */
export async function within(limitMs: number, isSo: () => unknown) {
  for (const endMs = Date.now() + limitMs; Date.now() < endMs; await sleep(POLL_MS)) {
    if (
      await Promise.resolve()
        .then(isSo)
        .catch(() => false)
    )
      return true
  }
  return false
}

export async function until(what: string, isSo: () => unknown) {
  if (!(await within(TIMEOUT_MS, isSo))) throw new Error(`Gave up waiting until ${what}`)
}
