import { DAY_MS } from '../../../lib/clock.ts'
import { checkMessage } from './checks.ts'
import { BOT, FLAGS, type Message, type MessageBody, type Person, Refusal, type State, type Upload } from './state.ts'

const LINK_LIFE_MS = DAY_MS

export function blankMessage(state: State, channelId: string, author: Message['author'], viewer?: Person): Message {
  const flags = viewer ? FLAGS.ephemeral : 0
  return { id: state.nextId(), channelId, author, viewer, flags, content: '', components: [], files: [], revision: 0 }
}

/** Posts the message, or edits it if it is there already. As on Discord, a field left out keeps what it held. */
export function write(state: State, message: Message, body: MessageBody, uploads: Upload[]): Message {
  if (state.refusesFiles && uploads.length > 0) throw new Refusal(403, 50013, 'Missing Permissions')
  const kept = message.files.filter((file) => body.attachments?.some(({ id }) => id === file.id) ?? true)
  const next = {
    content: body.content?.trim() ?? message.content,
    components: body.components ?? message.components,
    files: [...kept, ...uploads],
  }
  checkMessage(body, next)
  const flags = (message.flags & FLAGS.ephemeral) | ((body.flags ?? message.flags) & FLAGS.suppressEmbeds)
  // Discord looks for mentions in the raw content, where a backslash changes nothing.
  if (/@everyone|@here|<@[!&]?\d+>/.test(body.content ?? '') && body.allowed_mentions?.parse?.length !== 0) {
    state.violations.push(`Pinged someone: ${body.content}`)
  }
  if (/(?<!<)https?:\/\//.test(next.content) && !(flags & FLAGS.suppressEmbeds)) {
    state.violations.push(`Let a link unfold: ${next.content}`)
  }
  if (!state.messages.includes(message)) state.messages.push(message)
  return Object.assign(message, next, { flags, revision: state.nextRevision() })
}

export function userJson(person: Person) {
  return {
    id: person.id,
    username: person.name.toLowerCase(),
    global_name: person.name,
    discriminator: '0',
    avatar: null,
  }
}

export function attachmentJson(state: State, { id, name, bytes, mimeType }: Upload) {
  const filename = name.replaceAll(' ', '_').replace(/[^\w.-]/g, '')
  const expiry = Math.floor((state.nowMs() + LINK_LIFE_MS) / 1000).toString(16)
  const url = `${state.root}/attachments/${id}/${filename}?ex=${expiry}`
  const title = filename === name ? undefined : name.replace(/\.[^.]+$/, '')
  return { id, filename, title, size: bytes.length, content_type: mimeType, url, proxy_url: url }
}

export function messageJson(state: State, message: Message) {
  const held = { content: message.content, attachments: message.files.map((file) => attachmentJson(state, file)) }
  const forward = {
    content: '',
    attachments: [],
    message_reference: { type: 1 },
    message_snapshots: [{ message: held }],
  }
  return {
    id: message.id,
    type: 0,
    channel_id: message.channelId,
    author: message.author === 'bot' ? BOT : userJson(message.author),
    ...(message.isForward ? forward : held),
    components: message.components,
    flags: message.flags,
    timestamp: new Date(state.nowMs()).toISOString(),
    edited_timestamp: null,
    embeds: [],
    mentions: [],
    mention_roles: [],
    mention_everyone: false,
    pinned: false,
    tts: false,
  }
}
