import { draftProgress } from '../../core/importing/drafts/job-kinds.ts'
import type { DraftId } from '../../db/ids.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import type { TaskContext } from '../tasks/task.ts'

export interface Watch {
  readonly cancelled: AbortSignal
  onProgress(done: number, total: number): void
  onWait(isWaiting: boolean): void
}

/** A reading that is over sooner shows nothing but its result. */
const LOOK_MS = SECOND_MS
/** Many files may wait, and one that does takes no core. */
const LOOKS_PER_CHECK_WHILE_WAITING = 10

const READING = { done: 0, total: 0 }
const WAITING = { ...READING, isWaiting: true }

/**
 * Runs `read`, and meanwhile shows the asker how it stands. The tap that cancels may reach another process, so it asks
 * whether the draft `isAwaited`, and gives nothing once it is not.
 */
export async function watchReading<T>(
  { log, progress }: TaskContext,
  draftId: DraftId,
  isAwaited: () => Promise<unknown>,
  read: (watch: Watch) => Promise<T>,
): Promise<T | undefined> {
  const reading = new AbortController()
  let [status, shown, looks] = [READING, READING, 0]

  const timer = setInterval(() => {
    if (status !== shown && progress(draftProgress, { draftId, ...status })) shown = status
    if (++looks % LOOKS_PER_CHECK_WHILE_WAITING !== 0 && status === WAITING) return
    isAwaited().then(
      (still) => still || reading.abort(),
      (err) => log.warn({ err }, 'Could not tell whether a reading was cancelled'),
    )
  }, LOOK_MS)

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
