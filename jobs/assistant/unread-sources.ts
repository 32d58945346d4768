import { askModel, type Caller } from '../../core/assistant/ask-model.ts'
import { ownLanguage } from '../../core/assistant/preferences.ts'
import { meaningsPrompt, pagePrompt, WORDS_PER_CALL } from '../../core/assistant/prompts/reading.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { redraw } from '../../core/decks/media-redraw.ts'
import { newWords, pageRows, rowsWithMeanings } from '../../core/flows/assistant/reading-help.ts'
import { type Draft, loadDraft } from '../../core/importing/drafts/draft.ts'
import { isPdf } from '../../core/importing/drafts/file-kinds.ts'
import { settingsOf } from '../../core/importing/drafts/read-again.ts'
import { formatPageRanges, pagesIn, parsePageRanges } from '../../core/readers/pdf/page-range.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse, unlessRefused } from '../../core/refusal.ts'
import type { DraftId } from '../../db/ids.ts'
import { readAsBefore, wordsOf } from '../tasks/read-source.ts'
import { asAsker, type TaskContext } from '../tasks/task.ts'
import { fetchUpload } from './caller.ts'
import type { Plan } from './sources.ts'
import { halveList, stepFor } from './steps.ts'

/** Large enough to read small print. Re-encoding also strips metadata. */
const SENT_PAGE = { mimeType: 'image/jpeg', maxSide: 2048, maxRatio: 20, jpegQuality: 85 } as const

async function sourceDraft(context: TaskContext, id: DraftId): Promise<Draft | Refusal> {
  return (await asAsker(context, (actor) => loadDraft(actor, id))) ?? NOT_FOUND
}

/** A call for each batch of words that have no meanings. */
export async function planMeanings(context: TaskContext, sourceId: DraftId): Promise<Plan | Refusal> {
  const all = await unlessRefused(sourceDraft(context, sourceId), (draft) => wordsOf(context, draft))
  if (!all || isRefusal(all)) return all ?? refuse('media-unavailable')
  const most = context.core.installation.limits.aiPartsPerFile * WORDS_PER_CALL
  const found = await asAsker(context, async (actor) => ({
    ...(await newWords(actor, all, most)),
    language: ownLanguage(actor),
  }))
  if (!found?.words.length) return refuse('words-all-known')
  const { words, total, language } = found
  const steps = Array.from({ length: Math.ceil(words.length / WORDS_PER_CALL) }, (_, at) =>
    stepFor(words.slice(at * WORDS_PER_CALL, (at + 1) * WORDS_PER_CALL), {
      prompt: (batch) => meaningsPrompt(batch, language),
      rows: ({ cards }, batch) => rowsWithMeanings(batch, cards),
      divide: halveList,
    }),
  )
  return { steps, total: Math.ceil(total / WORDS_PER_CALL) }
}

/** A call for each page of a scan. */
export async function planPages(context: TaskContext, sourceId: DraftId): Promise<Plan | Refusal> {
  const pages = await unlessRefused(sourceDraft(context, sourceId), (draft) =>
    (isPdf(draft) ? pagesOfPdf : pageOfPhoto)(context, draft),
  )
  if (isRefusal(pages)) return pages
  const steps = pages.pictures.map((picture) => async (caller: Caller) => {
    const jpeg = await redraw({ ...SENT_PAGE, file: Buffer.from(picture) })
    if (!jpeg) return refuse('photo-unreadable')
    return unlessRefused(askModel(caller, pagePrompt(jpeg)), ({ cards }) => pageRows(cards))
  })
  return { steps, total: pages.total }
}

interface Pages {
  readonly pictures: Uint8Array[]
  readonly total: number
}

async function pageOfPhoto(context: TaskContext, { source }: Draft): Promise<Pages | Refusal> {
  const isHere = source.kind === 'file' && source.upload.platform === context.adapter?.platform
  const bytes = isHere ? await fetchUpload(context, source.upload.handle) : refuse('media-unavailable')
  if (isRefusal(bytes)) return bytes
  const photo = await prepareMedia(bytes)
  return photo?.kind === 'picture' ? { pictures: [photo.bytes], total: 1 } : refuse('photo-unreadable')
}

/** Only the pages that will be sent are drawn. */
async function pagesOfPdf(context: TaskContext, draft: Draft): Promise<Pages | Refusal> {
  const { aiPartsPerFile, pdfPages } = context.core.installation.limits
  const chosen = parsePageRanges(settingsOf(draft).choice?.pages ?? '1-') ?? []
  const pageCount = draft.inspection?.pageCount
  const wanted = pagesIn(chosen, pageCount ?? pdfPages) ?? []
  // A range may run past the last page, where that is not known, but none may begin there.
  const ranges = chosen.flatMap(({ from, to }) => {
    const last = wanted.slice(0, aiPartsPerFile).findLast((page) => page >= from && page <= to)
    return last ? { from, to: last } : []
  })
  const options = { choice: { pages: formatPageRanges(ranges) }, ocrLanguages: undefined }
  const result = await readAsBefore(context, draft, { ...options, inspect: 'all-pages' })
  if (!result) return refuse('media-unavailable')
  const pictures = (result.inspection?.pictures ?? []).slice(0, aiPartsPerFile).map(({ png }) => png)
  const total = pagesIn(chosen, result.inspection?.pageCount ?? pageCount ?? 1)?.length ?? pictures.length
  return pictures.length > 0 ? { pictures, total } : refuse('pages-undrawn')
}
