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
  let alarm = new AbortController()

  async function run(): Promise<void> {
    while (!stopped) {
      alarm = new AbortController()
      const restMs = await step()
      await sleep(restMs, undefined, { signal: alarm.signal }).catch(() => {})
    }
  }
  const running = run()

  return {
    wake: () => alarm.abort(),
    stop() {
      stopped = true
      alarm.abort()
      return running
    },
  }
}
