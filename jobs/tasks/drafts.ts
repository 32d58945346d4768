import type { Draft, DraftRefusal } from '../../core/importing/drafts/draft.ts'
import {
  draftChanged,
  draftProgress,
  type ReadingRequest,
  readDraft,
  saveOrUndoDraft,
} from '../../core/importing/drafts/job-kinds.ts'
import { finishStep } from '../../core/importing/drafts/save-step.ts'
import { awaitedDraft, finishReading } from '../../core/importing/drafts/uploads.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { ocrLanguages } from '../../core/readers/ocr/languages.ts'
import type { Reading, ReadOptions } from '../../core/readers/reading.ts'
import { readIsolated } from '../../core/readers/sandbox/read-isolated.ts'
import type { DraftId } from '../../db/ids.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { asAsker, defineTask, type TaskContext } from './task.ts'

type Result = { reading: Reading } | { refusal: DraftRefusal }

/** The tap that cancels may reach another process, so the job looks for itself. */
const CANCEL_CHECK_MS = SECOND_MS

export const readDraftTask = defineTask(readDraft, {
  async run(context, request) {
    const awaited = () => asAsker(context, (actor) => awaitedDraft(actor, request))
    const draft = await awaited()
    if (!draft) return
    const reading = new AbortController()
    const watch = setInterval(() => {
      awaited().then(
        (still) => still || reading.abort(),
        (err) => context.log.warn({ err }, 'Could not tell whether a reading was cancelled'),
      )
    }, CANCEL_CHECK_MS)
    try {
      const result = await read(context, draft, request, reading.signal).finally(() => clearInterval(watch))
      await report(context, request, result)
    } catch (error) {
      if (!reading.signal.aborted) throw error
    }
  },
  failed: (context, request) => report(context, request, { refusal: { code: 'failed' } }),
})

export const saveDraftTask = defineTask(saveOrUndoDraft, {
  run: (context, { draftId }) => runStep(context, draftId, 'run'),
  failed: (context, { draftId }) => runStep(context, draftId, 'give-up'),
})

async function read(
  context: TaskContext,
  { source }: Draft,
  { draftId, edited }: ReadingRequest,
  cancelled: AbortSignal,
): Promise<Result> {
  const { core, adapter, ocrDataDir, progress } = context
  const own = !edited && source.kind === 'file' && source.upload.platform === adapter?.platform ? source : undefined
  const file = edited ?? own?.upload
  if (!file || !adapter) return { refusal: { code: 'unavailable' } }

  const { limits } = core.installation
  const maxBytes = limits.uploadMb * BYTES_PER_MB
  const download = await adapter.download(file.handle, maxBytes)
  if (!download.ok) {
    return {
      refusal:
        download.cause === 'too-large' ? { code: 'too-large', limitMb: limits.uploadMb } : { code: 'unavailable' },
    }
  }
  const options: ReadOptions = {
    fileName: file.name,
    limits,
    maxBytes,
    choice: own?.choice,
    ocrLanguages: own?.ocrLanguages,
    ocrDataDir,
    onProgress: (done, total) => progress(draftProgress, { draftId, done, total }),
  }
  const result = await readIsolated(download.bytes, options, cancelled)
  if (result.ok) return result
  const mayBeLegible = own?.ocrLanguages !== undefined || ['scanned', 'garbled'].includes(result.refusal.code)
  return { refusal: { ...result.refusal, ...(own && mayBeLegible && { ocrLanguages: ocrLanguages(ocrDataDir) }) } }
}

async function report(context: TaskContext, request: ReadingRequest, result: Result): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    if (await finishReading(actor, request, result))
      await notify(actor, asker, draftChanged, { draftId: request.draftId })
  })
}

async function runStep(context: TaskContext, draftId: DraftId, how: 'run' | 'give-up'): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    const change = await finishStep(actor, draftId, how)
    if (change) await notify(actor, asker, draftChanged, change)
  })
}
