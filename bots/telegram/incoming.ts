import type {
  CallbackQuery,
  ChatMember,
  ChatMemberUpdated,
  Message,
  Chat as TelegramChat,
  Update,
  User,
} from 'grammy/types'
import type { AccountKey, Profile } from '../../core/learners/identity.ts'
import type { Change, Chat, ChatEvent, CommandInfo, Input } from '../dialog/contract/port.ts'
import { type Address, formatAddress } from './address.ts'
import { attachedFile } from './files.ts'

export const UPDATE_KINDS = ['message', 'callback_query', 'my_chat_member', 'chat_member'] as const

export interface Bot {
  readonly id: number
  readonly username: string
  readonly commands: ReadonlyMap<string, CommandInfo>
}

export type Incoming =
  | { readonly kind: 'event'; readonly event: ChatEvent; readonly address: Address }
  | { readonly kind: 'change'; readonly change: Change }

/** Undefined for an update that the dialog does not handle. */
export function translate(update: Update, bot: Bot): Incoming | undefined {
  // Update ids are counted per bot, and an installation may change its bot.
  const id = `${bot.id}:${update.update_id}`
  if (update.callback_query) return fromPress(id, update.callback_query)
  const change = changeOf(update, bot)
  if (change) return { kind: 'change', change }
  return update.message && fromMessage(id, update.message, bot)
}

function changeOf({ message, my_chat_member: own, chat_member: other }: Update, bot: Bot): Change | undefined {
  if (own) return fromOwnMembership(own)
  // Only a bot that is an admin gets these. In a large group they are the only word of someone's leaving.
  if (other) return isOut(other.new_chat_member) ? memberLeft(other.chat, other.new_chat_member.user) : undefined
  if (message?.left_chat_member) return memberLeft(message.chat, message.left_chat_member)
  return message && (fromMigration(message) ?? fromArrival(message, bot))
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
  const text = asTyped(message)
  const opening = (message.entities ?? message.caption_entities)?.find((entity) => entity.offset === 0)
  const head = text.slice(0, opening?.length ?? 0).toLowerCase()
  const rest = text.slice(head.length).trim()
  const isPrivate = message.chat.type === 'private'
  const username = bot.username.toLowerCase()
  const file = attachedFile(message)

  if (opening?.type === 'bot_command') {
    const [name = '', addressee] = head.slice(1).split('@')
    const isOurs = addressee ? addressee === username : isPrivate || bot.commands.has(name)
    if (!isOurs) return undefined
    const quoted = bot.commands.get(name)?.takesFile ? message.reply_to_message : undefined
    const given = file ?? (quoted && attachedFile(quoted))
    return given ? { kind: 'file', file: given, caption: rest } : { kind: 'command', name, argument: rest }
  }

  // A bot that is a group's admin is sent the whole conversation, whatever its privacy mode.
  const isCalled = opening?.type === 'mention' && head === `@${username}`
  if (!isPrivate && !isCalled && !repliesTo(bot, message)) return undefined
  const said = isCalled ? rest : text
  if (file) return { kind: 'file', file, caption: said }
  return message.text === undefined ? undefined : { kind: 'text', text: said }
}

/** A client turns a typed fence of backticks into an entity, and this puts it back. */
function asTyped(message: Message): string {
  let text = message.text ?? message.caption ?? ''
  const blocks = (message.entities ?? message.caption_entities ?? []).filter((entity) => entity.type === 'pre')
  for (const { offset, length, language = '' } of blocks.toSorted((a, b) => b.offset - a.offset)) {
    const code = text.slice(offset, offset + length).replace(/\n$/, '')
    text = `${text.slice(0, offset)}\`\`\`${language}\n${code}\n\`\`\`${text.slice(offset + code.length)}`
  }
  return text
}

/** Every message in a topic counts as a reply to the one that opened it. */
function repliesTo(bot: Bot, { reply_to_message: original }: Message): boolean {
  return original?.from?.id === bot.id && !original.forum_topic_created
}

/** Both the old chat and the new one are told, in either order. */
function fromMigration({ chat, migrate_to_chat_id, migrate_from_chat_id }: Message): Change | undefined {
  if (!migrate_to_chat_id && !migrate_from_chat_id) return undefined
  const old = chatOf(chat, { chatId: migrate_from_chat_id ?? chat.id })
  return { kind: 'chat-moved', chat: old, newId: formatAddress({ chatId: migrate_to_chat_id ?? chat.id }) }
}

/** Not taken from `my_chat_member`, which also reports an arrival when a group becomes a supergroup. */
function fromArrival(message: Message, bot: Bot): Change | undefined {
  const { chat, from, new_chat_members: added, group_chat_created: isNewGroup } = message
  if (!isNewGroup && !added?.some(({ id }) => id === bot.id)) return undefined
  const by = from && !from.is_bot && !message.sender_chat ? profileOf(from) : undefined
  return { kind: 'chat-joined', chat: chatOf(chat, { chatId: chat.id }), by, locale: by?.locale }
}

function fromOwnMembership({ chat, new_chat_member: member }: ChatMemberUpdated): Change | undefined {
  if (chat.type === 'private') return { kind: isOut(member) ? 'blocked' : 'unblocked', account: accountOf(chat.id) }
  const group = chatOf(chat, { chatId: chat.id })
  if (isOut(member)) return { kind: 'chat-left', chat: group }
  const isMuted = member.status === 'restricted' && !member.can_send_messages
  return isMuted ? undefined : { kind: 'chats-reopened', chats: [group] }
}

function memberLeft(chat: TelegramChat, user: User): Change | undefined {
  if (user.is_bot) return undefined
  return { kind: 'member-left', chats: [chatOf(chat, { chatId: chat.id })], account: accountOf(user.id) }
}

function isOut(member: ChatMember): boolean {
  return member.status === 'restricted' ? !member.is_member : ['kicked', 'left'].includes(member.status)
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

export function profileOf({ id, first_name, last_name, language_code }: User): Profile {
  return { ...accountOf(id), name: last_name ? `${first_name} ${last_name}` : first_name, locale: language_code }
}
