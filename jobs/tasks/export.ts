import { loadDeck } from '../../core/decks/decks.ts'
import { loadOpenDraft } from '../../core/importing/drafts/draft.ts'
import { fitsCsv } from '../../core/importing/drafts/fill.ts'
import { allRows } from '../../core/importing/drafts/rows.ts'
import { draftFileName } from '../../core/importing/drafts/uploads.ts'
import type { ExportedDeck } from '../../core/importing/export/apkg.ts'
import { type ExportFile, exportFileName, storeExport } from '../../core/importing/export/files.ts'
import {
  CHAT_EXPORT_MB,
  type ExportRequest,
  type ExportResult,
  exportEnded,
  writeExport,
} from '../../core/importing/export/job-kinds.ts'
import { loadForExport } from '../../core/importing/export/load-deck.ts'
import { writeIsolated } from '../../core/importing/export/write-isolated.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { isRefusal } from '../../core/refusal.ts'
import { asAsker, defineTask, type TaskContext } from './task.ts'

type Failure = Exclude<ExportResult['result'], number>

const MAX_BYTES = CHAT_EXPORT_MB * BYTES_PER_MB

export const exportTask = defineTask(writeExport, {
  async run(context, request) {
    const deck = (await asAsker(context, (actor) => load(actor, request))) ?? 'gone'
    if (typeof deck === 'string') return report(context, request, deck)
    const { clock, installation } = context.core
    const { format } = request
    const bytes = await writeIsolated({ deck, format, now: clock.now() }, installation.limits)
    const file = { name: exportFileName(deck.name, format), bytes }
    await report(context, request, bytes.length > MAX_BYTES ? 'too-large' : file)
  },
  failed: (context, request) => report(context, request, 'failed'),
})

async function load(actor: LearnerScope, request: ExportRequest): Promise<ExportedDeck | Failure> {
  if ('deckId' in request) {
    const deck = await loadDeck(actor, request.deckId)
    return isRefusal(deck) ? 'gone' : ((await loadForExport(actor, deck, request.format, MAX_BYTES)) ?? 'too-large')
  }
  const draft = await loadOpenDraft(actor, request.draftId)
  if (isRefusal(draft)) return 'gone'
  return { name: draftFileName(draft), rows: (await allRows(actor, draft, 'kept')).filter(fitsCsv), media: [] }
}

async function report(context: TaskContext, request: ExportRequest, outcome: ExportFile | Failure): Promise<void> {
  await asAsker(context, async (actor, asker) => {
    const result = typeof outcome === 'string' ? outcome : await storeExport(actor, outcome)
    await notify(actor, asker, exportEnded, { request, result })
  })
}
