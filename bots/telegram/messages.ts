import type { Api } from 'grammy'
import type { Message } from 'grammy/types'
import type { Logger } from 'pino'
import { causeOf } from '../../lib/errors.ts'
import type { MissingFile } from '../dialog/contract/adapter.ts'
import { missingFile, sayingMissing, type Wording } from '../dialog/contract/missing.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import { type Address, messageName } from './address.ts'
import { durationSeconds } from './duration.ts'
import { isBadRequest, isRefusal } from './errors.ts'
import { mediaType, type Uploads } from './media.ts'
import { type Part, render } from './render.ts'

export interface Poster {
  readonly api: Api
  readonly uploads: Uploads
  readonly log: Logger
  readonly words: Wording
  /** A reply is never sent again, so it gives up an attachment after any failure, and not only after a refusal. */
  readonly isReply?: boolean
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

export interface Shown {
  /** The name of the message that has the buttons. */
  readonly name: string | undefined
  readonly missing: readonly MissingFile[]
}

const NO_PREVIEW = { link_preview_options: { is_disabled: true } }
const SENDERS = { photo: 'sendPhoto', video: 'sendVideo', document: 'sendDocument' } as const

/** An attachment that fails is left out, and the rest of the screen goes on with a line that names it. */
export async function postScreen(
  poster: Poster,
  to: Address,
  screen: Screen,
  { replace, onPosted }: PostOptions = {},
): Promise<Shown> {
  const missing: MissingFile[] = []
  const unsent = [...(screen.attachments ?? [])]
  let parts = render(screen)
  let name: string | undefined
  for (let part = parts.shift(); part; part = parts.shift()) {
    if (part.attachment) unsent.shift()
    try {
      const isWhole = name === undefined && parts.length === 0
      if (replace && isWhole && (await edit(poster, to, replace, part))) {
        return { name: messageName(to.chatId, replace.messageId), missing }
      }
      const message = await postPart(poster, to, part)
      name = message === true ? undefined : messageName(to.chatId, message.message_id)
      onPosted?.()
    } catch (error) {
      if (!part.attachment || !(poster.isReply || isRefusal(error))) throw error
      missing.push(missingFile(poster.log, part.attachment, causeOf(error)))
      // Attachments come first, so none of the text is out yet.
      parts = render(await sayingMissing({ ...screen, attachments: unsent }, missing, poster.words))
    }
  }
  if (replace) await removeButtons(poster, to, replace)
  return { name, missing }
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
  const captioned = { ...common, caption: text, caption_entities: entities }
  return uploads.post(attachment, (type, file) =>
    type === 'voice'
      ? // A client shows the length that the sender states, and otherwise 0:00.
        api.sendVoice(to.chatId, file, { ...captioned, duration: durationSeconds(attachment.bytes) })
      : api[SENDERS[type]](to.chatId, file, captioned),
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

async function startEdit(
  { api, uploads }: Poster,
  { chatId }: Address,
  { messageId, message }: Replaced,
  { text, entities, attachment, keyboard: reply_markup }: Part,
): Promise<unknown> {
  // A message that is out of the bot's reach comes as a stub dated 0.
  if (message?.date === 0) return undefined
  if (!attachment) {
    // Text can become media, but media never becomes text.
    if (message && message.text === undefined) return undefined
    return api.editMessageText(chatId, messageId, text, { entities, reply_markup, ...NO_PREVIEW })
  }
  const caption = { caption: text, caption_entities: entities }
  if (message && (await uploads.isShownIn(message, attachment))) {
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
