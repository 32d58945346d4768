import pLimit from 'p-limit'
import { warmLanguageDetector } from '../../core/importing/drafts/languages.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import type { ReadOptions, ReadResult } from '../../core/readers/reading.ts'
import { FAULT_MESSAGE, type Fault } from '../../core/readers/sandbox/fault.ts'
import { readIsolated } from '../../core/readers/sandbox/read-isolated.ts'
import { createKeyedMutex } from '../../lib/concurrency.ts'
import type { TaskContext } from '../tasks/task.ts'
import type { ReadingJob } from './scheduler.ts'

export type SourceOptions = Pick<ReadOptions, 'choice' | 'ocrLanguages' | 'inspect' | 'textOnly' | 'onProgress'> &
  Pick<ReadingJob, 'onWait'>

export type SourceReader = (options: SourceOptions, cancelled?: AbortSignal) => Promise<ReadResult>

export type DownloadFailure = { code: 'unavailable' } | { code: 'too-large'; limitMb: number }

/** A larger file is not kept in memory while it waits, but downloaded again. */
const MOST_KEPT_BYTES = BYTES_PER_MB

const downloads = { inAll: pLimit(16), byOwner: createKeyedMutex() }

/**
 * Downloads a file from the asker's platform. Returns a function that reads it, through the scheduler, any number of
 * times.
 */
export async function openUpload(
  { core, log, reference, adapter, asker, scheduler, ocrDataDir }: TaskContext,
  { handle, name }: { handle: string; name: string },
): Promise<SourceReader | DownloadFailure> {
  const { limits } = core.installation
  const maxBytes = limits.uploadMb * BYTES_PER_MB
  const owner = asker?.learnerId
  let kept: Uint8Array | undefined

  async function download(): Promise<DownloadFailure | undefined> {
    const got = await adapter?.download(handle, maxBytes)
    if (!got?.ok)
      return got?.cause === 'too-large' ? { code: 'too-large', limitMb: limits.uploadMb } : { code: 'unavailable' }
    kept = got.bytes
    return undefined
  }

  function logFault(fault: Fault): string {
    log.error({ fault }, FAULT_MESSAGE)
    return reference
  }

  const failure = await downloads.byOwner(String(owner), () => downloads.inAll(download))
  if (failure) return failure
  const sizeBytes = kept?.length ?? 0
  void warmLanguageDetector()

  return ({ onWait, ...given }, cancelled) => {
    const options = { ...given, fileName: name, limits, maxBytes, ocrDataDir }
    const job: ReadingJob = {
      ...{ owner, sizeBytes, cancelled, isLong: Boolean(options.ocrLanguages?.length) },
      onWait(isWaiting) {
        if (sizeBytes > MOST_KEPT_BYTES) kept = undefined
        onWait?.(isWaiting)
      },
    }
    return scheduler.run(job, async (turn) => {
      if (!kept) await download()
      // The retry downloads again, and reports the cause to the learner.
      if (!kept) throw new Error('A file was no longer to be had when its turn came')
      return readIsolated(kept, options, turn.stop, { sharing: turn, logFault })
    })
  }
}
