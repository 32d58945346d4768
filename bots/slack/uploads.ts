import { WebAPIHTTPError } from '@slack/web-api'
import type { Attachment } from '../dialog/contract/screen.ts'
import { uploadKey } from '../dialog/contract/upload-cache.ts'
import { type Sleep, TIMEOUTS_MS, type Workspace } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { lookUp, type SharedFile } from './files.ts'
import { plain } from './render.ts'

const LIMITS = { altText: 1000, waitsMs: [0, 300, 600, 1200] }
const INLINE_TYPES = ['image/png', 'image/jpeg', 'image/gif']

/** An attachment whose bytes Slack has, and which nobody sees yet. */
export interface Upload {
  readonly file: Attachment
  readonly id: string
  /** Posting it shares the file. Absent for a document, which is shared by completing its upload. */
  readonly permalink?: string
  /** Whether an image block can show it. */
  readonly isInline: boolean
}

/** A picture, sound or video is uploaded once for a workspace. A document is made for one reader, and is not kept. */
export async function upload({ uploads, sleep }: SlackDeps, workspace: Workspace, file: Attachment): Promise<Upload> {
  if (file.kind === 'file') return { file, id: await uploadBytes(workspace, file), isInline: false }
  const isPicture = file.kind === 'picture' && INLINE_TYPES.includes(file.mimeType)
  const key = uploadKey(file.bytes, workspace.id, file.name)
  const [knownId, permalink] = (await uploads.get(key))?.split(' ') ?? []
  // A workspace may delete old files. If Slack will not say just now, the file is taken to be there.
  if (knownId && (await lookUp(workspace, knownId).catch(() => true))) {
    return { file, id: knownId, permalink, isInline: isPicture }
  }

  const id = await uploadBytes(workspace, file)
  await workspace.api.files.completeUploadExternal({ files: [{ id, title: file.name }] })
  // Slack refuses an image block until it has processed the upload, which gives the file its type.
  const found = await pollFile(workspace, id, sleep, ({ mimetype }) => Boolean(mimetype))
  if (!found?.permalink) throw new WebAPIHTTPError(404, 'The upload cannot be found', {}, '')
  await uploads.set(key, `${id} ${found.permalink}`)
  return { file, id, permalink: found.permalink, isInline: isPicture && Boolean(found.mimetype) }
}

/** Slack posts the document some time after it has answered. This waits, so that what is sent next comes under it. */
export async function shareDocument(
  workspace: Workspace,
  { id, file }: Upload,
  { channel, thread }: { readonly channel: string; readonly thread?: string },
  sleep: Sleep,
): Promise<void> {
  const files: [{ id: string; title: string }] = [{ id, title: file.name }]
  const here = { files, channel_id: channel }
  await workspace.api.files.completeUploadExternal(thread ? { ...here, thread_ts: thread } : here)
  await pollFile(workspace, id, sleep, ({ shares = {} }) => Object.keys(shares).length > 0).catch(() => undefined)
}

async function uploadBytes({ api }: Workspace, file: Attachment): Promise<string> {
  const { upload_url: url = '', file_id: id = '' } = await api.files.getUploadURLExternal({
    filename: file.name,
    length: file.bytes.length,
    alt_txt: file.kind === 'picture' && file.description ? plain(file.description, LIMITS.altText).text : undefined,
  })
  const body = new FormData()
  body.set('body', new Blob([new Uint8Array(file.bytes)], { type: file.mimeType }), file.name)
  const response = await fetch(url, { method: 'POST', body, signal: AbortSignal.timeout(TIMEOUTS_MS.transfer) })
  await response.arrayBuffer()
  if (!response.ok) throw new WebAPIHTTPError(response.status, response.statusText, {}, '')
  return id
}

/** The file as it is once `isDone`, or after the last wait. */
async function pollFile(
  workspace: Workspace,
  id: string,
  sleep: Sleep,
  isDone: (file: SharedFile) => boolean,
): Promise<SharedFile | undefined> {
  let found: SharedFile | undefined
  for (const waitMs of LIMITS.waitsMs) {
    if (waitMs > 0) await sleep(waitMs)
    found = await lookUp(workspace, id)
    if (!found || isDone(found)) break
  }
  return found
}
