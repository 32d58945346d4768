import type { Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import type { Workspace } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, classify, isFinal } from './errors.ts'
import { uploadAll } from './files.ts'
import { deliver, type MessageSink, notSent, post, update } from './messages.ts'
import { isDirect, messageName, timestampIn } from './place.ts'
import { renderToast } from './render.ts'

/** Slack cannot deduplicate posts, so whether a retry is safe depends on how much has been sent. */
interface Progress {
  isPosting: boolean
  hasPosted: boolean
}

export async function send(
  context: SlackDeps,
  to: Destination,
  screen: Screen,
  options: SendOptions,
): Promise<SendOutcome> {
  const progress = { isPosting: false, hasPosted: false }
  try {
    const workspace = await context.installations.find((to.kind === 'chat' ? to.chat : to.account).workspace)
    if (!workspace) return { kind: 'gone', cause: 'not_installed' }
    const chatId = await channelOf(context, workspace, to)
    const sink = trackedSink(workspace, chatId, timestampIn(chatId, options.replace), progress, () =>
      apologyFor(context, workspace, to),
    )
    return { kind: 'sent', message: await deliver(workspace, screen, sink, context.sleep), chatId }
  } catch (error) {
    const failure = classify(error)
    if (failure.kind === 'gone' || failure.kind === 'rejected') return failure
    if (progress.hasPosted) return { kind: 'unsure', cause: causeOf(error) }
    if (progress.isPosting) return failure
    // Edits, uploads and opening a chat have limits of their own, which hold up no other post.
    return failure.kind === 'wait' ? { ...failure, everywhere: false } : { kind: 'retry', cause: failure.cause }
  }
}

async function channelOf({ people }: SlackDeps, workspace: Workspace, to: Destination): Promise<string> {
  if (to.kind === 'chat') return to.chat.id
  return to.chatId && isDirect(to.chatId) ? to.chatId : people.ownChat(workspace, to.account.userId)
}

/** A channel's language is not known here, so it gets a symbol instead of text. */
async function apologyFor({ dialog, people }: SlackDeps, workspace: Workspace, to: Destination): Promise<string> {
  if (to.kind === 'chat') return '📎'
  return dialog.phrase('file-not-sent', (await people.profile(workspace, { id: to.account.userId })).locale)
}

function trackedSink(
  workspace: Workspace,
  channel: string,
  replace: string | undefined,
  progress: Progress,
  apology: () => Promise<string>,
): MessageSink {
  let replaceable = replace

  async function visibly<T>(call: () => Promise<T>): Promise<T> {
    progress.isPosting = true
    const result = await call()
    progress.hasPosted = true
    return result
  }

  return {
    async put(message) {
      const ts = replaceable
      replaceable = undefined
      if (ts) {
        try {
          await update(workspace, channel, ts, message)
          return messageName(channel, ts)
        } catch (error) {
          if (!isFinal(error)) throw error
        }
      }
      return visibly(() => post(workspace, channel, message))
    },
    async share(attachments) {
      try {
        const files = await uploadAll(workspace, attachments)
        await visibly(() => workspace.api.files.completeUploadExternal({ channel_id: channel, files }))
      } catch (error) {
        if (!isFinal(error)) throw error
        // A workspace may bar files and still take messages. If the chat itself is closed, this post finds that out.
        const note = renderToast(notSent(attachments, await apology()))
        await visibly(() => post(workspace, channel, note))
      }
    },
  }
}
