import type { Profile } from '../../core/learners/identity.ts'
import type { Chat } from '../dialog/contract/port.ts'
import type { Workspace } from './api.ts'
import type { ShareIn } from './deliver.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, classify, refusalCode } from './errors.ts'
import type { Interaction } from './incoming.ts'
import { patiently, post, remove, update, waitOut } from './messages.ts'
import { isDirect, type Place } from './place.ts'
import type { Message } from './render.ts'
import { responseUrl } from './response-url.ts'

/** An interaction, with what had to be looked up to reply to it. */
export interface ReplyTarget {
  readonly act: Interaction
  readonly workspace: Workspace
  readonly sender: Profile
  readonly chat: Chat
}

interface ReplyMethods {
  /** Deletes the pressed message, which is the only way to take the buttons off an ephemeral one. */
  dismiss(pressed: NonNullable<Place['pressed']>): Promise<void>
  /** Whether the pressed message could be replaced. */
  edit(pressed: NonNullable<Place['pressed']>, message: Message): Promise<boolean>
  /** For the sender alone. */
  sendEphemeral(message: Message): Promise<void>
  /** Tries `chat.postMessage` before the response URL, because only it returns the message's timestamp. */
  say(message: Message): Promise<string | undefined>
  /** A file cannot be ephemeral, nor go where the bot is no member. It then goes to the sender's own chat. */
  share(shareIn: ShareIn, isSecret: boolean): Promise<'here' | 'private'>
}

/**
 * Each method tries the least rate-limited API first. `chat.update` allows a whole workspace only about 50 calls a
 * minute.
 */
export function replyMethods(
  { people, log, sleep }: SlackDeps,
  { act, workspace, sender, chat }: ReplyTarget,
): ReplyMethods {
  const { api } = workspace
  const { thread } = act.place
  const respond = responseUrl(act.place.responseUrl, thread, log)
  const ownChat = () => people.ownChat(workspace, sender.userId)

  return {
    async dismiss({ ts, isEphemeral }) {
      if (!(await respond({ delete_original: true })) && ts && !isEphemeral) await remove(workspace, chat.id, ts)
    },

    async edit({ ts, isEphemeral }, message) {
      if (await respond({ ...message, replace_original: true })) return true
      if (isEphemeral || !ts) return false
      try {
        await update(workspace, chat.id, ts, message)
        return true
      } catch (error) {
        log.warn({ cause: causeOf(error) }, 'Could not edit a Slack message')
        return false
      }
    },

    async sendEphemeral(message) {
      if (await respond({ ...message, replace_original: false, response_type: 'ephemeral' })) return
      try {
        await api.chat.postEphemeral({ channel: chat.id, user: sender.userId, thread_ts: thread, ...message })
      } catch (error) {
        if (classify(error).kind === 'unsure') throw error
        await post(workspace, await ownChat(), message)
      }
    },

    async say(message) {
      try {
        return await post(workspace, chat.id, message, thread)
      } catch (error) {
        const failure = classify(error)
        if (failure.kind === 'unsure' || refusalCode(error) === 'invalid_blocks') throw error
        // A slash command may come from a chat that only looked like the bot's own.
        const response_type = chat.kind === 'private' && !act.place.isOwnChat ? 'ephemeral' : 'in_channel'
        if (await respond({ ...message, replace_original: false, response_type })) return undefined
        await waitOut(error, sleep)
        return post(workspace, chat.id, message, thread)
      }
    },

    async share(shareIn, isSecret) {
      if (chat.kind === 'private' ? isDirect(chat.id) : !isSecret) {
        try {
          await patiently(() => shareIn(chat.id, thread), sleep)
          return 'here'
        } catch (error) {
          if (!['not_in_channel', 'channel_not_found'].includes(refusalCode(error) ?? '')) throw error
        }
      }
      const own = await ownChat()
      await patiently(() => shareIn(own), sleep)
      return chat.kind === 'private' ? 'here' : 'private'
    },
  }
}
