import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { InlineKeyboardMarkup, MessageEntity } from 'grammy/types'

export interface Upload {
  name: string
  bytes: Uint8Array
}

/** The parameters that the emulator reads, across all of its methods. */
export interface Params {
  chat_id?: number
  user_id?: number
  message_id?: number
  message_thread_id?: number
  text?: string
  entities?: MessageEntity[]
  caption?: string
  caption_entities?: MessageEntity[]
  parse_mode?: string
  link_preview_options?: { is_disabled?: boolean }
  disable_notification?: boolean
  reply_parameters?: { message_id: number }
  reply_markup?: InlineKeyboardMarkup
  media?: Params & { type: string; media: string }
  photo?: string
  voice?: string
  duration?: number
  video?: string
  document?: string
  file_id?: string
  callback_query_id?: string
  commands?: { command: string; description: string }[]
  language_code?: string
  offset?: number
  limit?: number
  timeout?: number
  allowed_updates?: string[]
  url?: string
  secret_token?: string
}

export interface Call {
  method: string
  params: Params
  /** By the `attach://` name that the parameters use. */
  uploads: Map<string, Upload>
}

const PLAIN_FIELDS = new Set(['text', 'caption', 'photo', 'voice', 'video', 'document'])

/** Multipart is read here because Telegram takes an unquoted file name, which grammY sends and parsers refuse. */
export async function readCall(method: string, request: IncomingMessage): Promise<Call> {
  const body = await buffer(request)
  const uploads = new Map<string, Upload>()
  const boundary = request.headers['content-type']?.match(/^multipart\/form-data; boundary=(.+)/)?.[1]
  if (!boundary) return { method, params: JSON.parse(body.toString() || '{}'), uploads }

  const params: Record<string, unknown> = {}
  for (const part of `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`).slice(1, -1)) {
    const headEnd = part.indexOf('\r\n\r\n')
    const head = Buffer.from(part.slice(0, headEnd), 'latin1').toString()
    const bytes = Buffer.from(part.slice(headEnd + 4), 'latin1')
    const field = head.match(/;\s*name="([^"]*)"/)?.[1] ?? ''
    const name = head.match(/;\s*filename=([^;\r]*)/)?.[1]
    if (name !== undefined) uploads.set(`attach://${field}`, { name, bytes })
    else params[field] = PLAIN_FIELDS.has(field) ? bytes.toString() : JSON.parse(bytes.toString())
  }
  return { method, params, uploads }
}
