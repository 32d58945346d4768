import type { Hono } from 'hono'
import type { Logger } from 'pino'
import type { AccountKey, Platform } from '../../../core/learners/identity.ts'
import type { DbDeps } from '../../../db/transact.ts'
import type { Abilities, Chat, Dialog } from './port.ts'
import type { Screen } from './screen.ts'

/** A platform, as the rest of the program sees it. Creating one opens no connection. */
export interface Adapter {
  readonly platform: Platform
  /** In a private chat. */
  readonly abilities: Abilities
  readonly pace: Pace
  /** Mounted at the root of the program's HTTP server. */
  readonly routes?: Hono
  /** Whether only one process at a time may receive this platform's events. The others stand by. */
  readonly exclusive?: boolean
  /** In place of `start`, in a process that only sends: checks the token, and learns what `abilities` depend on. */
  identify?(): Promise<void>
  /** Resolves when events are being received. A wrong token is a `SettingError`. */
  start(): Promise<void>
  /** Whether the platform has ended the connection for good. The adapter is then stopped and started anew. */
  isCutOff?(): boolean
  /** Whether a started adapter has lost its connection, and is trying to get it back by itself. */
  isReconnecting?(): boolean
  /** Stops receiving, and waits for the events being handled. */
  stop(): Promise<void>
  /** One attempt, with no waiting and no retry: the outbox does those. Works without `start`. */
  send(to: Destination, screen: Screen, options: SendOptions): Promise<SendOutcome>
  /** Stops reading past `maxBytes`. Throws on a transient error. Works without `start`. */
  download(handle: string, maxBytes: number): Promise<Download>
  /** Whether the person may manage that group chat. */
  isAdmin(chat: Chat, userId: string): Promise<boolean>
  /** The names of a few people for whom `isAdmin` holds. Empty if the platform does not say. */
  adminNames?(chat: Chat): Promise<string[]>
  /** For `deckhand doctor`. Changes nothing, and works without `start`. */
  checkup(): Promise<Finding[]>
}

export interface AdapterDeps extends DbDeps {
  readonly dialog: Dialog
  readonly log: Logger
  /** The language of a notice's reader, for what an adapter adds to it. */
  readonly localeOf?: (to: Destination) => Promise<string | undefined>
  /** Called for each update that is given up because it fails at every try. */
  readonly onSetAside?: (platform: Platform) => void
}

/** Rate limits for bulk sends, set below the platform's own so that replies to taps are not throttled. */
export interface Pace {
  /** Across a workspace, or across the platform where it has none. */
  readonly perSecond: number
  readonly privateChatGapMs: number
  readonly groupChatGapMs: number
}

export type Destination =
  /** Without `chatId` the adapter opens the private chat. */
  | { readonly kind: 'account'; readonly account: AccountKey; readonly chatId?: string }
  | { readonly kind: 'chat'; readonly chat: Chat }

export interface SendOptions {
  /** An idempotency key of up to 20 characters, used where the platform can deduplicate. */
  readonly key: string
  /** A message to edit. Where that cannot be done, a new one is sent. */
  readonly replace?: string
}

export type SendOutcome =
  /** `chatId` is the chat that it went to, which the caller stores: the chat may be newly opened, or may have moved. */
  | {
      readonly kind: 'sent'
      readonly message: string | undefined
      readonly chatId: string
      readonly missing?: readonly MissingFile[]
    }
  /** Rate-limited: in this chat, or everywhere that `Pace.perSecond` covers. */
  | { readonly kind: 'wait'; readonly afterMs: number; readonly everywhere: boolean }
  /** A transient error, and a retry cannot duplicate the message. With `safeForMs`, that holds only for so long. */
  | { readonly kind: 'retry'; readonly cause: string; readonly safeForMs?: number }
  /** It may have arrived, so a retry could duplicate it. */
  | { readonly kind: 'unsure'; readonly cause: string }
  /** The destination refuses even plain text: blocked, kicked, closed, revoked. */
  | { readonly kind: 'gone'; readonly cause: string }
  /** The platform will never take this message. */
  | { readonly kind: 'rejected'; readonly cause: string }

/** An attachment that the platform did not take. The rest of the message arrived, and names it. */
export interface MissingFile {
  readonly name: string
  readonly cause: string
}

export type Download =
  | { readonly ok: true; readonly bytes: Uint8Array }
  | { readonly ok: false; readonly cause: 'too-large' | 'unavailable' }

export interface Finding {
  readonly ok: boolean
  /** What was checked and what was found, in one line. */
  readonly text: string
  readonly remedy?: string
}
