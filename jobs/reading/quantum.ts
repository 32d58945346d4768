import { SECOND_MS } from '../../lib/clock.ts'

/** How long a reading may hold its slot before it has begun, to download its file and to start its process. */
export const START_UP_MS = 30 * SECOND_MS

const SHORTEST_WAIT_MS = 50

/**
 * Calls `onUsedUp` once `cpuMs` has advanced by the quantum, and returns a cancel function. It uses CPU time because by
 * wall-clock time every file would seem long on a busy machine, and the restarts would add to the load.
 */
export function watchQuantum(quantumMs: number, cpuMs: (() => number) | undefined, onUsedUp: () => void): () => void {
  if (quantumMs === Infinity) return () => {}
  const endMs = (cpuMs?.() ?? 0) + quantumMs
  let timer = setTimeout(check, cpuMs ? quantumMs : START_UP_MS)

  function check(): void {
    const leftMs = cpuMs ? endMs - cpuMs() : 0
    if (leftMs > 0) timer = setTimeout(check, Math.max(leftMs, SHORTEST_WAIT_MS))
    else onUsedUp()
  }
  return () => clearTimeout(timer)
}
