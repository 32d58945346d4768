import { sql } from 'kysely'
import type { Logger } from 'pino'
import type { Dialog } from '../bots/dialog/contract/port.ts'
import type { CoreDeps } from '../core/scope.ts'
import { createLocks } from '../db/lock.ts'
import { migrate } from '../db/migrate.ts'
import type { Jobs, JobsOptions } from '../jobs/jobs.ts'
import type { Sweep } from '../jobs/sweeps.ts'
import { throttledErrorLog } from '../jobs/throttled-log.ts'
import type { Clock } from '../lib/clock.ts'
import { causeOf, SettingError } from '../lib/errors.ts'
import { openDatabase } from './database.ts'
import { serveHttp } from './http.ts'
import { createMetrics } from './metrics.ts'
import { setUpNetwork } from './network.ts'
import { configuredPlatforms } from './platforms.ts'
import { type Receiver, startReceiver } from './receivers.ts'
import { EVERY_ROLE, platformsReceived, type Role } from './roles.ts'
import type { Settings } from './settings.ts'
import { wire } from './wiring.ts'

export interface ServiceOptions {
  readonly clock: Clock
  readonly log: Logger
  readonly roles?: readonly Role[]
  /** No timer drives background work: it happens only in `jobs.runUntilIdle()`. */
  readonly manual?: boolean
  /** Wraps the dialog before the adapters get it, so that tests can observe events. */
  readonly wrapDialog?: (dialog: Dialog) => Dialog
  /** Wraps each sweep, so that tests can run it by their own clock. */
  readonly wrapSweep?: (sweep: Sweep) => Sweep
}

export interface Service {
  /** The root of the HTTP server, with the port that it really got. */
  readonly url: string
  readonly core: CoreDeps
  /** Absent without the role `workers`. */
  readonly jobs: Pick<Jobs, 'runUntilIdle' | 'nextDueAt'> | undefined
  readonly receivers: readonly Pick<Receiver, 'platform' | 'state'>[]
  /** Resolves if a platform that was out of reach at the start turns out to refuse a setting. */
  readonly refused: Promise<SettingError>
  /** Stops taking work, waits for work in progress, and closes everything. */
  stop(): Promise<void>
}

type Defer = (close: () => Promise<unknown>) => void

/** Starts the whole product. If that fails, nothing is left running. */
export async function startService(settings: Settings, options: ServiceOptions): Promise<Service> {
  const closers: (() => Promise<unknown>)[] = []
  let stopped: Promise<void> | undefined

  async function closeAll(): Promise<void> {
    for (const close of closers.toReversed()) {
      await close().catch((err) => options.log.error({ err }, 'A part did not stop cleanly'))
    }
  }

  try {
    const service = await startParts(settings, options, (close) => closers.push(close))
    return { ...service, stop: () => (stopped ??= closeAll()) }
  } catch (error) {
    await closeAll()
    throw error
  }
}

async function startParts(settings: Settings, options: ServiceOptions, defer: Defer): Promise<Omit<Service, 'stop'>> {
  const { clock, log, roles = EVERY_ROLE, manual, wrapDialog, wrapSweep } = options
  const platforms = configuredPlatforms(settings.env)

  await setUpNetwork(settings, throttledErrorLog(log, 'The proxy failed', 'warn'))
  const { redisUrl, databasePoolSize } = settings
  const onFull = throttledErrorLog(log, 'PostgreSQL has no connection to spare. Lower DATABASE_POOL_SIZE', 'warn')
  const needs = { locks: roles.some((role) => role !== 'workers'), queues: roles.includes('workers') && !redisUrl }
  const opened = await openDatabase(settings, throttledErrorLog(log, 'Lost the database'), { ...needs, onFull })
  const { db, url: databaseUrl, setting, budget } = opened
  defer(opened.close)
  if (budget.total > databasePoolSize) {
    log.warn({ connections: budget.total }, 'DATABASE_POOL_SIZE is below what this process needs, and was raised')
  }
  const applied = await migrate(db).catch((cause) => {
    throw new SettingError(setting, `cannot bring the database up to date. ${causeOf(cause)}`, { cause })
  })
  if (applied.length > 0) log.debug({ applied }, 'Migrated the database')

  const metrics = createMetrics({ db, clock })
  const deps = await wire(settings, {
    db,
    clock,
    log,
    platforms,
    wrapDialog: (dialog) => metrics.timed(wrapDialog?.(dialog) ?? dialog),
    onWork: () => jobs?.wake(),
    onRollback: metrics.countRollback,
    onSetAside: metrics.countSetAside,
  })
  const { core, adapters } = deps
  const received = platformsReceived(
    roles,
    adapters.map(({ platform }) => platform),
  )
  const backend = { databaseUrl, redisUrl, connections: budget.queues, onFull }
  const jobs = roles.includes('workers')
    ? await openWorkers({ ...deps, ...backend, onSend: metrics.countSend }, wrapSweep)
    : undefined
  if (jobs) defer(jobs.stop)

  const receivers: Receiver[] = []
  const site = {
    routes: adapters.flatMap(({ platform, routes }) => (routes && received.includes(platform) ? routes : [])),
    probes: { database: () => sql`select`.execute(db), ...(jobs && { queues: jobs.ping }) },
    platforms: () => Object.fromEntries(receivers.map(({ platform, state }) => [platform, state])),
    metrics: metrics.report,
  }
  const http = await serveHttp(settings, site, log)
  defer(http.close)

  const locks = createLocks(databaseUrl)
  for (const adapter of adapters) {
    const receives = received.includes(adapter.platform)
    const receiver = startReceiver(adapter, log, { receives, alone: adapters.length === 1, locks })
    receivers.push(receiver)
    defer(receiver.stop)
  }
  // Sends made with a wrong token would fail for good, so jobs start only after each token has been tried.
  await Promise.all(receivers.map(({ tried }) => tried))
  if (!manual) await jobs?.start()

  const refused = Promise.race(receivers.map(({ refused }) => refused))
  return { url: http.url, core, jobs, receivers, refused }
}

/** A process that only receives never loads BullMQ or the tasks. */
async function openWorkers(
  options: Omit<JobsOptions, 'tasks' | 'sweeps'>,
  wrapSweep = (sweep: Sweep) => sweep,
): Promise<Jobs> {
  const [{ openJobs }, { TASKS }, { SWEEPS }] = await Promise.all([
    import('../jobs/jobs.ts'),
    import('../jobs/tasks.ts'),
    import('../jobs/sweeps.ts'),
  ])
  return openJobs({ ...options, tasks: TASKS, sweeps: SWEEPS.map(wrapSweep) })
}
