import { createTask } from 'node-cron'
import type { Lane } from '../db/tables/outbox.ts'
import { type Loop, startLoop } from '../lib/loop.ts'
import { createThrottle, type Throttle } from '../lib/throttle.ts'
import { type BackendAddress, openBackend } from './bullmq/backend.ts'
import { createQueues, type QueueConfig } from './bullmq/queues.ts'
import { deliver } from './delivery/deliver.ts'
import type { JobDeps } from './deps.ts'
import { type Head, headsOf, jobPayloadSchema, READING_QUEUE, relayDue } from './outbox/relay.ts'
import type { JobPayload } from './outbox/rows.ts'
import { runTask } from './outbox/run-task.ts'
import { renewLeases, requeueStalled, restoreSchedulers, WATCHDOG } from './outbox/watchdog.ts'
import { createScheduler } from './reading/scheduler.ts'
import type { Sweep } from './sweeps.ts'
import type { Task } from './tasks/task.ts'
import { throttledErrorLog } from './throttled-log.ts'

export interface JobsOptions extends JobDeps, BackendAddress {
  readonly tasks: readonly Task[]
  readonly sweeps: readonly Sweep[]
}

export interface Jobs {
  /** Starts the relay, the sweep schedulers and the watchdog. Until then, only `runUntilIdle` runs jobs. */
  start(): Promise<void>
  /** Tells the relay that something may be due. */
  wake(): void
  /** Does what the timers would do at this instant of the clock, and resolves when nothing is due or running. */
  runUntilIdle(): Promise<void>
  /** When the relay next has something to do. */
  nextDueAt(): Promise<Date | undefined>
  ping(): Promise<unknown>
  /** Waits for the jobs in hand. The rest stay in the outbox. */
  stop(): Promise<void>
}

const SWEEP_QUEUE = 'sweeps'

/**
 * Concurrent jobs per process. An export is CPU-bound. Sends and hints wait on the network, and readings on the
 * scheduler.
 */
const CONCURRENCY = { platform: 16, files: 2, readings: 1000, chores: 4, hints: 16, model: 4, sweeps: 4 }

/** The relay's poll interval. Polling finds the rows for which `wake` was not called, such as another process's. */
const RELAY_POLL_MS = { shortest: 5, longest: 250 }

export async function openJobs(options: JobsOptions): Promise<Jobs> {
  const { core, log, adapters, sweeps } = options
  const scheduler = createScheduler()
  const logError = throttledErrorLog(log, 'Background work is held up')
  const active = new Set<JobPayload>()
  // The model's lanes run without one too, so that requests from before it was turned off get an answer.
  const taskLanes = ['files', 'chores', 'hints', 'model'] as const
  const lanes: Lane[] = [...adapters.map(({ platform }) => platform), ...taskLanes]
  const sweeping = new Set<Sweep>()
  let heads: Head[] = []
  let relay: Loop | undefined
  let watching: Promise<void> | undefined

  function outboxQueue(
    concurrency: number,
    work: (payload: JobPayload, isBulk: boolean) => Promise<void>,
  ): QueueConfig {
    return {
      concurrency,
      async process(job) {
        const payload = jobPayloadSchema.parse(job.data)
        const isBulk = Boolean(job.opts.priority)
        active.add(payload)
        await work(payload, isBulk).finally(() => active.delete(payload))
        // Bulk sends are many and nothing urgent follows from them, so they do not wake the relay.
        if (!isBulk) relay?.wake()
      },
    }
  }

  const taskQueue = (concurrency: number, throttle: Throttle): QueueConfig =>
    outboxQueue(concurrency, (payload) => runTask({ ...options, scheduler, throttle }, payload))

  async function sweep(name: string): Promise<void> {
    const found = sweeps.find((sweep) => sweep.name === name)
    if (!found || (found.runsAlone && sweeping.has(found))) return
    sweeping.add(found)
    await found.run(core).catch((err) => log.error({ err, sweep: name }, 'A sweep went wrong'))
    sweeping.delete(found)
    relay?.wake()
  }

  const configs = new Map<string, QueueConfig>([
    ...adapters.map(
      (adapter) =>
        [adapter.platform, outboxQueue(CONCURRENCY.platform, (...job) => deliver(options, adapter, ...job))] as const,
    ),
    ...taskLanes.map((lane) => [lane, taskQueue(CONCURRENCY[lane], (work) => work())] as const),
    [READING_QUEUE, taskQueue(CONCURRENCY.readings, createThrottle())],
    [SWEEP_QUEUE, { concurrency: CONCURRENCY.sweeps, process: (job) => sweep(job.name) }],
  ])
  const backend = await openBackend(options, logError)
  const queues = createQueues(backend, configs, logError)

  async function relayStep(): Promise<number> {
    try {
      await relayDue(options, queues, heads.splice(0))
      heads = await headsOf(core, lanes)
      const untilDueMs = (heads[0]?.nextAt.getTime() ?? Infinity) - core.clock.now().getTime()
      return Math.min(Math.max(untilDueMs, RELAY_POLL_MS.shortest), RELAY_POLL_MS.longest)
    } catch (error) {
      logError(error)
      return RELAY_POLL_MS.longest
    }
  }

  async function watch(): Promise<void> {
    await renewLeases(core, [...active])
    // During shutdown, the watchdog only renews the leases of the jobs that are still running.
    if (!relay) return
    await requeueStalled(core, queues, lanes)
    await restoreSchedulers(await queues.open(SWEEP_QUEUE), sweeps)
  }

  const watchdog = createTask(
    WATCHDOG.cron,
    () => {
      watching ??= watch()
        .catch(logError)
        .finally(() => {
          watching = undefined
        })
    },
    { suppressMissedWarning: true },
  )

  return {
    async start() {
      await Promise.all([...configs.keys()].map((name) => queues.open(name)))
      relay = startLoop(relayStep)
      await watch()
      await watchdog.start()
    },
    wake: () => relay?.wake(),
    async runUntilIdle() {
      await renewLeases(core, [...active])
      await requeueStalled(core, queues, lanes)
      for (const { run } of sweeps) await run(core)
      do await queues.drained()
      while (await relayDue(options, queues, await headsOf(core, lanes)))
    },
    nextDueAt: async () => (await headsOf(core, lanes))[0]?.nextAt,
    ping: backend.ping,
    async stop() {
      const relayStopped = relay?.stop()
      relay = undefined
      await Promise.all([relayStopped, watching])
      const closed = queues.close()
      scheduler.close()
      await closed
      await watchdog.destroy()
      await watching
      await backend.close()
    },
  }
}
