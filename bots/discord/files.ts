import { type APIAttachment, type APIMessage, Routes } from 'discord.js'
import { z } from 'zod'
import { MINUTE_MS } from '../../lib/clock.ts'
import type { Download } from '../dialog/contract/adapter.ts'
import { readDownload } from '../dialog/contract/network.ts'
import type { RemoteFile } from '../dialog/contract/port.ts'
import type { Api } from './api.ts'
import { isRefusal } from './errors.ts'

const DOWNLOAD_TIMEOUT_MS = 2 * MINUTE_MS

const handleSchema = z.object({
  id: z.string(),
  url: z.string(),
  /** A file given to a command belongs to no message, so its link cannot be renewed. */
  message: z.object({ id: z.string(), channelId: z.string() }).optional(),
})

type Handle = z.infer<typeof handleSchema>

export function remoteFile(attachment: APIAttachment, message?: Pick<APIMessage, 'id' | 'channel_id'>): RemoteFile {
  const { id, url } = attachment
  const handle: Handle = { id, url, message: message && { id: message.id, channelId: message.channel_id } }
  return {
    handle: JSON.stringify(handle),
    name: originalName(attachment),
    mimeType: attachment.content_type?.split(';')[0],
    sizeBytes: attachment.size,
  }
}

/** Discord strips spaces and most alphabets from `filename`, and keeps the name without its extension in `title`. */
function originalName({ filename, title }: APIAttachment): string {
  const extension = /\.[^.]+$/.exec(filename)?.[0] ?? ''
  if (!title) return filename
  return title.endsWith(extension) ? title : title + extension
}

export async function download(api: Api, handle: string, maxBytes: number): Promise<Download> {
  const file = handleSchema.parse(JSON.parse(handle))
  const read = async (url: string) =>
    readDownload(await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) }), maxBytes)
  const first = await read(file.url)
  if (first.ok || first.cause === 'too-large') return first
  const renewed = await renewLink(api, file)
  return renewed ? read(renewed) : first
}

/** Links expire, and fetching the message signs them anew. */
async function renewLink(api: Api, { id, message }: Handle): Promise<string | undefined> {
  if (!message) return undefined
  try {
    const fetched = await api.get<APIMessage>(Routes.channelMessage(message.channelId, message.id))
    const { attachments } = fetched.message_snapshots?.[0]?.message ?? fetched
    return attachments.find((attachment) => attachment.id === id)?.url
  } catch (error) {
    if (isRefusal(error)) return undefined
    throw error
  }
}
