import { setMaxListeners } from 'node:events'
import type { Api } from 'grammy'
import type { Update } from 'grammy/types'
import type { Logger } from 'pino'
import { backOffMs } from '../../lib/back-off.ts'
import { clientSignal, type Pause } from './api.ts'
import { isBadToken, TelegramApiError } from './errors.ts'
import type { Inbox } from './inbox.ts'
import { UPDATE_KINDS } from './incoming.ts'

const POLLING = {
  holdSeconds: 30,
  /** Asked for the same offset twice within half a second, Telegram may return only the oldest update. */
  lookAgainMs: 550,
  backOff: { firstMs: 500, longestMs: 30_000 },
  lastCallMs: 5000,
}

/**
 * Telegram returns only a `window` of updates from the oldest unconfirmed one, so one person's flood could block
 * everyone else's. While it is full, updates queued behind a `backlog` from the same sender are confirmed before they
 * are handled.
 */
const FLOOD = { window: 100, backlog: 20, droppedPast: 500 }

export interface Polling {
  /** Whether the last call for updates failed. */
  isFailing?(): boolean
  stop(): Promise<void>
}

interface Unconfirmed {
  readonly done: Promise<void>
  readonly isFlood: boolean
  isDone: boolean
}

/**
 * An offset confirms every update before it, so it moves only past an unbroken run of stored ones. Until then
 * Telegram returns the unconfirmed ones again, at once, with any newer ones behind them.
 */
export async function startPolling(api: Api, inbox: Inbox, log: Logger, pause: Pause): Promise<Polling> {
  const stopping = new AbortController()
  const { signal } = stopping
  setMaxListeners(0, signal)
  const unconfirmed = new Map<number, Unconfirmed>()
  let failedPolls = 0

  async function backOff(failures: number, atLeastMs = 0): Promise<boolean> {
    await pause(Math.max(backOffMs(POLLING.backOff, failures), atLeastMs), signal)
    return !signal.aborted
  }

  function finishedRun(): number[] {
    const firstOpen = [...unconfirmed.values()].findIndex(({ isDone }) => !isDone)
    return [...unconfirmed.keys()].slice(0, firstOpen < 0 ? undefined : firstOpen)
  }

  /** No offset is kept between calls: after a quiet week, ids start again from a random number. */
  async function confirmAndFetch(options: { timeout: number; limit?: number }, until: AbortSignal): Promise<Update[]> {
    const finished = finishedRun()
    const offset = finished.length > 0 ? Math.max(...finished) + 1 : undefined
    const updates = await api.getUpdates({ ...options, offset, allowed_updates: UPDATE_KINDS }, clientSignal(until))
    for (const id of finished) unconfirmed.delete(id)
    return updates
  }

  function take(update: Update): void {
    const backlog = inbox.backlogOf(update)
    const handled = backlog < FLOOD.droppedPast ? inbox.accept(update, backOff) : Promise.resolve(true)
    const entry: Unconfirmed = {
      isFlood: backlog >= FLOOD.backlog,
      isDone: false,
      done: handled.then((isDone) => {
        entry.isDone = isDone
      }),
    }
    unconfirmed.set(update.update_id, entry)
  }

  /**
   * When the window is full, waits until half of it is handled. Otherwise each call would return nearly the same
   * updates.
   */
  async function untilWorthAsking(): Promise<void> {
    const count = unconfirmed.size >= FLOOD.window ? FLOOD.window / 2 : 1
    const oldest = [...unconfirmed.values()].slice(0, count).filter(({ isDone }) => !isDone)
    if (oldest.length === 0) return
    const timer = new AbortController()
    await Promise.race([Promise.all(oldest.map(({ done }) => done)), pause(POLLING.lookAgainMs, timer.signal)])
    timer.abort()
  }

  async function poll(): Promise<void> {
    while (!signal.aborted) {
      try {
        // After a failure the call is not held open, so that the recovery shows at once.
        const updates = await confirmAndFetch({ timeout: failedPolls > 0 ? 0 : POLLING.holdSeconds }, signal)
        failedPolls = 0
        for (const update of updates) if (!unconfirmed.has(update.update_id)) take(update)
        if (updates.length === FLOOD.window) for (const entry of unconfirmed.values()) entry.isDone ||= entry.isFlood
        await untilWorthAsking()
      } catch (err) {
        if (signal.aborted) return
        log.warn({ err }, describeFailure(err))
        await backOff(++failedPolls, err instanceof TelegramApiError ? err.retryAfterMs : 0)
      }
    }
  }

  await api.deleteWebhook()
  const polling = poll()
  async function stop(): Promise<void> {
    stopping.abort()
    await polling
    await Promise.all([inbox.drain(), ...[...unconfirmed.values()].map(({ done }) => done)])
    if (finishedRun().length === 0) return
    await confirmAndFetch({ timeout: 0, limit: 1 }, AbortSignal.timeout(POLLING.lastCallMs)).catch((err: unknown) => {
      log.warn({ err }, 'The last Telegram updates were not confirmed, and will come again')
    })
  }
  return { stop, isFailing: () => failedPolls > 0 }
}

function describeFailure(error: unknown): string {
  if (isBadToken(error)) return 'Telegram no longer accepts TELEGRAM_BOT_TOKEN'
  const isConflict = error instanceof TelegramApiError && error.status === 409
  return isConflict ? 'Another program is receiving updates with this TELEGRAM_BOT_TOKEN' : 'Polling Telegram failed'
}
