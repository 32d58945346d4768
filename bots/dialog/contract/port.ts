import type { AccountKey, Platform, Profile } from '../../../core/learners/identity.ts'
import type { Form, Screen } from './screen.ts'

/** The dialog, as an adapter sees it. */
export interface Dialog {
  /**
   * Resolves once the event's effect is committed and the reply has been attempted. It rejects only when nothing could
   * be stored (the database is down), and the event should then be redelivered. Handling is idempotent.
   */
  handle(event: ChatEvent, responder: Responder): Promise<void>
  /** Records a change that needs no reply, such as being blocked. */
  observe(change: Change): Promise<void>
  /** Completions for the argument of a command whose `argument.suggests` is set; at most 25. */
  suggest(account: AccountKey, command: string, typed: string): Promise<string[]>
  /**
   * The home screen, for a permanent surface such as Slack's Home tab. Presses on it are answered with new private
   * messages.
   */
  glance(profile: Profile): Promise<Screen>
  /** The interface's languages, English first. */
  readonly locales: readonly string[]
  commands(locale?: string): CommandInfo[]
  /** Translates the few texts that an adapter sends without the dialog. */
  phrase(key: Phrase, locale?: string): string
}

export type Phrase =
  | 'unavailable'
  | 'form-too-slow'
  | 'form-cancel'
  | 'file-option'
  | 'file-not-sent'
  | 'file-in-private'
  | 'set-aside'
  | 'install-expired'
  | 'install-not-done'
  | 'install-one-workspace'
  | 'install-again'

export interface CommandInfo {
  /** `[a-z0-9_]`, up to 31 characters. */
  readonly name: string
  /** Up to 100 characters, like the argument's. */
  readonly description: string
  /** Always optional, and always free text. */
  readonly argument?: { readonly name: string; readonly description: string; readonly suggests: boolean }
  /** Where a command can carry a file, this one offers to. The file arrives as a `file` input. */
  readonly takesFile: boolean
}

export interface ChatEvent {
  /** The same each time the platform delivers this event, and unique on that platform. */
  readonly id: string
  /** Absent for someone who acts in the chat's name, such as an anonymous admin. */
  readonly sender?: Profile
  readonly chat: Chat
  readonly input: Input
}

export interface Chat {
  readonly platform: Platform
  readonly workspace: string
  /** Opaque outside the adapter, and enough for it to post there: it includes a forum topic. */
  readonly id: string
  /** `private` is the person's own chat with the bot. Anywhere else is a `group`. */
  readonly kind: 'private' | 'group'
  readonly title?: string
}

export type Input =
  /** A deep link arrives as `start` with its argument. */
  | { readonly kind: 'command'; readonly name: string; readonly argument: string }
  /** As typed, with the platform's escapes and link markup undone. In a group, only text addressed to the bot. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'press'; readonly payload: string }
  | { readonly kind: 'submit'; readonly payload: string; readonly values: Readonly<Record<string, string>> }
  | { readonly kind: 'file'; readonly file: RemoteFile; readonly caption: string }

export interface RemoteFile {
  /** What `Adapter.download` needs, in any process and hours later. It holds no token. */
  readonly handle: string
  readonly name: string
  readonly mimeType?: string
  readonly sizeBytes?: number
  /** Recorded in the chat, as opposed to attached. */
  readonly isVoice?: boolean
}

/**
 * The ways to reply to one event, which the dialog uses only once its effect is committed. The adapter itself
 * acknowledges the event within the platform's deadline.
 */
export interface Responder {
  readonly abilities: Abilities
  /** May be called more than once. Returns the name by which `Adapter.send` can replace the message, if it can. */
  show(screen: Screen, placement: Placement): Promise<string | undefined>
  /** Called only with `abilities.forms`, as the sole answer to a press whose payload `opensForm`. */
  openForm(form: Form): Promise<void>
  /** A short text for the sender alone, as temporary as the platform allows. Called before any `show`. */
  toast(text: string): Promise<void>
  /** As the sole answer to a press, takes the person where `abilities.deepLink` of this argument leads. */
  openPrivate?(argument: string): Promise<void>
}

export interface Abilities {
  readonly forms: boolean
  /** Whether a reply in a group can be shown to the sender alone. Without it, no `sender` screen is shown there. */
  readonly privateReplies: boolean
  /** Whether a job can later replace such a reply. */
  readonly editsPrivateReplies?: boolean
  /** Whether what the person types in this chat reaches the bot. */
  readonly typing: boolean
  /** Goes before a command's name when a screen mentions it: `/` or `/deckhand `. */
  readonly commandPrefix: string
  /** Opens the private chat as the command `start` with this argument (up to 64 of `A-Za-z0-9_-`). */
  readonly deepLink?: (argument: string) => string
}

export interface Placement {
  /**
   * Edit the message whose button was pressed. If there is none, or it cannot be edited, the adapter sends a new one
   * and removes the old one's buttons. A `sender` screen never replaces a message that others can see.
   */
  readonly replace: boolean
  readonly audience: 'sender' | 'everyone'
}

/**
 * A change may be reported more than once. One to a chat also holds for its forum topics, whose ids are the chat's id,
 * a colon and the topic. A change to a Discord server lists all its channels as `chats`.
 */
export type Change =
  | { readonly kind: 'blocked' | 'unblocked'; readonly account: AccountKey }
  | { readonly kind: 'chat-moved'; readonly chat: Chat; readonly newId: string }
  /** The bot was added, or added back. `by` is who did it, and `locale` theirs or the server's, where these are told. */
  | { readonly kind: 'chat-joined'; readonly chat: Chat; readonly by?: Profile; readonly locale?: string }
  /** The bot may write there again, and has no reason to say so: it was unmuted, or added back to the server. */
  | { readonly kind: 'chats-reopened'; readonly chats: readonly Chat[] }
  | { readonly kind: 'chat-left'; readonly chat: Chat }
  /** Someone left or was removed. They need not be a learner. */
  | { readonly kind: 'member-left'; readonly chats: readonly Chat[]; readonly account: AccountKey }
  | { readonly kind: 'uninstalled'; readonly platform: Platform; readonly workspace: string }
