import type { Destination, SendOptions, SendOutcome } from '../dialog/contract/adapter.ts'
import { wordingFor } from '../dialog/contract/missing.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import type { Workspace } from './api.ts'
import { deliver, type MessageSink } from './deliver.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, classify, isFinal } from './errors.ts'
import { patiently, post, remove, update } from './messages.ts'
import { isDirect, messageName, timestampIn } from './place.ts'
import type { Message } from './render.ts'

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
    const sink = trackedSink(context, workspace, chatId, timestampIn(chatId, options.replace), progress)
    const { name, missing } = await deliver(context, workspace, screen, { ...sink, words: wordingFor(context, to) })
    return { kind: 'sent', message: name, chatId, ...(missing.length > 0 && { missing }) }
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

function trackedSink(
  { sleep }: SlackDeps,
  workspace: Workspace,
  channel: string,
  replace: string | undefined,
  progress: Progress,
): Omit<MessageSink, 'words'> {
  let replaceable = replace

  /** Once a part is out the outbox cannot try again, so the rest waits out a short rate limit here. */
  async function visibly<T>(call: () => Promise<T>): Promise<T> {
    progress.isPosting = true
    const result = await (progress.hasPosted ? patiently(call, sleep) : call())
    progress.hasPosted = true
    return result
  }

  async function putAnew(message: Message): Promise<string> {
    const name = await visibly(() => post(workspace, channel, message))
    if (replaceable) await remove(workspace, channel, replaceable)
    replaceable = undefined
    return name
  }

  return {
    isReply: false,
    putAnew,
    async put(message) {
      // After a file, the screen belongs under it.
      const ts = progress.hasPosted ? undefined : replaceable
      if (ts) {
        replaceable = undefined
        try {
          await update(workspace, channel, ts, message)
          return messageName(channel, ts)
        } catch (error) {
          if (!isFinal(error)) throw error
        }
      }
      return putAnew(message)
    },
    async share(shareIn) {
      await visibly(() => shareIn(channel))
      return 'here'
    },
  }
}
