import type { Sweep } from '../../jobs/sweeps.ts'
import type { Clock } from '../../lib/clock.ts'

/**
 * Skips a sweep until its interval has passed on the test's clock, as its scheduler would. Running every sweep after
 * every step would be most of a story's transactions.
 */
export function sweepTimer(clock: Clock, only?: readonly string[]) {
  const startMs = clock.now().getTime()
  const lastRunMs = new Map<string, number>()
  let forcedUpToMs = Number.POSITIVE_INFINITY

  return {
    wrapSweep: (sweep: Sweep): Sweep => ({
      ...sweep,
      async run(core) {
        if (only && !only.includes(sweep.name)) return
        const nowMs = clock.now().getTime()
        const isDue = Math.abs(nowMs - (lastRunMs.get(sweep.name) ?? startMs)) >= sweep.everyMs
        if (!isDue && sweep.everyMs > forcedUpToMs) return
        lastRunMs.set(sweep.name, nowMs)
        await sweep.run(core)
      },
    }),

    /** During `run`, only sweeps with an interval of up to `everyMs` run before they are due. Otherwise all do. */
    async forcingUpTo(everyMs: number, run: () => Promise<void>) {
      forcedUpToMs = everyMs
      await run().finally(() => {
        forcedUpToMs = Number.POSITIVE_INFINITY
      })
    },
  }
}
