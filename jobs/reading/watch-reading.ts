import { draftProgress } from '../../core/importing/drafts/job-kinds.ts'
import type { DraftId } from '../../db/ids.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import type { TaskContext } from '../tasks/task.ts'

export interface Watch {
  readonly cancelled: AbortSignal
  onProgress(done: number, total: number): void
  onWait(isWaiting: boolean): void
}

/** The poll interval. A reading that ends within it shows no progress. */
const POLL_MS = SECOND_MS
/** A waiting file uses no CPU and there may be many, so it is checked for cancellation less often. */
const POLLS_PER_CHECK_WHILE_WAITING = 10

const READING = { done: 0, total: 0 }
const WAITING = { ...READING, isWaiting: true }

/**
 * Runs `read` and shows its progress. Cancel may be tapped in another process, so it polls `isAwaited`, and aborts and
 * returns undefined once that is false.
 */
export async function watchReading<T>(
  { log, progress }: TaskContext,
  draftId: DraftId,
  isAwaited: () => Promise<unknown>,
  read: (watch: Watch) => Promise<T>,
): Promise<T | undefined> {
  const reading = new AbortController()
  let [status, shown, polls] = [READING, READING, 0]

  const timer = setInterval(() => {
    if (status !== shown && progress(draftProgress, { draftId, ...status })) shown = status
    if (++polls % POLLS_PER_CHECK_WHILE_WAITING !== 0 && status === WAITING) return
    isAwaited().then(
      (still) => still || reading.abort(),
      (err) => log.warn({ err }, 'Could not tell whether a reading was cancelled'),
    )
  }, POLL_MS)

  try {
    return await read({
      cancelled: reading.signal,
      onProgress(done, total) {
        status = { done, total }
      },
      onWait(isWaiting) {
        status = isWaiting ? WAITING : READING
      },
    })
  } catch (error) {
    if (reading.signal.aborted) return undefined
    throw error
  } finally {
    clearInterval(timer)
  }
}
