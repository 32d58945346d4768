/** A message as plain data. Text is never markup: each adapter shows it letter for letter, and pings nobody. */
export interface Screen {
  /** An empty line is a paragraph break. A span's text may itself hold line breaks. */
  readonly lines: readonly Line[]
  readonly attachments?: readonly Attachment[]
  /** Shown above the buttons. */
  readonly menu?: Menu
  /** Up to `SCREEN_LIMITS.rows` rows, a menu counting as one. */
  readonly buttons?: readonly (readonly Button[])[]
}

export type Line = readonly Span[]

export interface Span {
  readonly text: string
  /** A `block` is the platform's code block. It is the only span of its line. */
  readonly style?: 'bold' | 'italic' | 'code' | 'strike' | 'block'
  /** A block's programming language, for highlighting: up to 20 of `a-z0-9+#-`. */
  readonly language?: string
  /** A formula that the dialog typesets before the screen is shown. `text` is shown where it cannot. */
  readonly tex?: string
}

export type Button = ActionButton | LinkButton

/** A label may be a person's text of any length; the adapter clips it to what its platform takes. */
export interface ActionButton {
  readonly label: string
  /** Unique in the screen. */
  readonly payload: string
  readonly tone?: 'primary' | 'danger'
  /** A `KeyboardEvent.key` that presses it, where there is a keyboard to listen to. */
  readonly key?: string
}

export interface LinkButton {
  readonly label: string
  readonly url: string
}

/** Pick one. Picking arrives as a press of that option's payload. Without native lists, each option is a button. */
export interface Menu {
  readonly placeholder: string
  readonly options: readonly { readonly label: string; readonly payload: string }[]
}

export interface Attachment {
  readonly kind: 'picture' | 'audio' | 'video' | 'file'
  readonly name: string
  readonly mimeType: string
  readonly bytes: Uint8Array
  /** For screen readers. */
  readonly description?: string
}

export interface Form {
  readonly title: string
  /** Comes back with the values. */
  readonly payload: string
  readonly submitLabel: string
  readonly fields: readonly Field[]
}

export interface Field {
  readonly name: string
  readonly label: string
  readonly hint?: string
  /** What the field holds when the form opens. */
  readonly value?: string
  readonly optional?: boolean
  readonly multiline?: boolean
  /** At most 4,000. */
  readonly maxLength: number
}

/** What every platform can show. Text has no limit: an adapter spreads it over several messages. */
export const SCREEN_LIMITS = { rows: 5, buttonsPerRow: 5, menuOptions: 25, payloadBytes: 64, formFields: 5 }

export const FORM_MARK = '?'

/** Discord and Slack take a form only as the first response to a press, so they must know before they defer. */
export function opensForm(payload: string): boolean {
  return payload.startsWith(FORM_MARK)
}

export function plainText(lines: readonly Line[]): string {
  return lines.map((line) => line.map((span) => span.text).join('')).join('\n')
}
