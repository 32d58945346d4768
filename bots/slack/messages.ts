import type { Attachment, Screen } from '../dialog/contract/screen.ts'
import type { Sleep, Workspace } from './api.ts'
import { refusalCode } from './errors.ts'
import { type Attachments, canInline, uploadPicture } from './files.ts'
import { messageName } from './place.ts'
import { type Message, renderPages } from './render.ts'

/** Sends messages to one audience in one chat. */
export interface MessageSink {
  /** Called once for each page, in order. Returns the message's name, if it can be edited later. */
  put(message: Message): Promise<string | undefined>
  /** Posts files as a message of their own. */
  share(files: Attachments): Promise<void>
}

/** Keeps Slack from reading markup into the fallback text, and from previewing the links in a card. */
export const VERBATIM = { mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false } as const

/** Files first, then the pages, so that the buttons come last. Pictures go inside the message where Slack allows. */
export async function deliver(
  workspace: Workspace,
  screen: Screen,
  sink: MessageSink,
  sleep: Sleep,
): Promise<string | undefined> {
  const uploads = await Promise.all(
    (screen.attachments ?? []).map(async (file) => ({
      file,
      // A picture that fails here is shared like any other file, which reports the fault if it lasts.
      picture: canInline(file) ? await uploadPicture(workspace, file, sleep).catch(() => undefined) : undefined,
    })),
  )
  const apart = uploads.filter(({ picture }) => !picture).map(({ file }) => file)
  const inline = uploads.filter(({ picture }) => picture).map(({ file }) => file)
  if (isSome(apart)) await sink.share(apart)

  const pages = renderPages(
    screen,
    uploads.flatMap(({ picture }) => picture ?? []),
  )
  const last = pages.pop()
  for (const page of pages) await sink.put(page)
  try {
    return last && (await sink.put(last))
  } catch (error) {
    if (!isSome(inline) || refusalCode(error) !== 'invalid_blocks') throw error
    await sink.share(inline)
    const bare = renderPages(screen).at(-1)
    return bare && sink.put(bare)
  }
}

export async function post({ api }: Workspace, channel: string, message: Message, thread?: string): Promise<string> {
  const posted = await api.chat.postMessage({ channel, thread_ts: thread, ...message, ...VERBATIM })
  return messageName(posted.channel ?? channel, posted.ts ?? '')
}

export async function update({ api }: Workspace, channel: string, ts: string, message: Message): Promise<void> {
  await api.chat.update({ channel, ts, ...message, parse: VERBATIM.parse })
}

export function notSent(files: Attachments, apology: string): string {
  return `⚠️ ${apology} ${files.map(({ name }) => name).join(', ')}`
}

function isSome(files: readonly Attachment[]): files is Attachments {
  return files.length > 0
}
