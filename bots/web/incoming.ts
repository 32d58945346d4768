import { IANAZone } from 'luxon'
import { z } from 'zod'
import type { ChatEvent, Input, RemoteFile } from '../dialog/contract/port.ts'
import { type Attachment, SCREEN_LIMITS } from '../dialog/contract/screen.ts'
import { accountOf, chatOf } from './chats.ts'
import { WEB_LIMITS } from './limits.ts'
import { addMessage, type History, writeHistory } from './messages.ts'
import { render } from './render.ts'
import type { Act, PageInput } from './wire.ts'

const COMMAND = /^\/(\w{1,31})(?:\s+(.*))?$/s

export const userIdSchema = z.string().regex(/^[1-9]\d{0,3}$/)

const pressed = { message: z.int(), payload: z.string().max(SCREEN_LIMITS.payloadBytes) }

export const actSchema: z.ZodType<Act> = z.object({
  id: z.uuid(),
  sender: z.object({
    userId: userIdSchema,
    name: z.string().min(1).max(WEB_LIMITS.nameLength),
    // A browser with an odd setting can still chat.
    locale: z
      .string()
      .regex(/^[a-z]{2,3}(-[\dA-Za-z]{2,8}){0,3}$/)
      .optional()
      .catch(undefined),
    timeZone: z.string().refine(IANAZone.isValidZone).optional().catch(undefined),
  }),
  inRoom: z.boolean(),
  seen: z.int(),
  deed: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('greet') }),
    z.object({
      kind: z.literal('link'),
      argument: z
        .string()
        .regex(/^[\w-]{0,64}$/)
        .catch(''),
    }),
    z.object({ kind: z.literal('write'), text: z.string().trim() }),
    z.object({ kind: z.literal('press'), ...pressed }),
    z.object({ kind: z.literal('submit'), ...pressed, values: z.record(z.string(), z.string()) }),
  ]),
})

/** Stores what the person wrote or attached as a message, and turns the request into a `ChatEvent`. */
export async function receive(history: History, act: Act, upload?: File): Promise<ChatEvent> {
  const { id, sender, inRoom, deed: input } = act
  const chat = chatOf(sender.userId, inRoom)
  const event = { id, chat, sender: { ...sender, ...accountOf(sender.userId) } }
  if (input.kind !== 'write') return { ...event, input: inputOf(input) }

  const screen = {
    lines: input.text ? [[{ text: input.text }]] : [],
    attachments: upload && [await attachmentOf(upload)],
  }
  const author = { userId: sender.userId, name: sender.name }
  const stored = await writeHistory(history, async (work) => {
    const content = await render(work, screen)
    await addMessage(work, { chatId: chat.id, onlyFor: null }, { ...content, author }, `act:${id}`)
    return content.files[0]
  })
  if (!stored) return { ...event, input: inputOf(input) }
  const { hash, name, sizeBytes } = stored
  const file: RemoteFile = { handle: hash, name, sizeBytes, mimeType: upload?.type || undefined }
  return { ...event, input: { kind: 'file', file, caption: input.text } }
}

function inputOf(input: PageInput): Input {
  switch (input.kind) {
    case 'greet':
      return { kind: 'command', name: 'start', argument: '' }
    case 'link':
      return { kind: 'command', name: 'start', argument: input.argument }
    case 'write': {
      const [, name, argument = ''] = COMMAND.exec(input.text) ?? []
      return name ? { kind: 'command', name: name.toLowerCase(), argument } : { kind: 'text', text: input.text }
    }
    case 'press':
      return { kind: 'press', payload: input.payload }
    case 'submit':
      return { kind: 'submit', payload: input.payload, values: input.values }
  }
}

async function attachmentOf(upload: File): Promise<Attachment> {
  const family = upload.type.replace(/\/.*/, '')
  const kind = family === 'image' ? 'picture' : family === 'audio' || family === 'video' ? family : 'file'
  return { kind, name: upload.name, mimeType: upload.type, bytes: new Uint8Array(await upload.arrayBuffer()) }
}
