import type { Message, MessageEntity, Update, User } from 'grammy/types'
import type { RigGroup, RigUser, SeenMessage } from '../rig.ts'
import type { Emulator } from './emulator.ts'
import { BOT, describeFile, type Post, type Room } from './state.ts'

export interface TelegramUser extends RigUser {
  readonly user: User
  /** Any message at all, as it is. Telegram adds the entity for a command or a name at its start. */
  post(content: Partial<Message>, group?: RigGroup): Promise<void>
  /** Any update at all. */
  cause(content: Omit<Update, 'update_id'>): Promise<void>
}

export function createPerson({ state, updates }: Emulator, user: User): TelegramUser {
  const home = state.addRoom({ id: user.id, type: 'private', first_name: user.first_name })
  home.forbidden = "bot can't initiate conversation with a user"
  const toasts: string[] = []
  state.toastsByMessage.set(`${user.id}/`, toasts)
  let latest: Update | undefined
  let presses = 0
  let openedLink: string | undefined

  /** A group's id is `chat` or `chat:topic`. */
  function placeOf(id = `${user.id}`) {
    const [chatId = 0, topicId] = id.split(':').map(Number)
    const room = state.rooms.get(chatId)
    if (!room) throw new Error(`No such chat: ${id}`)
    return { room, topicId }
  }

  function act(room: Room) {
    if (room === home || home.forbidden?.includes('blocked')) home.forbidden = undefined
  }

  /** A press is over only when its button stops spinning, so that its toast is there to be read. */
  async function deliver(update: Update) {
    const query = update.callback_query
    const answered =
      query && new Promise<string | undefined>((onAnswer) => state.callbacks.set(query.id, { toasts, onAnswer }))
    await updates.enqueue(update)
    openedLink = await answered
  }

  function cause(content: Omit<Update, 'update_id'>) {
    latest = updates.number(content)
    return deliver(latest)
  }

  function post(content: Partial<Message>, group?: RigGroup) {
    const { room, topicId } = placeOf(group?.id)
    act(room)
    // Telegram keeps no tab: each becomes one space.
    if (content.text) content = { ...content, text: content.text.replaceAll('\t', ' ') }
    const entities = { entities: openingEntity(content.text), caption_entities: openingEntity(content.caption) }
    const message = { ...state.newMessage(room, user, topicId), ...entities, ...content }
    state.toastsByMessage.set(`${room.chat.id}/${message.message_id}`, toasts)
    return cause({ message: message as Update['message'] })
  }

  /** Under privacy mode, what is said in a group reaches the bot only as a reply to it. */
  function tell(content: Partial<Message>, group?: RigGroup) {
    if (!group) return post(content)
    const { room, topicId } = placeOf(group.id)
    const original = room.posts.at(-1)?.message ?? state.newMessage(room, BOT, topicId)
    return post({ ...content, reply_to_message: { ...original, reply_to_message: undefined } }, group)
  }

  return {
    user,
    account: { platform: 'telegram', workspace: '', userId: String(user.id) },
    post,
    cause,
    command: (name, argument, group) =>
      post({ text: `/${name}${group ? `@${BOT.username}` : ''} ${argument}`.trim() }, group),
    say: (text, group) => tell({ text }, group),
    upload: (file, group) =>
      tell({ ...describeFile(state.addFile('document', file), file.mimeType), caption: file.caption }, group),

    press({ id }, data) {
      const { room } = placeOf(id.split('/')[0])
      act(room)
      const stub = { chat: room.chat, message_id: Number(id.split('/')[1]), date: 0 }
      const message = room.posts.find((found) => found.message.message_id === stub.message_id)?.message ?? stub
      const chat_instance = String(room.chat.id)
      return cause({ callback_query: { id: `${user.id}-${++presses}`, from: user, message, chat_instance, data } })
    },

    rename(name) {
      user.first_name = name
    },
    takeOpenedLink() {
      const argument = openedLink
      openedLink = undefined
      return argument
    },
    submit: () => Promise.reject(new Error('Telegram has no forms')),
    async redeliver() {
      if (!latest) throw new Error(`${user.first_name} has done nothing yet`)
      await updates.allConfirmed()
      await deliver(latest)
    },
    block() {
      home.forbidden = 'bot was blocked by the user'
    },
    messages(group) {
      const { room, topicId } = placeOf(group?.id)
      return room.posts.filter(({ message }) => !group || message.message_thread_id === topicId).map(seen)
    },
    form: () => undefined,
    toasts: () => [...toasts],
    sendAttempts: () => home.sendAttempts,
  }
}

function openingEntity(text = ''): MessageEntity[] | undefined {
  const [head] = text.match(/^\/\w{1,64}(@\w{3,32})?(?![\p{L}\w/<>])|^@\w{2,32}(?![\p{L}\w])/u) ?? []
  return head ? [{ type: head.startsWith('/') ? 'bot_command' : 'mention', offset: 0, length: head.length }] : undefined
}

function seen({ message, file, revision }: Post): SeenMessage {
  return {
    id: `${message.chat.id}/${message.message_id}`,
    text: message.text ?? message.caption ?? '',
    buttons: (message.reply_markup?.inline_keyboard.flat() ?? []).map((key) => ({
      label: key.text,
      ...('url' in key && { url: key.url }),
      ...('callback_data' in key && { payload: key.callback_data }),
    })),
    attachments: file ? [{ name: file.name, bytes: file.bytes }] : [],
    revision,
  }
}
