import { setTimeout as sleep } from 'node:timers/promises'
import type { Job } from 'bullmq'
import { SECOND_MS } from '../../lib/clock.ts'
import type { AnyQueue, AnyWorker, Backend } from './backend.ts'

export interface QueueConfig {
  readonly concurrency: number
  process(job: Job<unknown>): Promise<void>
}

/** BullMQ queues by name, each with a worker in this process. Both are opened when first asked for. */
export interface Queues {
  open(name: string): Promise<AnyQueue>
  /** Resolves when no open queue has a job waiting or running, in any process. */
  drained(): Promise<void>
  /** Waits for the jobs in hand. */
  close(): Promise<void>
}

/** What became of a job is written in the outbox, and BullMQ need keep nothing. */
export const REMOVE_WHEN_DONE = { removeOnComplete: true, removeOnFail: true }

const TIMING = { retryMs: SECOND_MS, drainPollMs: 5, closeGraceMs: 3 * SECOND_MS }

export function createQueues(
  backend: Backend,
  configs: ReadonlyMap<string, QueueConfig>,
  onError: (error: unknown) => void,
): Queues {
  const opened = new Map<string, { queue: AnyQueue; worker: AnyWorker }>()
  const active = new Set<Promise<void>>()

  function openPair(name: string) {
    const config = configs.get(name)
    if (!config) throw new Error(`No queue is called ${name}`)
    const process = (job: Job<unknown>) => {
      const running = config.process(job).catch(onError)
      active.add(running)
      return running.finally(() => active.delete(running))
    }
    const queue = backend.queue(name)
    const worker = backend.worker(name, process, { concurrency: config.concurrency, runRetryDelay: TIMING.retryMs })
    queue.on('error', onError)
    worker.on('error', onError)
    opened.set(name, { queue, worker })
    return { queue, worker }
  }

  async function isBusy(): Promise<boolean> {
    for (const { queue } of opened.values()) {
      if ((await queue.getJobCountByTypes('waiting', 'prioritized', 'active')) > 0) return true
    }
    return false
  }

  return {
    async open(name) {
      const { queue, worker } = opened.get(name) ?? openPair(name)
      await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()])
      return queue
    },
    async drained() {
      while (await isBusy()) await (active.size > 0 ? Promise.all(active) : sleep(TIMING.drainPollMs))
    },
    async close() {
      const pairs = [...opened.values()]
      const closed = Promise.all(pairs.flatMap(({ queue, worker }) => [worker.close(), queue.close()])).catch(onError)
      while (active.size > 0) await Promise.all(active)
      // With Redis down, closing a worker never resolves, so the wait is bounded.
      await Promise.race([closed, sleep(TIMING.closeGraceMs, undefined, { ref: false })])
    },
  }
}
