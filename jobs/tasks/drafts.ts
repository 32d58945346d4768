import type { Draft } from '../../core/importing/drafts/draft.ts'
import { readByExamples } from '../../core/importing/drafts/examples.ts'
import { hasPages } from '../../core/importing/drafts/file-kinds.ts'
import { draftChanged, type ReadingRequest, readDraft, saveOrUndoDraft } from '../../core/importing/drafts/job-kinds.ts'
import { warmLanguageDetector } from '../../core/importing/drafts/languages.ts'
import { applyEditedFile, applyOutcome, type ReadOutcome, settingsOf } from '../../core/importing/drafts/read-again.ts'
import { finishSaveOrUndo } from '../../core/importing/drafts/save-step.ts'
import { awaitedDraft } from '../../core/importing/drafts/uploads.ts'
import { notify } from '../../core/learners/outbox.ts'
import { ocrLanguages } from '../../core/readers/ocr/languages.ts'
import type { DraftId } from '../../db/ids.ts'
import { openUpload, type SourceOptions } from '../reading/open-upload.ts'
import { type Watch, watchReading } from '../reading/watch-reading.ts'
import { openSource, pagePreviewOf } from './read-source.ts'
import { asAsker, defineTask, type TaskContext } from './task.ts'

export const readDraftTask = defineTask(readDraft, {
  async run(context, request) {
    const awaited = () => asAsker(context, (actor) => awaitedDraft(actor, request))
    const draft = await awaited()
    if (!draft) return
    const outcome = await watchReading(context, draft.id, awaited, (watch) => read(context, draft, request, watch))
    if (outcome) await report(context, request, outcome)
  },
  failed: (context, request) => report(context, request, { refusal: { code: 'failed' }, settings: request.settings }),
})

export const saveDraftTask = defineTask(saveOrUndoDraft, {
  run: (context, { draftId }) => runStep(context, draftId, 'run'),
  failed: (context, { draftId }) => runStep(context, draftId, 'give-up'),
})

async function read(
  context: TaskContext,
  draft: Draft,
  request: ReadingRequest,
  { cancelled, onProgress, onWait }: Watch,
): Promise<ReadOutcome> {
  const { edited, examples = [] } = request
  const settings = edited ? {} : (request.settings ?? settingsOf(draft))
  const readSource = await (edited ? openUpload(context, edited) : openSource(context, draft.source))
  if (typeof readSource !== 'function') return { refusal: readSource, settings }

  const isOcr = settings.ocrLanguages !== undefined
  const options: SourceOptions = {
    ocrLanguages: settings.ocrLanguages,
    // Drawing the page later would take the whole OCR again.
    inspect: edited ? undefined : isOcr ? 'one-page' : 'if-doubtful',
    onProgress,
    onWait,
  }
  const { result, choice } = await readByExamples(settings.choice, examples, (each) =>
    readSource({ ...options, choice: each }, cancelled),
  )
  if (result.ok) await warmLanguageDetector(result.reading.rows.length)
  const mayBeLegible = !result.ok && (isOcr || ['scanned', 'garbled'].includes(result.refusal.code))
  const isPaged = hasPages(draft) || result.inspection?.pageCount !== undefined
  return {
    ...result,
    settings: { ...settings, choice },
    pagePreview: isPaged ? await pagePreviewOf(context, result.inspection, isOcr) : undefined,
    ocrLanguages: mayBeLegible ? ocrLanguages(context.ocrDataDir) : undefined,
  }
}

async function report(context: TaskContext, request: ReadingRequest, outcome: ReadOutcome): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    const draft = await awaitedDraft(actor, request)
    if (!draft) return
    const change = await (request.edited ? applyEditedFile : applyOutcome)(actor, draft, outcome)
    await notify(actor, asker, draftChanged, { ...change, draftId: draft.id })
  })
}

async function runStep(context: TaskContext, draftId: DraftId, how: 'run' | 'give-up'): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    const change = await finishSaveOrUndo(actor, draftId, how)
    if (change) await notify(actor, asker, draftChanged, change)
  })
}
