import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import type { Adapter } from '../bots/dialog/contract/adapter.ts'
import type { Locks } from '../db/lock.ts'
import { throttledErrorLog } from '../jobs/throttled-log.ts'
import { backOffMs } from '../lib/back-off.ts'
import { SECOND_MS } from '../lib/clock.ts'
import { SettingError } from '../lib/errors.ts'

/** Supervises one adapter: starts it, retries, and fails over between processes. */
export interface Receiver {
  readonly platform: Adapter['platform']
  /** A `standby` waits for another process to stop receiving. One that is `sending` was not asked to receive. */
  readonly state: 'connecting' | 'receiving' | 'standby' | 'sending'
  /** Resolves when the first try has ended, or has taken too long to wait for. A wrong setting rejects it. */
  readonly tried: Promise<void>
  /** Resolves if the platform ever turns out to refuse a setting. */
  readonly refused: Promise<SettingError>
  stop(): Promise<void>
}

export interface ReceiverOptions {
  readonly receives: boolean
  /** Whether it is the only platform. */
  readonly alone: boolean
  readonly locks: Locks
}

const CONNECTING = {
  firstTryMs: 5 * SECOND_MS,
  retry: { firstMs: SECOND_MS, longestMs: 60 * SECOND_MS },
  claimEveryMs: SECOND_MS,
}

/** Starts the adapter, and goes on trying for as long as its platform is out of reach or another process has it. */
export function startReceiver(adapter: Adapter, log: Logger, options: ReceiverOptions): Receiver {
  const { platform } = adapter
  const { receives, alone, locks } = options
  const lock = receives && adapter.exclusive ? locks(`receiver:${platform}`) : undefined
  const logLockFailure = throttledErrorLog(log, `The lock for receiving from ${platform} could not be taken`, 'warn')
  const stopping = new AbortController()
  let state: Receiver['state'] = 'connecting'
  let failures = 0

  async function wantedState(): Promise<Receiver['state']> {
    if (!receives) return 'sending'
    const isHeld = await lock?.claim().catch((error: unknown) => {
      logLockFailure(error)
      // While the database is down no other process can take the lock, so this one keeps receiving and can at least
      // reply with an error.
      return state === 'receiving'
    })
    return isHeld === false ? 'standby' : 'receiving'
  }

  async function become(wanted: Receiver['state']): Promise<void> {
    if (wanted === 'receiving') await adapter.start()
    else await (state === 'receiving' ? adapter.stop() : adapter.identify?.())
    if (state !== 'connecting') log.info({ platform }, wanted === 'receiving' ? 'Took over receiving' : 'Standing by')
    state = wanted
    if (stopping.signal.aborted) await adapter.stop()
  }

  async function step(): Promise<void> {
    try {
      if (state === 'receiving' && adapter.isCutOff?.()) await become('standby')
      const wanted = await wantedState()
      if (wanted !== state && !stopping.signal.aborted) await become(wanted)
      failures = 0
    } catch (err) {
      // Release the lock: another machine may be able to reach the platform.
      await lock?.release()
      // An unreachable API root may be an outage and not a wrong setting. It is fatal only at the first start of the
      // only platform.
      const isTransient =
        err instanceof SettingError && err.setting.endsWith('_API_ROOT') && (!alone || state !== 'connecting')
      if (err instanceof SettingError && !isTransient) throw err
      if (!stopping.signal.aborted) log.warn({ err, platform }, 'A platform is out of reach; trying again')
      failures += 1
    }
  }

  async function supervise(): Promise<void> {
    while (lock || failures > 0 || (receives && adapter.isCutOff)) {
      const waitMs = failures > 0 ? backOffMs(CONNECTING.retry, failures) : CONNECTING.claimEveryMs
      await sleep(waitMs, undefined, { signal: stopping.signal })
      await step()
    }
  }

  const firstTry = step()
  const refused = new Promise<SettingError>((resolve) => {
    firstTry.then(supervise).catch((err) => {
      if (err instanceof SettingError) resolve(err)
      else if (!stopping.signal.aborted) log.error({ err, platform }, 'A platform could not be started')
    })
  })

  return {
    platform,
    get state() {
      return state === 'receiving' && adapter.isReconnecting?.() ? 'connecting' : state
    },
    tried: Promise.race([firstTry, sleep(CONNECTING.firstTryMs, undefined, { ref: false })]),
    refused,
    async stop() {
      stopping.abort()
      await adapter.stop().finally(lock?.release)
    },
  }
}
