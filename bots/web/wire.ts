import type { CommandInfo } from '../dialog/contract/port.ts'
import type { Attachment, Form, Screen } from '../dialog/contract/screen.ts'

// What the server and the page say to each other. The page's modules are checked against these types.

export interface Person {
  /** Also the id of their private chat. */
  readonly userId: string
  readonly name: string
}

export interface Setup {
  readonly locale: string
  readonly words: Readonly<Record<string, string>>
  readonly people: readonly Person[]
  readonly roomId: string
  readonly commands: readonly CommandInfo[]
  readonly maxUploadBytes: number
}

export interface StoredFile extends Pick<Attachment, 'kind' | 'name' | 'description'> {
  readonly hash: string
  readonly sizeBytes: number
}

export interface Content extends Omit<Screen, 'attachments'> {
  /** Absent on the bot's messages. */
  readonly author?: Person
  readonly files: readonly StoredFile[]
}

export interface Message {
  readonly id: number
  readonly revision: number
  readonly chatId: string
  readonly onlyFor: string | null
  readonly sentAt: string
  readonly content: Content
}

export type PageInput =
  /** Opening a private chat that may be empty. */
  | { readonly kind: 'greet' }
  | { readonly kind: 'link'; readonly argument: string }
  /** A command, a plain text, or the caption of the file that comes with it. */
  | { readonly kind: 'write'; readonly text: string }
  | { readonly kind: 'press'; readonly message: number; readonly payload: string }
  | {
      readonly kind: 'submit'
      readonly message: number
      readonly payload: string
      readonly values: Readonly<Record<string, string>>
    }

export interface Act {
  /** Made up by the page, and the same when it tries again. */
  readonly id: string
  readonly sender: Person & { readonly locale?: string; readonly timeZone?: string }
  readonly inRoom: boolean
  /** The latest revision that the page holds. */
  readonly seen: number
  /** The input. Pages that are already open send it under this name. */
  readonly deed: PageInput
}

/** Toasts and forms are not stored: they go only to the tab that acted. */
export interface Ephemeral {
  toasts: string[]
  form?: Form
}

export interface Answer extends Ephemeral {
  /** What changed after `Act.seen`, so that the page is current the moment it stops being busy. */
  readonly messages: readonly Message[]
}
