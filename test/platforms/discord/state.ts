import type { Clock } from '../../../lib/clock.ts'
import type { SendFault } from '../rig.ts'

export const TOKEN = 'emulated.discord.token'
export const BOT = { id: '100000000000000001', username: 'Deckhand', discriminator: '0', avatar: null, bot: true }
export const FLAGS = { suppressEmbeds: 1 << 2, ephemeral: 1 << 6, loading: 1 << 7, voice: 1 << 13 }
/** On the application, once Server Members Intent is switched on in the Developer Portal. */
export const MEMBERS_INTENT_FLAG = 1 << 15
export const COMPONENT = { row: 1, button: 2, select: 3, input: 4, label: 18 }
export const INTERACTION = { command: 2, press: 3, autocomplete: 4, submit: 5 }
export const OPTION = { text: 3, file: 11 }

export interface Component {
  type: number
  custom_id?: string
  label?: string
  url?: string
  style?: number
  value?: string
  required?: boolean
  max_length?: number
  options?: { label: string; value: string }[]
  components?: Component[]
  component?: Component
}

export interface MessageBody {
  content?: string
  components?: Component[]
  attachments?: { id: string; filename?: string }[]
  allowed_mentions?: { parse?: string[] }
  flags?: number
  nonce?: string
  enforce_nonce?: boolean
}

export interface Modal {
  custom_id: string
  title: string
  components: Component[]
}

export interface Command {
  name: string
  description: string
  description_localizations?: Record<string, string>
  contexts?: number[]
  options?: { type: number; name: string; description: string; autocomplete?: boolean }[]
}

export interface Upload {
  id: string
  name: string
  bytes: Uint8Array
  mimeType?: string
}

export interface Person {
  id: string
  name: string
  locale: string
  dmId: string
  blocked: boolean
  sendAttempts: number
  form?: { modal: Modal; from: Interaction }
}

/** A server with one channel. */
export interface Guild {
  id: string
  channelId: string
  name: string
  admins: string[]
}

export interface Message {
  id: string
  channelId: string
  author: Person | 'bot'
  content: string
  components: Component[]
  files: Upload[]
  flags: number
  revision: number
  /** Who sees it, if it is ephemeral. */
  viewer?: Person
  isForward?: boolean
}

export interface Interaction {
  id: string
  token: string
  type: number
  person: Person
  channelId: string
  createdAtMs: number
  pressed?: Message
  /** Each delivery may be answered, since a bot that has restarted cannot know that it is a repeat. */
  deliveries: number
  responses: number
  original?: Message
  followUps: Message[]
  choices?: { name: string; value: string }[]
}

/** An answer other than success. With `violation`, it is the bot's own fault. */
export class Refusal extends Error {
  readonly status: number
  readonly code: number
  readonly violation: boolean

  constructor(status: number, code: number, message: string, violation = false) {
    super(message)
    this.status = status
    this.code = code
    this.violation = violation
  }
}

export function createState(clock: Clock, shards: number) {
  let lastId = 200_000_000_000_000_000n
  let revision = 0
  return {
    shards,
    /** The emulator's own address, once it listens. */
    root: '',
    token: TOKEN,
    application: { id: BOT.id, name: BOT.username, flags: MEMBERS_INTENT_FLAG } as Record<string, unknown>,
    commands: [] as Command[],
    people: [] as Person[],
    guilds: [] as Guild[],
    /** Servers that the bot was removed from. */
    formerGuilds: [] as Guild[],
    messages: [] as Message[],
    uploads: new Map<string, Upload>(),
    interactions: new Map<string, Interaction>(),
    nonces: new Map<string, { message: Message; atMs: number }>(),
    faults: [] as SendFault[],
    /** As without the permission Attach Files. */
    refusesFiles: false,
    violations: [] as string[],
    /** Each REST call, as its method and the spec's name for its path. */
    calls: [] as string[],
    nowMs: () => clock.now().getTime(),
    nextRevision: () => ++revision,
    /** Steps the part of a snowflake that picks a server's shard. */
    nextId() {
      lastId += 1n << 22n
      return String(lastId)
    },
  }
}

export type State = ReturnType<typeof createState>
