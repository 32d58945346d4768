import type { InlineKeyboardButton, InlineKeyboardMarkup, MessageEntity } from 'grammy/types'
import { clipLine, paginate } from '../dialog/contract/fit.ts'
import {
  type Attachment,
  type Button,
  type Line,
  plainText,
  type Screen,
  type Span,
} from '../dialog/contract/screen.ts'

const LIMITS = { text: 4096, caption: 1024, entities: 100, keyboardBytes: 10_000, toast: 200 }
const LABELS = { length: 64, lengthWhenCrowded: 24, pairedUpTo: 16 }

/** One Telegram message. With an attachment, the text is its caption. */
export interface Part {
  readonly text: string
  readonly entities: MessageEntity[]
  readonly attachment?: Attachment
  readonly keyboard?: InlineKeyboardMarkup
}

/** Telegram refuses a text or a label in which it finds nothing to show. */
const BLANK = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800\ufffc]*$/u
const STAND_IN = '…'

/** Attachments come first and the buttons last. Text that is short enough becomes the last attachment's caption. */
export function render(screen: Screen): Part[] {
  const media = (screen.attachments ?? []).map(
    (attachment): Part => ({ text: captionOf(attachment), entities: [], attachment }),
  )
  const pages = paginate(screen.lines, (page) => fits(page, LIMITS.text))
    .map(compose)
    .filter((page) => !BLANK.test(page.text))
  const isCaption = media.length > 0 && fits(screen.lines, LIMITS.caption)
  const parts = isCaption ? media : [...media, ...pages]
  const last = parts.pop() ?? { text: STAND_IN, entities: [] }
  return [...parts, { ...last, ...(isCaption && pages[0]), keyboard: keyboardOf(screen) }]
}

/** Each file is a message of its own, which would otherwise say nothing. A picture's description is only alt text. */
function captionOf({ kind, description = '' }: Attachment): string {
  return kind === 'file' ? wellFormed(clipLine(description, LIMITS.caption)) : ''
}

export function renderToast(text: string): string {
  return wellFormed(clipLine(text, LIMITS.toast))
}

function fits(lines: readonly Line[], maxLength: number): boolean {
  return plainText(lines).length <= maxLength && compose(lines).entities.length <= LIMITS.entities
}

const ENTITY_TYPES = { bold: 'bold', italic: 'italic', code: 'code', strike: 'strikethrough', block: 'pre' } as const
const MENTION = /(?<!\w)@\w+/g

/**
 * Styles travel beside the text as entities, so nothing needs escaping. Telegram has no switch for mentions, but
 * looks for none inside code, and code cannot overlap another style: hence one style for each character.
 */
function compose(lines: readonly Line[]): Part {
  const text = wellFormed(plainText(lines))
  const styles = new Array<Span['style']>(text.length)
  const languages = new Map<number, string | undefined>()
  let offset = 0
  for (const line of lines) {
    for (const span of line) {
      if (span.style === 'block') languages.set(offset, span.language)
      styles.fill(span.style, offset, offset + span.text.length)
      offset += span.text.length
    }
    offset += 1
  }
  for (const { index, 0: mention } of text.matchAll(MENTION)) {
    if (styles[index] !== 'block') styles.fill('code', index, index + mention.length)
  }

  const entities: MessageEntity[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    const style = styles[start]
    while (end < text.length && styles[end] === style) end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1
    const language = languages.get(start)
    if (style)
      entities.push({ type: ENTITY_TYPES[style], offset: start, length: end - start, ...(language && { language }) })
  }
  return { text, entities }
}

/** Half of a surrogate pair has no UTF-8 form, and would have the whole message refused. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd')
}

function keyboardOf({ menu, buttons = [] }: Screen): InlineKeyboardMarkup | undefined {
  const rows = [...menuRows(menu?.options ?? []), ...buttons].filter((row) => row.length > 0)
  if (rows.length === 0) return undefined
  const clippedTo = (length: number) => ({ inline_keyboard: rows.map((row) => row.map((key) => keyOf(key, length))) })
  const roomy = clippedTo(LABELS.length)
  return Buffer.byteLength(JSON.stringify(roomy)) <= LIMITS.keyboardBytes ? roomy : clippedTo(LABELS.lengthWhenCrowded)
}

/** Short options sit two abreast, which keeps a long menu on a phone's screen. */
function menuRows(options: readonly Button[]): Button[][] {
  const width = options.every(({ label }) => label.length <= LABELS.pairedUpTo) ? 2 : 1
  return options.flatMap((_, index) => (index % width === 0 ? [options.slice(index, index + width)] : []))
}

function keyOf(button: Button, maxLength: number): InlineKeyboardButton {
  const label = wellFormed(clipLine(button.label, maxLength))
  const text = BLANK.test(label) ? STAND_IN : label
  return 'url' in button ? { text, url: button.url } : { text, callback_data: button.payload, style: button.tone }
}
