import type { Chat, Message, User } from 'grammy/types'
import type { Clock } from '../../../lib/clock.ts'
import { badRequest, Refusal } from './refusal.ts'
import type { Upload } from './request.ts'

export const BOT: User = { id: 7_000_000_001, is_bot: true, first_name: 'Deckhand', username: 'DeckhandTestBot' }

export interface Room {
  readonly chat: Chat.PrivateChat | Chat.GroupChat | Chat.SupergroupChat
  readonly admins: Set<number>
  readonly topics: Set<number>
  /** The bot's messages. */
  readonly posts: Post[]
  lastMessageId: number
  sendAttempts: number
  /** Why the bot may not write here. */
  forbidden?: string
  movedTo?: number
  /** The kinds of file that a group's rights, or a person's privacy settings, keep out. */
  barred?: readonly string[]
}

export interface Post {
  message: Message
  file?: StoredFile
  revision: number
}

export interface StoredFile extends Upload {
  readonly id: string
  readonly type: string
}

export interface Callback {
  readonly toasts: string[]
  readonly onAnswer: (deepLinkArgument?: string) => void
}

export type State = ReturnType<typeof createState>

/** What Telegram knows. */
export function createState(clock: Clock) {
  const rooms = new Map<number, Room>()
  const files = new Map<string, StoredFile>()
  let fileCount = 0
  return {
    clock,
    rooms,
    files,
    revision: 0,
    /** Every chat refuses every file. */
    refusesFiles: false,
    violations: [] as string[],
    /** The presses that wait for an answer. */
    callbacks: new Map<string, Callback>(),
    /** Each person's toasts, by the message of theirs that a silent reply would quote. */
    toastsByMessage: new Map<string, string[]>(),
    /** By language, where the empty one is the default. */
    menus: new Map<string, { command: string; description: string }[]>(),

    addRoom(chat: Room['chat'], admins: Iterable<number> = []): Room {
      const room = {
        chat,
        admins: new Set(admins),
        topics: new Set<number>(),
        posts: [],
        lastMessageId: 0,
        sendAttempts: 0,
      }
      rooms.set(chat.id, room)
      return room
    },

    /** A room that the bot may act in. */
    openRoom(chatId: number | undefined): Room {
      const room = rooms.get(Number(chatId))
      if (!room) throw badRequest('chat not found')
      if (room.movedTo) {
        throw badRequest('group chat was upgraded to a supergroup chat', { migrate_to_chat_id: room.movedTo })
      }
      if (room.forbidden) throw new Refusal(403, `Forbidden: ${room.forbidden}`)
      return room
    },

    addFile(type: string, { name, bytes }: Upload): StoredFile {
      const file = { id: `file-${++fileCount}`, type, name, bytes }
      files.set(file.id, file)
      return file
    },

    newMessage(room: Room, from: User, topicId?: number): Message {
      const topic = topicId === undefined ? {} : { message_thread_id: topicId, is_topic_message: true }
      const date = Math.floor(clock.now().getTime() / 1000)
      return { message_id: ++room.lastMessageId, date, chat: room.chat, from, ...topic }
    },
  }
}

/** The field of a message that describes its file. */
export function describeFile({ id, type, name, bytes }: StoredFile, mimeType?: string): Partial<Message> {
  const file = { file_id: id, file_unique_id: `unique-${id}`, file_size: bytes.length }
  const named = { ...file, file_name: name, mime_type: mimeType }
  const size = { width: 1280, height: 720 }
  const thumbnail = { file_id: `${id}-small`, file_unique_id: `unique-${id}-small`, width: 90, height: 51 }
  if (type === 'photo') return { photo: [thumbnail, { ...file, ...size }] }
  if (type === 'voice') return { voice: { ...file, mime_type: mimeType, duration: 1 } }
  if (type === 'audio') return { audio: { ...named, duration: 1 } }
  if (type === 'video') return { video: { ...named, ...size, duration: 1 } }
  return { document: named }
}
