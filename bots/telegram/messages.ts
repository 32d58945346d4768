import type { Api } from 'grammy'
import type { Message } from 'grammy/types'
import type { Logger } from 'pino'
import type { Screen } from '../dialog/contract/screen.ts'
import { type Address, messageName } from './address.ts'
import { isBadRequest } from './errors.ts'
import { mediaType, type Uploads } from './media.ts'
import { type Part, render } from './render.ts'

export interface Poster {
  readonly api: Api
  readonly uploads: Uploads
  readonly log: Logger
}

export interface Replaced {
  readonly messageId: number
  /** What it holds, where that is known: this saves trying an edit that cannot work. */
  readonly message?: Message
}

interface PostOptions {
  readonly replace?: Replaced
  /** Called after each new message, of which a screen may take several. */
  readonly onPosted?: () => void
}

const NO_PREVIEW = { link_preview_options: { is_disabled: true } }
const SENDERS = { photo: 'sendPhoto', voice: 'sendVoice', video: 'sendVideo', document: 'sendDocument' } as const

/** Shows a screen, and returns the name of the message that has its buttons. */
export async function postScreen(
  poster: Poster,
  to: Address,
  screen: Screen,
  { replace, onPosted }: PostOptions = {},
): Promise<string | undefined> {
  const parts = render(screen)
  const only = parts.length === 1 ? parts[0] : undefined
  if (replace && only && (await edit(poster, to, replace, only))) return messageName(to.chatId, replace.messageId)

  let name: string | undefined
  for (const part of parts) {
    const message = await postPart(poster, to, part)
    name = message === true ? undefined : messageName(to.chatId, message.message_id)
    onPosted?.()
  }
  if (replace) await removeButtons(poster, to, replace)
  return name
}

/** Only a press can have a real toast. The nearest thing is a message that makes no sound. */
export async function postToast({ api }: Poster, to: Address, toast: string, replyTo?: number): Promise<void> {
  for (const { text, entities } of render({ lines: [[{ text: toast }]] })) {
    await api.sendMessage(to.chatId, text, {
      ...NO_PREVIEW,
      entities,
      message_thread_id: to.topicId,
      disable_notification: true,
      reply_parameters: replyTo ? { message_id: replyTo, allow_sending_without_reply: true } : undefined,
    })
  }
}

function postPart({ api, uploads }: Poster, to: Address, part: Part): Promise<Message | true> {
  const { text, entities, attachment, keyboard } = part
  const common = { message_thread_id: to.topicId, reply_markup: keyboard }
  if (!attachment) return api.sendMessage(to.chatId, text, { ...common, ...NO_PREVIEW, entities })
  return uploads.post(attachment, (type, file) =>
    api[SENDERS[type]](to.chatId, file, { ...common, caption: text, caption_entities: entities }),
  )
}

/** False where an edit cannot serve: the message is gone, too old, or of a kind that cannot become this one. */
async function edit(poster: Poster, to: Address, old: Replaced, part: Part): Promise<boolean> {
  try {
    return (await startEdit(poster, to, old, part)) !== undefined
  } catch (error) {
    if (!isBadRequest(error)) throw error
    return isBadRequest(error, /message is not modified/)
  }
}

function startEdit(
  { api, uploads }: Poster,
  { chatId }: Address,
  { messageId, message }: Replaced,
  { text, entities, attachment, keyboard: reply_markup }: Part,
): Promise<unknown> | undefined {
  // A message that is out of the bot's reach comes as a stub dated 0.
  if (message?.date === 0) return undefined
  if (!attachment) {
    // Text can become media, but media never becomes text.
    if (message && message.text === undefined) return undefined
    return api.editMessageText(chatId, messageId, text, { entities, reply_markup, ...NO_PREVIEW })
  }
  const caption = { caption: text, caption_entities: entities }
  if (message && uploads.isShownIn(message, attachment)) {
    return api.editMessageCaption(chatId, messageId, { ...caption, reply_markup })
  }
  // No edit makes a voice note, or turns one into anything else.
  if (message?.voice || mediaType(attachment) === 'voice') return undefined
  return uploads.post(attachment, (type, media) =>
    api.editMessageMedia(
      chatId,
      messageId,
      { type: type === 'voice' ? 'audio' : type, media, ...caption },
      { reply_markup },
    ),
  )
}

/** The new screen is already out, so a failure here must not count against it. */
async function removeButtons({ api, log }: Poster, { chatId }: Address, { messageId }: Replaced): Promise<void> {
  await api.editMessageReplyMarkup(chatId, messageId).catch((err: unknown) => {
    log.debug({ err }, 'An old Telegram message keeps its buttons')
  })
}
