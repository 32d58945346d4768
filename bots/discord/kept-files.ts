import type { APIMessage, RawFile } from 'discord.js'
import { type UploadCache, uploadKey } from '../dialog/contract/upload-cache.ts'
import type { Edit } from './messages.ts'

/**
 * Discord ties an upload to its message and deletes it with that, so it cannot be shown in another. But an edit can
 * keep it, as from a card's question to its answer.
 */
export interface KeptFiles {
  /** The same edit, but naming the files that the message holds already, in place of uploading them. */
  keepIn(message: APIMessage, edit: Edit): Promise<Edit>
  remember(edit: Edit, result: APIMessage): Promise<void>
}

export function keptFiles(cache: UploadCache, userId: string): KeptFiles {
  const bytesOf = ({ data }: RawFile): Uint8Array => data as Uint8Array
  const keyOf = (file: RawFile): string => uploadKey(bytesOf(file), userId, file.name)
  const ofSameSize = (file: RawFile, { attachments = [] }: APIMessage) =>
    attachments.filter(({ size }) => size === bytesOf(file).length)

  async function idIn(message: APIMessage, file: RawFile): Promise<string | undefined> {
    const candidates = ofSameSize(file, message)
    const known = candidates.length > 0 && (await cache.get(keyOf(file)))
    return candidates.find(({ id }) => id === known)?.id
  }

  return {
    async keepIn(message, edit) {
      const { body, files = [] } = edit
      if (files.length === 0) return edit
      const ids = await Promise.all(files.map((file) => idIn(message, file)))
      return {
        body: {
          ...body,
          attachments: body.attachments?.map((each, index) => ({ ...each, id: ids[index] ?? each.id })),
        },
        files: files.map((file, index) => ({ ...file, key: `files[${index}]` })).filter((_, index) => !ids[index]),
      }
    },
    async remember({ files = [] }, result) {
      for (const file of files) {
        const [only, other] = ofSameSize(file, result)
        if (only && !other) await cache.set(keyOf(file), only.id)
      }
    },
  }
}
