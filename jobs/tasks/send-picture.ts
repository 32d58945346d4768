import { createHash } from 'node:crypto'
import { storeMedia } from '../../core/decks/media-store.ts'
import { type NoticeKind, notify } from '../../core/learners/outbox.ts'
import { inScope } from '../../core/scope.ts'
import type { TaskContext } from './task.ts'

/** Stores a PNG and tells the asker its hash. Without one, the notice has no hash and says that drawing failed. */
export async function sendPicture<Data extends { hash?: string }>(
  { core, asker }: TaskContext,
  kind: NoticeKind<Data>,
  data: Data,
  png?: Uint8Array,
): Promise<void> {
  if (!asker) return
  const file = png && { hash: createHash('sha256').update(png).digest('hex'), bytes: png }
  await inScope(core, async (scope) => {
    if (file) await storeMedia(scope, [{ ...file, kind: 'picture', mimeType: 'image/png' }])
    await notify(scope, asker, kind, { ...data, hash: file?.hash })
  })
}
