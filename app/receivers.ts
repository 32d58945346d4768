import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import type { Adapter } from '../bots/dialog/adapter.ts'
import { SECOND_MS } from '../db/clock.ts'
import { SettingError } from '../db/setting-error.ts'

/** An adapter that is being kept at its job of receiving events. */
export interface Receiver {
  readonly platform: Adapter['platform']
  readonly state: 'connecting' | 'receiving'
  /** Resolves when the first try has ended, or has taken too long to wait for. A wrong setting rejects it. */
  readonly tried: Promise<void>
  /** Resolves if the platform ever turns out to refuse a setting. */
  readonly refused: Promise<SettingError>
  stop(): Promise<void>
}

const CONNECTING = { patienceMs: 5 * SECOND_MS, firstRetryMs: SECOND_MS, longestRetryMs: 60 * SECOND_MS }

/** Starts the adapter, and goes on trying for as long as its platform is out of reach. */
export function startReceiver(adapter: Adapter, log: Logger, { alone }: { alone: boolean }): Receiver {
  const { platform } = adapter
  const stopping = new AbortController()
  let state: Receiver['state'] = 'connecting'

  async function tryStart(): Promise<boolean> {
    try {
      await adapter.start()
    } catch (err) {
      // Silence at an API root may be an outage rather than a mistake, and must not take the other platforms down.
      if (err instanceof SettingError && (alone || !err.setting.endsWith('_API_ROOT'))) throw err
      if (!stopping.signal.aborted) log.warn({ err, platform }, 'A platform is out of reach; trying again')
      return false
    }
    state = 'receiving'
    if (stopping.signal.aborted) await adapter.stop()
    return true
  }

  async function keepTrying(started: boolean): Promise<void> {
    for (let waitMs = CONNECTING.firstRetryMs; !started; waitMs = Math.min(2 * waitMs, CONNECTING.longestRetryMs)) {
      await sleep(waitMs, undefined, { signal: stopping.signal })
      started = await tryStart()
    }
  }

  const firstTry = tryStart()
  const refused = new Promise<SettingError>((resolve) => {
    firstTry.then(keepTrying).catch((err) => {
      if (err instanceof SettingError) resolve(err)
      else if (!stopping.signal.aborted) log.error({ err, platform }, 'A platform could not be started')
    })
  })

  return {
    platform,
    get state() {
      return state
    },
    tried: Promise.race([firstTry, sleep(CONNECTING.patienceMs, undefined, { ref: false })]).then(() => {}),
    refused,
    stop() {
      stopping.abort()
      return adapter.stop()
    },
  }
}
