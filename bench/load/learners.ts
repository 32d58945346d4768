import { setTimeout as sleep } from 'node:timers/promises'
import { type BotMessage, payloadOf, type Telegram } from './telegram.ts'

export interface Taps {
  readonly perSecond: number
  readonly timesMs: readonly number[]
}

/** Starts `size` simulated learners, with user ids from 1. Each is in a review round, and alternates Show and Good. */
export async function startLearners(telegram: Telegram, size: number) {
  const screens = new Map<number, BotMessage>()
  for (let id = 1; id <= size; id++) screens.set(id, await telegram.command(id, '/review 150'))

  async function tap(id: number): Promise<number> {
    const screen = screens.get(id) as BotMessage
    const payload = payloadOf(screen, /^(Show answer|Good|Keep going)/)
    if (!payload) throw new Error(`Learner ${id} has nothing to tap:\n${screen.text}`)
    const start = performance.now()
    screens.set(id, await telegram.press(id, screen, payload))
    return performance.now() - start
  }

  /**
   * With `gapMs`, each learner taps at that interval, staggered evenly. Without, each taps as soon as it has a reply.
   */
  return async function tapUntil(until: Promise<unknown>, gapMs = 0): Promise<Taps> {
    const timesMs: number[] = []
    const start = performance.now()
    let isOver = false
    const over = until.finally(() => {
      isOver = true
    })
    const learners = [...screens.keys()].map(async (id) => {
      for (let tick = id / size; !isOver; tick++) {
        if (gapMs > 0) await sleep(Math.max(0, start + tick * gapMs - performance.now()))
        timesMs.push(await tap(id))
      }
    })
    await Promise.all([over, ...learners])
    return { perSecond: (1000 * timesMs.length) / (performance.now() - start), timesMs }
  }
}

export function percentile(timesMs: readonly number[], share: number): number {
  return timesMs.toSorted((a, b) => a - b)[Math.floor(share * timesMs.length)] ?? Number.NaN
}

export function latency({ timesMs }: Pick<Taps, 'timesMs'>): string {
  return `p50 ${percentile(timesMs, 0.5).toFixed(1)} ms, p99 ${percentile(timesMs, 0.99).toFixed(0)} ms`
}
