import { SECOND_MS } from '../../lib/clock.ts'

/** How long a reading may hold its slot before it has begun, to download its file and to start its process. */
export const START_UP_MS = 30 * SECOND_MS

const SHORTEST_WAIT_MS = 50

/**
 * Calls `onUsedUp` once `cpuMs` has gone on by the quantum, and returns what calls that off. By the clock, every file
 * would seem long on a busy machine, and the processes started in their place would make it busier still.
 */
export function watchQuantum(quantumMs: number, cpuMs: (() => number) | undefined, onUsedUp: () => void): () => void {
  if (quantumMs === Infinity) return () => {}
  const endMs = (cpuMs?.() ?? 0) + quantumMs
  let timer = setTimeout(look, cpuMs ? quantumMs : START_UP_MS)

  function look(): void {
    const leftMs = cpuMs ? endMs - cpuMs() : 0
    if (leftMs > 0) timer = setTimeout(look, Math.max(leftMs, SHORTEST_WAIT_MS))
    else onUsedUp()
  }
  return () => clearTimeout(timer)
}
