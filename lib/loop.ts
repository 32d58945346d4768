import { setTimeout as sleep } from 'node:timers/promises'

export interface Loop {
  /** Ends the current sleep, or skips the next one if a step is running. */
  wake(): void
  /** Waits for the running step. */
  stop(): Promise<void>
}

/** Runs `step` repeatedly, sleeping for as many milliseconds as it returns. It must not reject. */
export function startLoop(step: () => Promise<number>): Loop {
  let stopped = false
  let wakeUp = new AbortController()

  async function run(): Promise<void> {
    while (!stopped) {
      wakeUp = new AbortController()
      const sleepMs = await step()
      await sleep(sleepMs, undefined, { signal: wakeUp.signal }).catch(() => {})
    }
  }
  const running = run()

  return {
    wake: () => wakeUp.abort(),
    stop() {
      stopped = true
      wakeUp.abort()
      return running
    },
  }
}
