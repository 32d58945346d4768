import type { Page } from '../../../core/paging.ts'
import type { ActionButton, Attachment, Button, Line, Menu, Screen, Span } from '../contract/screen.ts'
import type { Translate } from '../i18n.ts'

/** Lets a screen say `condition && part`. */
type Absent = false | null | undefined

export type Text = string | Span | readonly (string | Span | Absent)[]

export interface ScreenSpec {
  /** `''` is a paragraph break; breaks at either end or in a row are tidied away. */
  lines: readonly (Text | Absent)[]
  attachments?: readonly Attachment[]
  menu?: Menu | Absent
  buttons?: readonly (readonly (Button | Absent)[] | Absent)[]
}

export function screen({ lines, attachments, menu, buttons = [] }: ScreenSpec): Screen {
  const rows = buttons.filter(isPresent).map((row) => row.filter(isPresent))
  return {
    lines: toLines(lines),
    buttons: rows.filter((row) => row.length > 0),
    ...(attachments?.length ? { attachments } : {}),
    ...(menu && menu.options.length > 0 ? { menu } : {}),
  }
}

/** The same screen under a few lines about what just happened. */
export function headed(head: ScreenSpec['lines'], body: Screen): Screen {
  return { ...body, lines: toLines([...head, '', ...body.lines]) }
}

export const bold = (text: string): Span => ({ text, style: 'bold' })
export const italic = (text: string): Span => ({ text, style: 'italic' })
export const code = (text: string): Span => ({ text, style: 'code' })
export const strike = (text: string): Span => ({ text, style: 'strike' })

export function button(label: string, payload: string, look?: Pick<ActionButton, 'tone' | 'key'>): ActionButton {
  return { label, payload, ...look }
}

export const primary = (label: string, payload: string): ActionButton => button(label, payload, { tone: 'primary' })
export const danger = (label: string, payload: string): ActionButton => button(label, payload, { tone: 'danger' })

export function checked(isOn: boolean | undefined, label: string): string {
  return isOn ? `✓ ${label}` : label
}

export function inRows<Item>(items: readonly Item[], perRow: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / perRow) }, (_, row) =>
    items.slice(row * perRow, (row + 1) * perRow),
  )
}

export function pager(
  t: Translate,
  page: Pick<Page<unknown>, 'index' | 'pageCount'>,
  payloadOf: (index: number) => string,
): ActionButton[] {
  return [
    page.index > 0 && button(t('page-previous'), payloadOf(page.index - 1), { key: 'ArrowLeft' }),
    page.index < page.pageCount - 1 && button(t('page-next'), payloadOf(page.index + 1), { key: 'ArrowRight' }),
  ].filter(isPresent)
}

export function pageLine(t: Translate, { index, pageCount }: Page<unknown>): Span | false {
  return pageCount > 1 && italic(t('page-of', { page: index + 1, pages: pageCount }))
}

export function progressBar(done: number, total: number, width = 10): string {
  const filled = total > 0 ? Math.min(width, Math.floor((done / total) * width)) : 0
  return '▰'.repeat(filled) + '▱'.repeat(width - filled)
}

function isPresent<T>(part: T | Absent): part is T {
  return part !== false && part !== null && part !== undefined
}

function toLines(texts: ScreenSpec['lines']): Line[] {
  const lines: Line[] = []
  for (const text of texts.filter(isPresent)) {
    const spans = [text].flat().filter(isPresent)
    const line = spans.map((span) => (typeof span === 'string' ? { text: span } : span)).filter((span) => span.text)
    if (line.length > 0 || lines.at(-1)?.length) lines.push(line)
  }
  return lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines
}
