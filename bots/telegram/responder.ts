import type { CallbackQuery, Update } from 'grammy/types'
import type { Abilities, ChatEvent, Responder } from '../dialog/contract/port.ts'
import { type Address, messageIdIn } from './address.ts'
import { type Poster, postScreen, postToast, type Replaced } from './messages.ts'
import { renderToast } from './render.ts'

export function abilitiesIn(chatKind: 'private' | 'group', username: string | undefined): Abilities {
  return {
    forms: false,
    privateReplies: false,
    typing: chatKind === 'private',
    commandPrefix: '/',
    deepLink: username === undefined ? undefined : (argument) => `https://t.me/${username}?start=${argument}`,
  }
}

/** A pressed button spins until its callback is answered, and there is only one answer to give. */
export interface Acknowledgement {
  /** False if the callback has been answered already, so that no toast can be shown. */
  give(toast?: string, url?: string): boolean
  /** Returns the answer if nothing has yet, and waits for it to arrive. Never rejects. */
  finish(): Promise<void>
}

export function acknowledgement({ api, log }: Poster, query: CallbackQuery | undefined): Acknowledgement {
  let answer: Promise<unknown> | undefined
  function give(toast?: string, url?: string): boolean {
    if (!query || answer) return false
    answer = api
      .answerCallbackQuery(query.id, { text: toast && renderToast(toast), url })
      .catch((err: unknown) => log.debug({ err }, 'A Telegram button was not acknowledged'))
    return true
  }
  return {
    give,
    async finish() {
      give()
      await answer
    },
  }
}

export interface UpdateContext {
  readonly update: Update
  readonly event: ChatEvent
  readonly address: Address
  readonly ack: Acknowledgement
  readonly botUsername: string
}

export function createResponder(
  poster: Poster,
  { update, event, address, ack, botUsername }: UpdateContext,
): Responder {
  const pressed = update.callback_query?.message
  let current: Replaced | undefined = pressed && { messageId: pressed.message_id, message: pressed }
  const inGroup = event.chat.kind === 'group'
  const abilities = abilitiesIn(event.chat.kind, botUsername)
  return {
    abilities,

    async show(screen, { replace, audience }) {
      // Not awaited: the callback's answer and the edit are sent concurrently.
      ack.give()
      if (inGroup && audience === 'sender') {
        // Nothing in a group is private. The name would be of no use there, so none is returned.
        if (event.sender) await postScreen(poster, { chatId: Number(event.sender.userId) }, screen)
        return undefined
      }
      if (!replace || !current) return (await postScreen(poster, address, screen)).name
      const { name } = await postScreen(poster, address, screen, { replace: current })
      // A later screen replaces this one, which may be a new message.
      const messageId = name && messageIdIn(address.chatId, name)
      current = messageId ? { messageId } : undefined
      return name
    },

    async toast(text) {
      if (ack.give(text)) return
      // In a group, a late toast would be an unexplained message to everyone.
      if (inGroup && pressed) return
      await postToast(poster, address, text, inGroup ? update.message?.message_id : undefined)
    },

    async openPrivate(argument) {
      ack.give(undefined, abilities.deepLink?.(argument))
    },

    openForm: () => Promise.reject(new Error('Telegram has no forms')),
  }
}
