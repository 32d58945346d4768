import { z } from 'zod'
import type { Download } from '../dialog/contract/adapter.ts'
import { readDownload } from '../dialog/contract/network.ts'
import type { RemoteFile } from '../dialog/contract/port.ts'
import { TIMEOUTS_MS, type Workspace } from './api.ts'
import { isFinal } from './errors.ts'
import type { Installations } from './installations.ts'

const MAX_REDIRECTS = 3
const FILE_HOST = /^https:\/\/files(-\w+)?\.slack\.com$/
const UNAVAILABLE: Download = { ok: false, cause: 'unavailable' }

/** From a channel shared between organisations, Slack sends the id alone. */
export const sharedFile = z.object({
  id: z.string(),
  name: z.string().nullish(),
  mimetype: z.string().optional(),
  size: z.number().optional(),
  subtype: z.string().optional(),
  url_private: z.string().optional(),
  url_private_download: z.string().optional(),
  permalink: z.string().optional(),
  shares: z.record(z.string(), z.unknown()).optional().catch(undefined),
})

export type SharedFile = z.infer<typeof sharedFile>

const fileHandle = z.object({ team: z.string(), file: sharedFile })

export function remoteFile(team: string, file: SharedFile): RemoteFile {
  return {
    handle: JSON.stringify({ team, file }),
    name: file.name ?? file.id,
    mimeType: file.mimetype,
    sizeBytes: file.size,
    isVoice: file.subtype === 'slack_audio',
  }
}

export async function download(
  installations: Installations,
  apiRoot: string,
  handle: string,
  maxBytes: number,
): Promise<Download> {
  const { team, file: known } = fileHandle.parse(JSON.parse(handle))
  const workspace = await installations.find(team)
  const file = workspace && (addressOf(known) ? known : await lookUp(workspace, known.id))
  const response = file && (await fetchPrivate(addressOf(file), workspace.token, apiRoot))
  if (!response) return UNAVAILABLE
  // Slack answers a bad token or a missing scope with its sign-in page, and status 200.
  const isServedAsPage = response.ok && /^text\/html/i.test(response.headers.get('content-type') ?? '')
  const isMeantAsPage = file.mimetype === 'text/html' || /\.html?$/i.test(file.name ?? '')
  if (isServedAsPage && !isMeantAsPage) {
    await response.body?.cancel()
    return UNAVAILABLE
  }
  const result = await readDownload(response, maxBytes)
  if (!result.ok || result.bytes.length === file.size) return result
  const opening = Buffer.from(result.bytes.subarray(0, 100)).toString()
  return isServedAsPage || /^\s*<(!doctype html|html)/i.test(opening) ? UNAVAILABLE : result
}

function addressOf(file: SharedFile): string {
  return file.url_private_download ?? file.url_private ?? ''
}

/** Undefined for a file that is gone, or that the bot may not read. */
export async function lookUp({ api }: Workspace, id: string): Promise<SharedFile | undefined> {
  try {
    return sharedFile.parse((await api.files.info({ file: id })).file)
  } catch (error) {
    if (isFinal(error)) return undefined
    throw error
  }
}

/** A file linked from another service has that service's address, and the token must never go there. */
async function fetchPrivate(address: string, token: string, apiRoot: string): Promise<Response | undefined> {
  const signal = AbortSignal.timeout(TIMEOUTS_MS.transfer)
  let url = URL.canParse(address) ? new URL(address) : undefined
  for (let hops = 0; url && hops <= MAX_REDIRECTS; hops++) {
    if (!FILE_HOST.test(url.origin) && url.origin !== new URL(apiRoot).origin) break
    const response = await fetch(url, { headers: { authorization: `Bearer ${token}` }, redirect: 'manual', signal })
    const location = response.headers.get('location')
    if (response.ok || !location) return response
    await response.body?.cancel()
    url = new URL(location, url)
  }
  return undefined
}
