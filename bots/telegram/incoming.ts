import type { CallbackQuery, ChatMemberUpdated, Message, Chat as TelegramChat, Update, User } from 'grammy/types'
import type { AccountKey, Profile } from '../../core/learners/identity.ts'
import type { Change, Chat, ChatEvent, Input } from '../dialog/contract/port.ts'
import { type Address, formatAddress } from './address.ts'
import { attachedFile } from './files.ts'

export const UPDATE_KINDS = ['message', 'callback_query', 'my_chat_member'] as const

export interface Bot {
  readonly id: number
  readonly username: string
  readonly commandNames: ReadonlySet<string>
}

export type Incoming =
  | { readonly kind: 'event'; readonly event: ChatEvent; readonly address: Address }
  | { readonly kind: 'change'; readonly change: Change }

/** Undefined for an update that the dialog does not handle. */
export function translate(update: Update, bot: Bot): Incoming | undefined {
  // Update ids are counted per bot, and an installation may change its bot.
  const id = `${bot.id}:${update.update_id}`
  if (update.callback_query) return fromPress(id, update.callback_query)
  if (update.my_chat_member) return fromMembership(update.my_chat_member)
  if (update.message) return fromMigration(update.message) ?? fromMessage(id, update.message, bot)
  return undefined
}

function fromPress(id: string, { from, message, data }: CallbackQuery): Incoming | undefined {
  if (!message || data === undefined || message.chat.type === 'channel') return undefined
  const address = addressOf(message)
  const input: Input = { kind: 'press', payload: data }
  return { kind: 'event', address, event: { id, sender: profileOf(from), chat: chatOf(message.chat, address), input } }
}

function fromMessage(id: string, message: Message, bot: Bot): Incoming | undefined {
  const { from, sender_chat, chat } = message
  // With `sender_chat`, `from` is a placeholder that everyone shares. Only admins can speak as the group itself,
  // but any member can speak as a channel of their own.
  const isAnonymousAdmin = sender_chat?.id === chat.id
  const sender = from && !from.is_bot && !sender_chat ? profileOf(from) : undefined
  const input = sender || isAnonymousAdmin ? inputOf(message, bot) : undefined
  const address = addressOf(message)
  return input && { kind: 'event', address, event: { id, sender, chat: chatOf(chat, address), input } }
}

function inputOf(message: Message, bot: Bot): Input | undefined {
  const text = message.text ?? message.caption ?? ''
  const opening = (message.entities ?? message.caption_entities)?.find((entity) => entity.offset === 0)
  const head = text.slice(0, opening?.length ?? 0).toLowerCase()
  const rest = text.slice(head.length).trim()
  const isPrivate = message.chat.type === 'private'
  const username = bot.username.toLowerCase()
  const file = attachedFile(message)

  if (opening?.type === 'bot_command') {
    const [name = '', addressee] = head.slice(1).split('@')
    const isOurs = addressee ? addressee === username : isPrivate || bot.commandNames.has(name)
    if (!isOurs) return undefined
    return file ? { kind: 'file', file, caption: rest } : { kind: 'command', name, argument: rest }
  }

  // A bot that is a group's admin is sent the whole conversation, whatever its privacy mode.
  const isCalled = opening?.type === 'mention' && head === `@${username}`
  if (!isPrivate && !isCalled && !repliesTo(bot, message)) return undefined
  const said = isCalled ? rest : text
  if (file) return { kind: 'file', file, caption: said }
  return message.text === undefined ? undefined : { kind: 'text', text: said }
}

/** Every message in a topic counts as a reply to the one that opened it. */
function repliesTo(bot: Bot, { reply_to_message: original }: Message): boolean {
  return original?.from?.id === bot.id && !original.forum_topic_created
}

/** Both the old chat and the new one are told, in either order. */
function fromMigration({ chat, migrate_to_chat_id, migrate_from_chat_id }: Message): Incoming | undefined {
  if (!migrate_to_chat_id && !migrate_from_chat_id) return undefined
  const old = chatOf(chat, { chatId: migrate_from_chat_id ?? chat.id })
  const newId = formatAddress({ chatId: migrate_to_chat_id ?? chat.id })
  return { kind: 'change', change: { kind: 'chat-moved', chat: old, newId } }
}

function fromMembership({ chat, new_chat_member: member }: ChatMemberUpdated): Incoming | undefined {
  const isOut = member.status === 'restricted' ? !member.is_member : ['kicked', 'left'].includes(member.status)
  if (chat.type === 'private') {
    return { kind: 'change', change: { kind: isOut ? 'blocked' : 'unblocked', account: accountOf(chat.id) } }
  }
  return isOut ? { kind: 'change', change: { kind: 'chat-left', chat: chatOf(chat, { chatId: chat.id }) } } : undefined
}

/** An ordinary chain of replies has a thread id too, which is no place to post to. */
function addressOf(message: Pick<Message, 'chat' | 'is_topic_message' | 'message_thread_id'>): Address {
  return { chatId: message.chat.id, topicId: message.is_topic_message ? message.message_thread_id : undefined }
}

/** A private chat is one chat to the dialog, even where the person has split it into topics. */
function chatOf(chat: TelegramChat, address: Address): Chat {
  const home = { platform: 'telegram', workspace: '' } as const
  if (chat.type === 'private') return { ...home, kind: 'private', id: formatAddress({ chatId: chat.id }) }
  return { ...home, kind: 'group', id: formatAddress(address), title: chat.title }
}

function accountOf(userId: number): AccountKey {
  return { platform: 'telegram', workspace: '', userId: String(userId) }
}

function profileOf({ id, first_name, last_name, language_code }: User): Profile {
  return { ...accountOf(id), name: last_name ? `${first_name} ${last_name}` : first_name, locale: language_code }
}
