import { renderInChild } from '../../bots/pictures/render.ts'
import { takePhoto } from '../../core/alarms/codes.ts'
import { codeDrawn, codePhotoRead, drawCode, type PhotoPurpose, readCodePhoto } from '../../core/alarms/job-kinds.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { isRefusal, type Refusal, refuse } from '../../core/refusal.ts'
import { inScope } from '../../core/scope.ts'
import { sendPicture } from './send-picture.ts'
import { defineTask, type Task, type TaskContext } from './task.ts'

const PHOTO_LOST = refuse('code-photo-lost')

export const alarmsTasks: Task[] = [
  defineTask(readCodePhoto, {
    run: async (context, { handle, purpose }) => answer(context, purpose, await codesIn(context, handle)),
    failed: (context, { purpose }) => answer(context, purpose, PHOTO_LOST),
  }),
  defineTask(drawCode, {
    run: async (context, { alarmId, text }) =>
      sendPicture(context, codeDrawn, { alarmId }, await renderInChild('qrCode', text)),
    failed: (context, { alarmId }) => sendPicture(context, codeDrawn, { alarmId }),
  }),
]

/** The photo is never stored. Preparing it turns it upright and bounds its pixels. */
async function codesIn({ core, adapter }: TaskContext, handle: string): Promise<string[] | Refusal> {
  const limit = core.installation.limits.uploadMb
  const download = await adapter?.download(handle, limit * BYTES_PER_MB)
  if (!download?.ok) return download?.cause === 'too-large' ? refuse('code-photo-too-large', { limit }) : PHOTO_LOST
  const photo = await prepareMedia(download.bytes)
  return (photo?.kind === 'picture' && (await renderInChild('readCodes', photo.bytes))) || PHOTO_LOST
}

function answer({ core, asker }: TaskContext, purpose: PhotoPurpose, texts: string[] | Refusal): Promise<void> {
  return inScope(core, async (scope) => {
    const actor = asker && (await lockLearner(scope, asker.learnerId))
    if (!actor) return
    const refusal = isRefusal(texts) ? texts : await takePhoto(actor, purpose, texts)
    await notify(actor, asker, codePhotoRead, { purpose, refusal })
  })
}
