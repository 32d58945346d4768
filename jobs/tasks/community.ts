import { beginPost, type PhotoProblem, photoTaken, takePhoto } from '../../core/community/writing.ts'
import { prepareMedia } from '../../core/decks/media-file.ts'
import type { MediaFile } from '../../core/decks/note-content.ts'
import { notify } from '../../core/learners/outbox.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { enforceTerm, termBlocked } from '../../core/moderation/enforce-term.ts'
import { asAsker, defineTask, type Task, type TaskContext } from './task.ts'

export const communityTasks: Task[] = [
  defineTask(takePhoto, {
    run: async (context, { handle, text }) => finish(context, await fetchPhoto(context, handle), text),
    failed: (context, { text }) => finish(context, 'unavailable', text),
  }),
  defineTask(termBlocked, { run: ({ core }, { term }) => enforceTerm(core, term) }),
]

async function fetchPhoto({ core, adapter }: TaskContext, handle: string): Promise<MediaFile | PhotoProblem> {
  const download = await adapter?.download(handle, core.installation.limits.uploadMb * BYTES_PER_MB)
  if (!download?.ok) return download?.cause ?? 'unavailable'
  const file = await prepareMedia(download.bytes)
  return file?.kind === 'picture' ? file : 'no-photo'
}

function finish(context: TaskContext, photo: MediaFile | PhotoProblem, text: string): Promise<void> {
  return asAsker(context, async (actor, asker) => {
    const outcome = typeof photo === 'string' ? { problem: photo } : { postId: await beginPost(actor, photo, text) }
    await notify(actor, asker, photoTaken, outcome)
  })
}
