import { createHash } from 'node:crypto'
import { InputFile } from 'grammy'
import type { Message } from 'grammy/types'
import type { Attachment } from '../dialog/contract/screen.ts'
import { isBadRequest } from './errors.ts'

const LIMITS = { photoBytes: 10_000_000, rememberedFiles: 5000 }

export type MediaType = 'photo' | 'voice' | 'video' | 'document'

/** What Telegram shows or plays in the chat itself. Anything else is a document. */
const NATIVE: Record<Attachment['kind'], { readonly type: MediaType; readonly formats: RegExp } | undefined> = {
  picture: { type: 'photo', formats: /^image\/(jpeg|png|webp)/ },
  audio: { type: 'voice', formats: /^audio\/(ogg|opus|mpeg|mp3|mp4|x-m4a)/ },
  video: { type: 'video', formats: /^video\/mp4/ },
  file: undefined,
}

/** A picture of odd proportions, or a voice note to someone who allows none, still goes through as a document. */
const ONLY_AS_DOCUMENT = /PHOTO_|IMAGE_PROCESS_FAILED|VOICE_MESSAGES_FORBIDDEN|rights to send (photos|voice|videos)/
const STALE_ID = /file identifier|file_id|FILE_REFERENCE/

export function mediaType({ kind, mimeType, bytes }: Attachment): MediaType {
  const native = NATIVE[kind]
  if (!native?.formats.test(mimeType)) return 'document'
  return native.type === 'photo' && bytes.length > LIMITS.photoBytes ? 'document' : native.type
}

/** A cache of Telegram's file ids, so that a card's picture or sound is uploaded once. */
export interface Uploads {
  /** Runs `post` with the file's id where it is known, else with its bytes. */
  post(attachment: Attachment, post: Post): Promise<Message | true>
  isShownIn(message: Message, attachment: Attachment): boolean
}

type Post = (type: MediaType, file: InputFile | string) => Promise<Message | true>

interface Held {
  readonly file_id: string
  readonly file_unique_id: string
}

export function createUploads(): Uploads {
  const held = new Map<string, Held>()

  async function postAs(type: MediaType, attachment: Attachment, post: Post): Promise<Message | true> {
    const key = keyOf(type, attachment)
    const known = held.get(key)
    const message = await post(type, known?.file_id ?? upload(attachment)).catch((error: unknown) => {
      if (known && isBadRequest(error, STALE_ID)) return post(type, upload(attachment))
      throw error
    })
    const file = message === true ? undefined : fileIn(message)
    // A Map keeps the order of insertion, so its first key is the one that has gone unused the longest.
    held.delete(key)
    if (file) held.set(key, file)
    const [oldest] = held.keys()
    if (oldest && held.size > LIMITS.rememberedFiles) held.delete(oldest)
    return message
  }

  return {
    post: (attachment, post) =>
      postAs(mediaType(attachment), attachment, post).catch((error: unknown) => {
        if (isBadRequest(error, ONLY_AS_DOCUMENT)) return postAs('document', attachment, post)
        throw error
      }),
    isShownIn(message, attachment) {
      const known = held.get(keyOf(mediaType(attachment), attachment))
      return known !== undefined && known.file_unique_id === fileIn(message)?.file_unique_id
    },
  }
}

/** An id serves only for the type it was uploaded as, and a document's id carries its name. */
function keyOf(type: MediaType, { name, bytes }: Attachment): string {
  return [type, createHash('sha256').update(bytes).digest('base64'), type === 'document' ? name : ''].join(' ')
}

function fileIn({ photo, voice, video, audio, document }: Message): Held | undefined {
  return photo?.at(-1) ?? voice ?? video ?? audio ?? document
}

/** grammY writes the name into a header without quoting it. */
function upload({ name, bytes }: Attachment): InputFile {
  return new InputFile(bytes, name.replace(/[\p{Cc};"\\/]/gu, '_'))
}
