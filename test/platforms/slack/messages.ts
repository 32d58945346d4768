import { z } from 'zod'
import { MINUTE_MS } from '../../../lib/clock.ts'
import { messageBlocks, picturesOf, pingIn } from './block-kit.ts'
import { type Posted, Refusal, type State } from './state.ts'

const LIMITS = { text: 4000, responseUrlUses: 5, responseUrlLifeMs: 30 * MINUTE_MS }

interface Content {
  text?: string
  blocks?: unknown
  parse?: string
  link_names?: unknown
}

const reply = z.strictObject({
  text: z.string().optional(),
  blocks: z.unknown().optional(),
  response_type: z.enum(['ephemeral', 'in_channel']).optional(),
  replace_original: z.boolean().optional(),
  delete_original: z.boolean().optional(),
  thread_ts: z.string().optional(),
  mrkdwn: z.boolean().optional(),
  parse: z.string().optional(),
  unfurl_links: z.boolean().optional(),
  unfurl_media: z.boolean().optional(),
})

/** Parses a value, or JSON that holds one, and refuses it as a violation if it is not as the schema says. */
export function conform<T>(schema: z.ZodType<T>, value: unknown, code: string): T {
  const parsed = schema.safeParse(typeof value === 'string' ? JSON.parse(value) : value)
  if (!parsed.success) throw new Refusal(code, z.prettifyError(parsed.error))
  return parsed.data
}

export function readContent(state: State, { text = '', blocks: given = [], parse, link_names }: Content) {
  const blocks = conform(messageBlocks, given, 'invalid_blocks')
  if (!text && blocks.length === 0) throw new Refusal('no_text', 'has no content')
  if (text.length > LIMITS.text) throw new Refusal('msg_too_long', `has ${text.length} characters of text`)
  for (const id of picturesOf(blocks)) {
    const file = state.files.get(id)
    if (!file?.isComplete || file.looksUntilReady > 0) throw new Refusal('invalid_blocks', `shows ${id} too soon`)
    if (state.outages.has('image blocks')) throw new Refusal('invalid_blocks')
  }
  const ping = pingIn(text, parse === 'full' || Boolean(link_names))
  if (ping) state.violations.push(`A message pings ${ping}`)
  return { text, blocks, revision: state.next() }
}

/** Only `chat.postMessage` shares a private upload. Anywhere else its picture is not drawn, with no error. */
export function readWithoutSharing(state: State, content: Content, before?: Posted) {
  const read = readContent(state, content)
  const shown = picturesOf(before?.blocks ?? [])
  if (picturesOf(read.blocks).some((id) => !shown.includes(id))) state.violations.push('A picture would not be drawn')
  return read
}

export function addMessage(state: State, message: Omit<Posted, 'ts' | 'files'> & { files?: string[] }) {
  const posted: Posted = { ts: `1700000000.${String(state.next()).padStart(6, '0')}`, files: [], ...message }
  state.messages.push(posted)
  return posted
}

export function respond(state: State, key: string, body: unknown) {
  const url = state.responseUrls.get(key)
  if (!url) throw new Refusal('no_service', 'was never issued')
  if (state.clock.now().getTime() - url.issuedAt > LIMITS.responseUrlLifeMs) throw new Refusal('expired_url')
  if (++url.uses > LIMITS.responseUrlUses) throw new Refusal('used_url')

  const { response_type, replace_original, delete_original, thread_ts, ...rest } = conform(
    reply,
    body,
    'invalid_payload',
  )
  // After a press, replacing is what Slack does unless told otherwise.
  if (url.message && (delete_original || replace_original !== false)) {
    if (url.message.isDeleted) throw new Refusal('message_not_found')
    Object.assign(url.message, delete_original ? { isDeleted: true } : readWithoutSharing(state, rest, url.message))
    return
  }
  const onlyFor = response_type === 'in_channel' ? undefined : url.user
  addMessage(state, { ...readWithoutSharing(state, rest), channel: url.channel, thread: thread_ts, onlyFor })
}
