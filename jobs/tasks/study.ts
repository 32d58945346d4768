import { prepareMedia } from '../../core/decks/media-file.ts'
import type { MediaFile } from '../../core/decks/note-content.ts'
import { addMedia, attachMedia, type MediaPlace, mediaAttached, NOTE_MEDIA } from '../../core/decks/note-media.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { isRefusal, type Refusal, refuse } from '../../core/refusal.ts'
import { fitLearner, fitSchedule } from '../../core/scheduling/fit-learner.ts'
import { inScope } from '../../core/scope.ts'
import { makeSpeechTask } from '../speech/make-speech.ts'
import { defineTask, type Task, type TaskContext } from './task.ts'

export const studyTasks: Task[] = [
  makeSpeechTask,
  defineTask(fitSchedule, { run: ({ core }, { learnerId }) => fitLearner(core, learnerId) }),
  defineTask(attachMedia, {
    run: async (context, { handle, ...place }) => attach(context, place, await fetchMedia(context, handle)),
    failed: (context, { handle, ...place }) => attach(context, place, refuse('media-unavailable')),
  }),
]

async function fetchMedia({ core, adapter }: TaskContext, handle: string): Promise<MediaFile | Refusal> {
  const { uploadMb } = core.installation.limits
  const download = await adapter?.download(handle, uploadMb * BYTES_PER_MB)
  if (!download?.ok) return refuse(`media-${download?.cause ?? 'unavailable'}`, { limit: uploadMb })
  return (await prepareMedia(download.bytes)) ?? refuse('media-unplayable', { limit: NOTE_MEDIA.maxMb })
}

async function attach({ core, asker }: TaskContext, place: MediaPlace, file: MediaFile | Refusal): Promise<void> {
  await inScope(core, async (scope) => {
    const actor = asker && (await lockLearner(scope, asker.learnerId))
    if (!actor) return
    const result = isRefusal(file) ? file : await addMedia(actor, place.noteId, place.side, file)
    await notify(actor, asker, mediaAttached, { ...place, refusal: isRefusal(result) ? result : undefined })
  })
}
