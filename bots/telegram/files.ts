import type { Api } from 'grammy'
import type { Message } from 'grammy/types'
import { SECOND_MS } from '../../lib/clock.ts'
import type { Download } from '../dialog/contract/adapter.ts'
import { readDownload } from '../dialog/contract/network.ts'
import type { RemoteFile } from '../dialog/contract/port.ts'
import { CALL_TIMEOUT_SECONDS } from './api.ts'
import { isBadRequest, TelegramNetworkError } from './errors.ts'
import type { TelegramSettings } from './settings.ts'

interface SentFile {
  readonly file_id: string
  readonly file_name?: string
  readonly mime_type?: string
  readonly file_size?: number
}

/** The name and type are known only here: `getFile` tells neither. */
export function attachedFile({ document, photo, voice, audio, video, video_note }: Message): RemoteFile | undefined {
  const largest = photo?.toSorted((a, b) => b.width * b.height - a.width * a.height)[0]
  const film = video ?? video_note
  if (document) return remote(document, 'file')
  if (largest) return remote(largest, 'photo.jpg', 'image/jpeg')
  if (voice) return { ...remote(voice, 'voice.ogg', 'audio/ogg'), isVoice: true }
  if (audio) return remote(audio, 'audio')
  return film && remote(film, 'video.mp4', 'video/mp4')
}

function remote(file: SentFile, name: string, mimeType?: string): RemoteFile {
  return {
    handle: file.file_id,
    name: file.file_name ?? name,
    mimeType: file.mime_type ?? mimeType,
    sizeBytes: file.file_size,
  }
}

/** The link lasts only an hour and holds the token, so it is made afresh from the file's id. */
export async function download(
  api: Api,
  { apiRoot, token }: TelegramSettings,
  handle: string,
  maxBytes: number,
): Promise<Download> {
  try {
    const { file_path, file_size = 0 } = await api.getFile(handle)
    if (file_size > maxBytes) return { ok: false, cause: 'too-large' }
    if (!file_path) return { ok: false, cause: 'unavailable' }
    const signal = AbortSignal.timeout(CALL_TIMEOUT_SECONDS * SECOND_MS)
    const response = await fetch(`${apiRoot}/file/bot${token}/${file_path}`, { signal }).catch((error: unknown) => {
      throw new TelegramNetworkError('a download', error)
    })
    return await readDownload(response, maxBytes)
  } catch (error) {
    if (!isBadRequest(error)) throw error
    return { ok: false, cause: /too big/.test(error.message) ? 'too-large' : 'unavailable' }
  }
}
