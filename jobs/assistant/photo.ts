import { renderInChild } from '../../bots/pictures/render.ts'
import { listCodes } from '../../core/alarms/codes.ts'
import { consult } from '../../core/assistant/consult.ts'
import { type Asked, lookAtPhoto, photoSeen } from '../../core/assistant/job-kinds.ts'
import { usualLanguages } from '../../core/assistant/preferences.ts'
import { scenePrompt } from '../../core/assistant/prompts/cards.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { redraw } from '../../core/decks/media-redraw.ts'
import type { MediaFile } from '../../core/decks/note-content.ts'
import { latestTopics } from '../../core/flows/assistant/history.ts'
import { openScene, type Seen } from '../../core/flows/assistant/scenes.ts'
import { updateDraft } from '../../core/importing/drafts/draft.ts'
import type { ReadingRequest } from '../../core/importing/drafts/job-kinds.ts'
import { awaitedDraft } from '../../core/importing/drafts/uploads.ts'
import { notify } from '../../core/learners/outbox.ts'
import { ocrLanguages } from '../../core/readers/ocr/languages.ts'
import { isRefusal, type Refusal, refuse } from '../../core/refusal.ts'
import { asAsker, defineTask, type TaskContext } from '../tasks/task.ts'
import { callerOf, FAILED, fetchUpload } from './caller.ts'

type Request = Asked & ReadingRequest & { isScene: boolean }

/** Enough to make out the things in a room. */
const SENT_PHOTO = { mimeType: 'image/jpeg', maxSide: 1024, maxRatio: 20, jpegQuality: 80 } as const

export const lookAtPhotoTask = defineTask(lookAtPhoto, {
  run: async (context, request) => report(context, request, await look(context, request)),
  failed: (context, request) => report(context, request, FAILED),
})

async function look(context: TaskContext, request: Request): Promise<Seen | Refusal> {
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

  const sight = await consult(callerOf(context, request), scenePrompt(photo.bytes, languages, topics))
  if (isRefusal(sight)) return sight
  return sight.shows === 'scene' || request.isScene ? { sight, photo, languages } : refuse(`photo-of-${sight.shows}`)
}

/** Only the pixels survive a redrawing. */
async function shrink({ bytes }: MediaFile): Promise<MediaFile | undefined> {
  const drawn = await redraw({ ...SENT_PHOTO, file: Buffer.from(bytes) })
  return drawn && prepareMedia(drawn)
}

/** A photo that gave no things is left as the importer would leave it, ready to be read as a list. */
function report(context: TaskContext, request: Request, seen: Seen | Refusal): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const draft = await awaitedDraft(actor, request)
    if (!draft) return
    const refusal = isRefusal(seen) ? seen : await openScene(actor, draft, seen)
    if (refusal) {
      await updateDraft(actor, draft, {
        state: 'refused',
        refusal: { code: 'scanned', ocrLanguages: ocrLanguages(context.ocrDataDir) },
      })
    }
    await notify(actor, asker, photoSeen, { draftId: draft.id, refusal })
  })
}
