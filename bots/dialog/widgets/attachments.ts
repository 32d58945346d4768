import { loadMedia } from '../../../core/decks/media-store.ts'
import type { MediaRef } from '../../../core/decks/note-content.ts'
import type { Scope } from '../../../core/scope.ts'
import type { Attachment } from '../contract/screen.ts'
import type { DialogScope } from '../engine/feature.ts'

/** More would flood a chat. */
const MAX_ATTACHMENTS = 4

const EXTENSIONS: Readonly<Record<string, string>> = {
  'image/jpeg': 'jpg',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'audio/x-m4a': 'm4a',
  'video/quicktime': 'mov',
}

/** Files are named for their kind, since a file's own name often is the answer. */
export async function attachmentsOf(
  context: Scope & Pick<DialogScope, 't'>,
  refs: readonly MediaRef[],
): Promise<Attachment[]> {
  const files = await loadMedia(context, refs.slice(0, MAX_ATTACHMENTS))
  return files.map(({ kind, mimeType, bytes }, at) => {
    const extension = EXTENSIONS[mimeType] ?? /\/(?:x-)?(\w+)/.exec(mimeType)?.[1]
    return { kind, mimeType, bytes, name: `${kind}-${at + 1}.${extension}`, description: context.t(`media-${kind}`) }
  })
}
