import type { InlineKeyboardMarkup, MessageEntity } from 'grammy/types'
import type { Clock } from '../../../lib/clock.ts'
import { demand, tooManyRequests } from './refusal.ts'
import type { Params } from './request.ts'

const INVISIBLE = /^[\s\p{Cc}\u180e\u200b-\u200f\u202e\u2800\ufffc]*$/u

/** Checks a text or a caption, and returns it as Telegram keeps it: without the white space at its ends. */
export function checkText(kind: 'text' | 'caption', params: Params): string {
  const text = params[kind] ?? ''
  const entities = (kind === 'text' ? params.entities : params.caption_entities) ?? []
  demand(!params.parse_mode, 'the emulator reads entities, not markup')
  demand(!/\p{Surrogate}/u.test(text), 'strings must be encoded in UTF-8')
  demand(kind === 'caption' || !INVISIBLE.test(text), 'message text is empty')
  demand(text.length <= (kind === 'text' ? 4096 : 1024), `message ${kind} is too long`)
  demand(kind === 'caption' || params.link_preview_options?.is_disabled, 'a link would be previewed')
  checkEntities(text, entities)
  return text.replace(/^[ \n]+|(?<![ \n])[ \n]+$/g, '')
}

function checkEntities(text: string, entities: MessageEntity[]) {
  demand(entities.length <= 100, 'ENTITIES_TOO_LONG')
  const splitsPair = (index: number) => (text.codePointAt(index - 1) ?? 0) > 0xffff
  const code = entities.filter(({ type }) => type === 'code' || type === 'pre')
  for (const entity of entities) {
    const { offset, length, type } = entity
    demand(offset >= 0 && length > 0 && offset + length <= text.length, 'an entity lies outside the text')
    demand(!splitsPair(offset) && !splitsPair(offset + length), 'an entity splits a UTF-16 symbol')
    demand(type !== 'text_mention' && !(type === 'text_link' && entity.url.startsWith('tg://user')), 'pinged a user')
    const overlaps = (other: MessageEntity) => other.offset < offset + length && offset < other.offset + other.length
    demand(!code.some((other) => other !== entity && overlaps(other)), 'code overlaps another entity')
  }
  for (const { index, 0: name } of text.matchAll(/(?<![\p{L}\p{N}_])@\w{2,32}(?!\w)/gu)) {
    const isInCode = code.some(({ offset, length }) => offset <= index && index + name.length <= offset + length)
    demand(isInCode, `pinged ${name}`)
  }
}

export function checkKeyboard(markup: InlineKeyboardMarkup | undefined) {
  const rows = markup?.inline_keyboard ?? []
  const isSmall = rows.flat().length <= 100 && Buffer.byteLength(JSON.stringify(markup ?? {})) <= 10_000
  demand(isSmall && rows.every((row) => row.length <= 8), 'reply markup is too long')
  for (const key of rows.flat()) {
    demand(!INVISIBLE.test(key.text) && !/\p{Surrogate}/u.test(key.text), 'BUTTON_TEXT_INVALID')
    demand([undefined, 'primary', 'success', 'danger'].includes(key.style), 'invalid button style')
    if ('url' in key) demand(/^(https?|tg):\/\//.test(key.url) && URL.canParse(key.url), 'BUTTON_URL_INVALID')
    else
      demand(
        'callback_data' in key && key.callback_data && Buffer.byteLength(key.callback_data) <= 64,
        'BUTTON_DATA_INVALID',
      )
  }
}

export function checkCommands({ commands = [], language_code = '' }: Params) {
  demand(commands.length <= 100, 'BOT_COMMANDS_TOO_MUCH')
  demand(/^([a-z]{2})?$/.test(language_code), 'invalid language code specified')
  for (const { command, description } of commands) {
    demand(/^[a-z0-9_]{1,32}$/.test(command), 'BOT_COMMAND_INVALID')
    demand(description.length >= 1 && description.length <= 256, 'BOT_COMMAND_DESCRIPTION_INVALID')
  }
}

/** Counts a new message against the bot's rates, or refuses it with a 429. */
export function floodControl(clock: Clock) {
  const sent: { chatId: number; atMs: number }[] = []
  return (chatId: number) => {
    const nowMs = clock.now().getTime()
    const inChat = sent.filter((send) => send.chatId === chatId)
    const freeAtMs = (sends: typeof sent, count: number, windowMs: number) =>
      (sends.at(-count)?.atMs ?? Number.NEGATIVE_INFINITY) + windowMs
    const chatFreeAtMs = chatId > 0 ? freeAtMs(inChat, 1, 1000) : freeAtMs(inChat, 20, 60_000)
    const waitMs = Math.max(freeAtMs(sent, 30, 1000), chatFreeAtMs) - nowMs
    if (waitMs > 0) throw tooManyRequests(Math.ceil(waitMs / 1000))
    sent.push({ chatId, atMs: nowMs })
  }
}
