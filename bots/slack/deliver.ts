import type { MissingFile } from '../dialog/contract/adapter.ts'
import { missingFile, sayingMissing, type Wording, withFileNote } from '../dialog/contract/missing.ts'
import type { Attachment, Screen } from '../dialog/contract/screen.ts'
import type { Workspace } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, classify, isFinal } from './errors.ts'
import { post, postFileLink } from './messages.ts'
import { type Message, type Picture, renderPages } from './render.ts'
import { shareDocument, type Upload, upload } from './uploads.ts'

export type ShareIn = (channel: string, thread?: string) => Promise<unknown>

/** Sends messages to one audience in one chat. */
export interface MessageSink {
  /** A reply is never sent again, so it cannot leave a rate limit to the outbox. */
  readonly isReply: boolean
  readonly words: Wording
  /** Called once for each page, in order. Returns the message's name, if it can be edited later. */
  put(message: Message): Promise<string | undefined>
  /** Like `put`, but always by `chat.postMessage`: a message to replace is deleted. Absent for an ephemeral screen. */
  putAnew?(message: Message): Promise<string>
  /** Picks the chat for a file, and says whether that is the sender's own in place of this one. */
  share(shareIn: ShareIn): Promise<'here' | 'private'>
}

export interface Delivered {
  readonly name: string | undefined
  readonly missing: readonly MissingFile[]
}

/**
 * Files first, then the pages, so that the buttons come last. An upload is private until `chat.postMessage` shares it,
 * so a picture never goes in an edit, an ephemeral message or a response URL, where it would not be drawn.
 */
export async function deliver(
  context: SlackDeps,
  workspace: Workspace,
  screen: Screen,
  sink: MessageSink,
): Promise<Delivered> {
  const missing: MissingFile[] = []
  const inPrivate: Attachment[] = []

  function giveUp(file: Attachment, error: unknown): undefined {
    if (!sink.isReply && classify(error).kind === 'wait') throw error
    missing.push(missingFile(context.log, file, causeOf(error)))
  }

  async function shareApart(uploads: readonly Upload[]): Promise<void> {
    for (const each of uploads) {
      const where = await sink.share(sharing(context, workspace, each)).catch((error) => giveUp(each.file, error))
      if (where === 'private') inPrivate.push(each.file)
    }
  }

  async function pagesWith(pictures: readonly Upload[]): Promise<Message[]> {
    const noted =
      inPrivate.length > 0 ? withFileNote(screen, `📎 ${await sink.words('file-in-private')}`, inPrivate) : screen
    return renderPages(await sayingMissing(noted, missing, sink.words), pictures.map(pictureOf))
  }

  const tried = (screen.attachments ?? []).map((file) =>
    upload(context, workspace, file).catch((error) => giveUp(file, error)),
  )
  const uploads = (await Promise.all(tried)).flatMap((each) => each ?? [])
  const inline = uploads.filter(({ isInline }) => isInline && sink.putAnew)
  await shareApart(uploads.filter((each) => !inline.includes(each)))

  let pages = await pagesWith(inline)
  const pictured = inline.length > 0 ? pages.pop() : undefined
  let name: string | undefined
  for (const page of pages) name = await sink.put(page)
  try {
    return { name: pictured ? await sink.putAnew?.(pictured) : name, missing }
  } catch (error) {
    if (!isFinal(error) && (!sink.isReply || classify(error).kind === 'unsure')) throw error
  }
  await shareApart(inline.map((each) => ({ ...each, isInline: false })))
  pages = (await pagesWith([])).slice(pages.length)
  for (const page of pages) name = await sink.put(page)
  return { name, missing }
}

function sharing({ sleep }: SlackDeps, workspace: Workspace, each: Upload): ShareIn {
  const { permalink, file } = each
  return (channel, thread) => {
    if (!permalink) return shareDocument(workspace, each, { channel, thread }, sleep)
    const [picture] = each.isInline ? renderPages({ lines: [] }, [pictureOf(each)]) : []
    return picture
      ? post(workspace, channel, picture, thread)
      : postFileLink(workspace, channel, { permalink, name: file.name }, thread)
  }
}

function pictureOf({ id, file }: Upload): Picture {
  return { fileId: id, description: file.description ?? file.name }
}
