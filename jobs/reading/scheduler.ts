import { SECOND_MS } from '../../lib/clock.ts'
import { watchQuantum } from './quantum.ts'

/**
 * A multilevel feedback queue, since nothing tells in advance how long a file takes. A reading that has used up its
 * level's quantum keeps its slot until another needs it. It then moves to a later level, or is stopped and waits there.
 */
export const LEVELS = [
  { slots: 2, quantumMs: 1.5 * SECOND_MS },
  { slots: 1, quantumMs: 15 * SECOND_MS },
  { slots: 2, quantumMs: Infinity },
] as const

export interface ReadingJob {
  /** An owner has at most one slot of each level. */
  readonly owner: unknown
  readonly sizeBytes: number
  /** Skips the first level. */
  readonly isLong: boolean
  readonly cancelled?: AbortSignal
  onWait?(isWaiting: boolean): void
}

export interface Turn {
  /** Aborted when the reading is cancelled, or must give up its slot. */
  readonly stop: AbortSignal
  /** Aborted once the reading is past the first level. */
  readonly long: AbortSignal
  /** Starts the quantum, which is measured by `cpuMs`. */
  onBegin(cpuMs: () => number): void
}

export interface Scheduler {
  /** Calls `work` when its turn comes, and again if it was stopped to make room. */
  run<T>(job: ReadingJob, work: (turn: Turn) => Promise<T>): Promise<T>
  /** From now on, whatever waits or would have to is rejected with `Postponed`. */
  close(): void
}

/** The process is shutting down. The task goes back to the outbox for another process. */
export class Postponed extends Error {
  override readonly name = 'Postponed'
}

interface Reading extends ReadingJob {
  level: number
  readonly long: AbortController
  /** Present while it has a slot. */
  slot?: { readonly stop: AbortController; isOverdue: boolean; cpuMs?: () => number; endQuantum?: () => void }
  /** Present while it waits for one. */
  waiting?: { grant(stop: AbortController): void; reject(reason: unknown): void }
}

export function createScheduler(): Scheduler {
  /** In order of arrival. */
  const readings = new Set<Reading>()
  const inSlots = new Set<Reading>()
  /** How many turns each owner has had on each level, for as long as they have a reading here. */
  const turnsHad = new Map<unknown, number[]>()
  let isClosed = false

  const turnsOf = ({ owner, level }: Reading): number => turnsHad.get(owner)?.[level] ?? 0
  const levelsFrom = (first: number): number[] => [...LEVELS.keys()].slice(first)

  function startQuantum({ slot, level }: Reading): void {
    if (!slot) return
    slot.isOverdue = false
    slot.endQuantum?.()
    slot.endQuantum = watchQuantum(LEVELS[level]?.quantumMs ?? Infinity, slot.cpuMs, () => {
      slot.isOverdue = true
      dispatch()
    })
  }

  function moveTo(reading: Reading, level: number): void {
    reading.level = level
    if (level > 0) reading.long.abort()
  }

  function release(reading: Reading): void {
    reading.slot?.endQuantum?.()
    reading.slot = undefined
    inSlots.delete(reading)
  }

  /** The readings of which one must be demoted before the owner can have a slot of this level. */
  function blockers(level: number, owner: unknown): Reading[] {
    const running = [...inSlots].filter((each) => each.level === level)
    const own = running.filter((each) => each.owner === owner)
    return own.length > 0 || running.length < (LEVELS[level]?.slots ?? 0) ? own : running
  }

  /**
   * The first of these levels with a slot for the owner. If none is free, it demotes a reading that has used up its
   * quantum.
   */
  function findRoom(levels: number[], owner: unknown): number | undefined {
    const free = levels.find((level) => blockers(level, owner).length === 0)
    if (free !== undefined) return free
    const overdue = levels.flatMap((level) => blockers(level, owner)).find(({ slot }) => slot?.isOverdue)
    const freed = overdue?.level
    if (overdue) demote(overdue)
    return freed
  }

  function demote(reading: Reading): void {
    const { slot, level, owner } = reading
    const room = findRoom(levelsFrom(level + 1), owner)
    moveTo(reading, room ?? level + 1)
    if (room === undefined) {
      release(reading)
      slot?.stop.abort()
    } else startQuantum(reading)
  }

  function grant(reading: Reading, level: number): void {
    const { owner, waiting } = reading
    moveTo(reading, level)
    const turns = turnsHad.get(owner) ?? LEVELS.map(() => 0)
    turnsHad.set(owner, turns.with(level, turnsOf(reading) + 1))
    reading.waiting = undefined
    reading.slot = { stop: new AbortController(), isOverdue: false }
    inSlots.add(reading)
    startQuantum(reading)
    waiting?.grant(reading.slot.stop)
  }

  function dispatch(): void {
    // The last level is first come, first served. A run there may take minutes, so smallest-first could starve a large
    // file.
    const sizeOf = ({ level, sizeBytes }: Reading): number => (level < LEVELS.length - 1 ? sizeBytes : 0)
    const inOrder = [...readings]
      .filter(({ waiting }) => waiting)
      .sort((a, b) => b.level - a.level || turnsOf(a) - turnsOf(b) || sizeOf(a) - sizeOf(b))
    for (const reading of inOrder) {
      // New files stay on the first level, whose processes are warm.
      const level = findRoom(reading.level === 0 ? [0] : levelsFrom(reading.level), reading.owner)
      if (level !== undefined) grant(reading, level)
      else if (isClosed) rejectWaiting(reading, new Postponed())
    }
  }

  function rejectWaiting(reading: Reading, reason: unknown): void {
    reading.waiting?.reject(reason)
    reading.waiting = undefined
  }

  async function takeTurn(reading: Reading): Promise<AbortController> {
    reading.cancelled?.throwIfAborted()
    const granted = new Promise<AbortController>((grant, reject) => {
      reading.waiting = { grant, reject }
    })
    dispatch()
    if (!reading.waiting) return granted
    reading.onWait?.(true)
    return granted.finally(() => reading.onWait?.(false))
  }

  return {
    async run(job, work) {
      const reading: Reading = { ...job, level: job.isLong ? 1 : 0, long: new AbortController() }
      const { cancelled, owner } = job
      function cancel(): void {
        reading.slot?.stop.abort(cancelled?.reason)
        rejectWaiting(reading, cancelled?.reason)
      }
      function onBegin(cpuMs: () => number): void {
        if (reading.slot) reading.slot.cpuMs = cpuMs
        startQuantum(reading)
      }
      readings.add(reading)
      cancelled?.addEventListener('abort', cancel)
      try {
        for (;;) {
          const { signal: stop } = await takeTurn(reading)
          try {
            return await work({ stop, long: reading.long.signal, onBegin })
          } catch (error) {
            if (!stop.aborted) throw error
          }
        }
      } finally {
        cancelled?.removeEventListener('abort', cancel)
        release(reading)
        readings.delete(reading)
        if (![...readings].some((other) => other.owner === owner)) turnsHad.delete(owner)
        dispatch()
      }
    },
    close() {
      isClosed = true
      dispatch()
    },
  }
}
