import { renderInChild } from '../../bots/pictures/render.ts'
import { listCodes } from '../../core/alarms/codes.ts'
import { askModel } from '../../core/assistant/ask-model.ts'
import { lookAtPhoto, type ModelTaskData, photoSeen } from '../../core/assistant/job-kinds.ts'
import { usualLanguages } from '../../core/assistant/preferences.ts'
import { scenePrompt } from '../../core/assistant/prompts/cards.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { redraw } from '../../core/decks/media-redraw.ts'
import type { MediaFile } from '../../core/decks/note-content.ts'
import { latestTopics } from '../../core/flows/assistant/history.ts'
import { type AnalysedPhoto, openScene } from '../../core/flows/assistant/scenes.ts'
import { updateDraft } from '../../core/importing/drafts/draft.ts'
import type { ReadingRequest } from '../../core/importing/drafts/job-kinds.ts'
import { awaitedDraft } from '../../core/importing/drafts/uploads.ts'
import { notify } from '../../core/learners/outbox.ts'
import { ocrLanguages } from '../../core/readers/ocr/languages.ts'
import { isRefusal, type Refusal, refuse } from '../../core/refusal.ts'
import { asAsker, defineTask, type TaskContext } from '../tasks/task.ts'
import { callerOf, FAILED, fetchUpload } from './caller.ts'

type Request = ModelTaskData & ReadingRequest & { isScene: boolean }

/** Enough to make out the things in a room. */
const SENT_PHOTO = { mimeType: 'image/jpeg', maxSide: 1024, maxRatio: 20, jpegQuality: 80 } as const

export const lookAtPhotoTask = defineTask(lookAtPhoto, {
  run: async (context, request) => report(context, request, await look(context, request)),
  failed: (context, request) => report(context, request, FAILED),
})

async function look(context: TaskContext, request: Request): Promise<AnalysedPhoto | Refusal> {
  const known = await asAsker(context, async (actor) => ({
    source: (await awaitedDraft(actor, request))?.source,
    languages: await usualLanguages(actor),
    topics: await latestTopics(actor),
    hasCodes: (await listCodes(actor)).length > 0,
  }))
  if (known?.source?.kind !== 'file') return FAILED
  const { source, languages, topics, hasCodes } = known
  const bytes = await fetchUpload(context, source.upload.handle)
  if (isRefusal(bytes)) return bytes
  const full = await prepareMedia(bytes)
  const photo = full?.kind === 'picture' && (await shrink(full))
  if (!full || !photo) return refuse('photo-unreadable')
  // An alarm's code is told apart here, so that its photo is sent nowhere.
  if (hasCodes && !request.isScene && (await renderInChild('readCodes', full.bytes))?.length)
    return refuse('photo-of-code')
  if (!languages.front) return refuse('photo-needs-language')

  const analysis = await askModel(callerOf(context, request), scenePrompt(photo.bytes, languages, topics))
  if (isRefusal(analysis)) return analysis
  return analysis.shows === 'scene' || request.isScene
    ? { analysis, photo, languages }
    : refuse(`photo-of-${analysis.shows}`)
}

/** Re-encoding also strips the photo's metadata. */
async function shrink({ bytes }: MediaFile): Promise<MediaFile | undefined> {
  const drawn = await redraw({ ...SENT_PHOTO, file: Buffer.from(bytes) })
  return drawn && prepareMedia(drawn)
}

/** A photo with no objects is left as a `scanned` refusal, so that it can still be read by OCR. */
function report(context: TaskContext, request: Request, analysed: AnalysedPhoto | Refusal): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const draft = await awaitedDraft(actor, request)
    if (!draft) return
    const refusal = isRefusal(analysed) ? analysed : await openScene(actor, draft, analysed)
    if (refusal) {
      await updateDraft(actor, draft, {
        state: 'refused',
        refusal: { code: 'scanned', ocrLanguages: ocrLanguages(context.ocrDataDir) },
      })
    }
    await notify(actor, asker, photoSeen, { draftId: draft.id, refusal })
  })
}
