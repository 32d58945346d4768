import type { Message } from 'grammy/types'
import { checkKeyboard, checkText } from './limits.ts'
import { badRequest, demand } from './refusal.ts'
import type { Call, Params } from './request.ts'
import { BOT, describeFile, type Post, type State, type StoredFile } from './state.ts'

const NOT_MODIFIED = 'message is not modified: specified new message content and reply markup are exactly the same'
const VOICE_BARRED = 'user restricted receiving of voice note messages'

/** The methods that post and edit messages. `admit` stands for flood control. */
export function messagingMethods(state: State, admit: (chatId: number) => void) {
  function post({ params }: Call, content: Partial<Message>, file?: StoredFile) {
    checkKeyboard(params.reply_markup)
    const room = state.openRoom(params.chat_id)
    const topicId = params.message_thread_id
    if (topicId !== undefined && !room.topics.has(topicId)) throw badRequest('message thread not found')
    admit(room.chat.id)
    const message = { ...state.newMessage(room, BOT, topicId), ...content, reply_markup: params.reply_markup }
    room.posts.push({ message, file, revision: ++state.revision })
    if (params.disable_notification && content.text) {
      state.toastsByMessage.get(`${room.chat.id}/${params.reply_parameters?.message_id ?? ''}`)?.push(content.text)
    }
    return message
  }

  function find({ chat_id, message_id }: Params): Post {
    const found = state.openRoom(chat_id).posts.find(({ message }) => message.message_id === message_id)
    if (!found) throw badRequest('message to edit not found')
    return found
  }

  /** An edit that names no keyboard removes the one that was there. */
  function change(found: Post, { reply_markup }: Params, content: Partial<Message>, revision = state.revision + 1) {
    checkKeyboard(reply_markup)
    const message = { ...found.message, ...content, reply_markup }
    if (JSON.stringify(message) === JSON.stringify(found.message)) throw badRequest(NOT_MODIFIED)
    Object.assign(found, { message, revision })
    state.revision = Math.max(state.revision, revision)
    return message
  }

  function fileOf(type: string, reference: string | undefined, { uploads, params }: Call): StoredFile {
    const { chat, barred } = state.openRoom(params.chat_id)
    if (state.refusesFiles) throw badRequest('MEDIA_INVALID')
    if (barred?.includes(type)) {
      const isPrivate = chat.type === 'private'
      throw badRequest(isPrivate ? VOICE_BARRED : `not enough rights to send ${type}s to the chat`)
    }
    const upload = uploads.get(reference ?? '')
    if (!upload) {
      const known = state.files.get(reference ?? '')
      if (!known) throw badRequest('wrong file identifier/HTTP URL specified')
      demand(known.type === type, `can't use file of type ${known.type} as ${type}`)
      return known
    }
    demand(upload.bytes.length > 0, 'file must be non-empty')
    demand(upload.bytes.length <= (type === 'photo' ? 10 : 50) * 2 ** 20, 'file is too big')
    if (type === 'photo' && isMisshapenPng(Buffer.from(upload.bytes))) throw badRequest('PHOTO_INVALID_DIMENSIONS')
    return state.addFile(type, upload)
  }

  const textOf = (params: Params) => ({ text: checkText('text', params), entities: params.entities })
  const captionOf = (params: Params) => ({
    caption: checkText('caption', params) || undefined,
    caption_entities: params.caption_entities,
  })
  const sendFile = (type: 'photo' | 'voice' | 'video' | 'document') => (call: Call) => {
    const file = fileOf(type, call.params[type], call)
    return post(call, { ...describeFile(file), ...captionOf(call.params) }, file)
  }

  return {
    sendMessage: (call: Call) => post(call, textOf(call.params)),
    sendPhoto: sendFile('photo'),
    sendVoice: sendFile('voice'),
    sendVideo: sendFile('video'),
    sendDocument: sendFile('document'),

    editMessageText({ params }: Call) {
      const found = find(params)
      if (found.file) throw badRequest('there is no text in the message to edit')
      return change(found, params, textOf(params))
    },

    editMessageCaption({ params }: Call) {
      const found = find(params)
      if (!found.file) throw badRequest('there is no caption in the message to edit')
      return change(found, params, captionOf(params))
    },

    editMessageMedia(call: Call) {
      const { media } = call.params
      demand(media && ['photo', 'video', 'audio', 'document'].includes(media.type), 'unsupported media type')
      const found = find(call.params)
      if (found.message.voice) throw badRequest("message media can't be edited")
      const file = fileOf(media.type, media.media, call)
      const before = ['text', 'entities', found.file?.type].map((field) => [field, undefined])
      const content = { ...Object.fromEntries(before), ...describeFile(file), ...captionOf(media) }
      const message = change(found, call.params, content)
      found.file = file
      return message
    },

    /** Losing its buttons does not make an old message the latest one. */
    editMessageReplyMarkup({ params }: Call) {
      const found = find(params)
      return change(found, params, {}, params.reply_markup ? undefined : found.revision)
    },
  }
}

function isMisshapenPng(bytes: Buffer) {
  if (bytes.length < 24 || bytes.toString('latin1', 12, 16) !== 'IHDR') return false
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]
  return width + height > 10_000 || Math.max(width / height, height / width) > 20
}
