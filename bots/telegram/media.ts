import { InputFile } from 'grammy'
import type { Message } from 'grammy/types'
import type { Attachment } from '../dialog/contract/screen.ts'
import { type UploadCache, uploadKey } from '../dialog/contract/upload-cache.ts'
import { isBadRequest } from './errors.ts'

const MAX_PHOTO_BYTES = 10_000_000

export type MediaType = 'photo' | 'voice' | 'video' | 'document'

/** What Telegram shows or plays in the chat itself. Anything else is a document. */
const NATIVE: Record<Attachment['kind'], { readonly type: MediaType; readonly formats: RegExp } | undefined> = {
  picture: { type: 'photo', formats: /^image\/(jpeg|png|webp)/ },
  audio: { type: 'voice', formats: /^audio\/(ogg|opus|mpeg|mp3|mp4|x-m4a)/ },
  video: { type: 'video', formats: /^video\/mp4/ },
  file: undefined,
}

const STALE_ID = /file identifier|file_id|FILE_REFERENCE|MEDIA_EMPTY|file of type|type of file/
/** Refusals of the message as a whole, which a document would meet too. */
const NOT_ABOUT_MEDIA = /not modified|not found|can't be edited|upgraded to a supergroup/

export function mediaType({ kind, mimeType, bytes }: Attachment): MediaType {
  const native = NATIVE[kind]
  if (!native?.formats.test(mimeType)) return 'document'
  return native.type === 'photo' && bytes.length > MAX_PHOTO_BYTES ? 'document' : native.type
}

/** Sends attachments by Telegram's file ids, so that a card's picture or sound is uploaded once. */
export interface Uploads {
  /** Runs `post` with the file's id where it is known, else with its bytes. */
  post(attachment: Attachment, post: Post): Promise<Message | true>
  isShownIn(message: Message, attachment: Attachment): Promise<boolean>
}

type Post = (type: MediaType, file: InputFile | string) => Promise<Message | true>

export function createUploads(cache: UploadCache, botId: string): Uploads {
  /** An id serves only its bot and the type that it was uploaded as, and a document's id carries its name. */
  const keyOf = (type: MediaType, { name, bytes }: Attachment): string =>
    uploadKey(bytes, botId, type, type === 'document' ? name : '')

  async function known(key: string): Promise<{ id?: string; uniqueId?: string }> {
    const [id, uniqueId] = (await cache.get(key))?.split(' ') ?? []
    return { id, uniqueId }
  }

  async function postAs(type: MediaType, attachment: Attachment, post: Post): Promise<Message | true> {
    const key = keyOf(type, attachment)
    const { id } = await known(key)
    try {
      if (id) return await post(type, id)
    } catch (error) {
      if (!isBadRequest(error, STALE_ID)) throw error
    }
    const message = await post(type, upload(attachment))
    const file = message === true ? undefined : fileIn(message)
    if (file) await cache.set(key, `${file.file_id} ${file.file_unique_id}`)
    return message
  }

  return {
    // A picture of odd proportions, or a voice note to someone who bars them, may still go through as a document. The
    // wording of such refusals changes, so any is taken for one.
    post: (attachment, post) =>
      postAs(mediaType(attachment), attachment, post).catch((error: unknown) => {
        const mayHelp =
          mediaType(attachment) !== 'document' && isBadRequest(error) && !NOT_ABOUT_MEDIA.test(error.message)
        if (mayHelp) return postAs('document', attachment, post)
        throw error
      }),
    async isShownIn(message, attachment) {
      const shown = fileIn(message)
      if (!shown) return false
      const { uniqueId } = await known(keyOf(message.document ? 'document' : mediaType(attachment), attachment))
      return uniqueId === shown.file_unique_id
    },
  }
}

function fileIn({ photo, voice, video, audio, document }: Message): Message['document'] {
  return photo?.at(-1) ?? voice ?? video ?? audio ?? document
}

/** grammY writes the name into a header without quoting it. */
function upload({ name, bytes }: Attachment): InputFile {
  return new InputFile(bytes, name.replace(/[\p{Cc};"\\/]/gu, '_'))
}
