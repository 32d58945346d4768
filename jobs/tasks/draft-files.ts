import { type Draft, loadDraft } from '../../core/importing/drafts/draft.ts'
import { draftDrawn, drawDraft, listWords, wordsListed } from '../../core/importing/drafts/job-kinds.ts'
import { storePagePreview } from '../../core/importing/drafts/read-again.ts'
import { draftFileName } from '../../core/importing/drafts/uploads.ts'
import { type ExportFile, exportFileName, storeExport } from '../../core/importing/export/files.ts'
import { CHAT_EXPORT_MB } from '../../core/importing/export/job-kinds.ts'
import { writeIsolated } from '../../core/importing/export/write-isolated.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import type { Inspection } from '../../core/readers/reading.ts'
import { isRefusal } from '../../core/refusal.ts'
import type { DraftId } from '../../db/ids.ts'
import { pagePreviewOf, readAsBefore, wordsOf } from './read-source.ts'
import { asAsker, defineTask, type TaskContext } from './task.ts'

type Request = { draftId: DraftId; attempt: number }

/** Undefined once the draft has been read again. */
async function draftAsAsked(actor: LearnerScope, { draftId, attempt }: Request): Promise<Draft | undefined> {
  const draft = await loadDraft(actor, draftId)
  return !isRefusal(draft) && draft.attempt === attempt ? draft : undefined
}

export const drawDraftTask = defineTask(drawDraft, {
  async run(context, request) {
    const draft = await asAsker(context, (actor) => draftAsAsked(actor, request))
    if (!draft) return
    await reportDrawn(context, request, (await readAsBefore(context, draft, { inspect: 'one-page' }))?.inspection)
  },
  failed: (context, request) => reportDrawn(context, request, undefined),
})

async function reportDrawn(context: TaskContext, request: Request, inspection: Inspection | undefined): Promise<void> {
  const pagePreview = await pagePreviewOf(context, inspection, true)
  await asAsker(context, async (actor, asker) => {
    const draft = await draftAsAsked(actor, request)
    if (!draft) return
    await storePagePreview(actor, draft, pagePreview)
    await notify(actor, asker, draftDrawn, { draftId: draft.id })
  })
}

export const listWordsTask = defineTask(listWords, {
  async run(context, request) {
    const draft = await asAsker(context, (actor) => draftAsAsked(actor, request))
    const words = draft && (await wordsOf(context, draft))
    if (!draft || !words) return reportList(context, request, 'unavailable')
    const { clock, installation } = context.core
    const deck = { name: draftFileName(draft), rows: words.map((note) => ({ note })), media: [] }
    const bytes = await writeIsolated({ deck, format: 'csv', now: clock.now() }, installation.limits)
    const file = { name: exportFileName(deck.name, 'csv'), bytes }
    await reportList(context, request, bytes.length > CHAT_EXPORT_MB * BYTES_PER_MB ? 'too-large' : file)
  },
  failed: (context, request) => reportList(context, request, 'failed'),
})

async function reportList(
  context: TaskContext,
  { draftId }: Request,
  outcome: ExportFile | 'unavailable' | 'too-large' | 'failed',
): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    const result = typeof outcome === 'string' ? outcome : await storeExport(actor, outcome)
    await notify(actor, asker, wordsListed, { draftId, result })
  })
}
