import type { types } from '@slack/bolt'
import { clipLine, paginate } from '../dialog/contract/fit.ts'
import { type Button, type Line, type Menu, plainText, type Screen } from '../dialog/contract/screen.ts'
import { escapeMarkup } from './markup.ts'

export interface Message {
  /** For notifications and screen readers. */
  readonly text: string
  readonly blocks: types.AnyBlock[]
}

/** An upload that Slack is ready to show inside a message. */
export interface Picture {
  readonly fileId: string
  readonly description: string
}

const LIMITS = {
  pageText: 3000,
  pageSpans: 100,
  label: 75,
  placeholder: 150,
  header: 150,
  altText: 2000,
  homePages: 20,
}

/** One message a page. Pictures and controls go on the last. */
export function renderPages(screen: Screen, pictures: readonly Picture[] = []): Message[] {
  const pages = paginate(screen.lines, fits).filter((page) => plainText(page) !== '')
  const tail = [...pictures.map(imageBlock), ...controls(screen)]
  if (pages.length === 0 && tail.length > 0) return [{ text: '…', blocks: tail }]
  return pages.map((page, index) => ({
    text: fallbackText(plainText(page)),
    blocks: [richText(page), ...(index === pages.length - 1 ? tail : [])],
  }))
}

/** Slack has no toast. The nearest thing is a line of small grey text that only one person sees. */
export function renderToast(text: string): Message {
  const line = plain(text, LIMITS.pageText / '&amp;'.length)
  return { text: fallbackText(line.text), blocks: [{ type: 'context', elements: [line] }] }
}

/** A first line in bold becomes the tab's heading. */
export function renderHome(screen: Screen): types.HomeView {
  const [first = [], ...rest] = screen.lines
  const title = plainText([first])
  const hasTitle = title !== '' && title.length <= LIMITS.header && first.every((span) => span.style === 'bold')
  const heading: types.AnyBlock[] = hasTitle ? [{ type: 'header', text: plain(title, LIMITS.header) }] : []
  const lines = hasTitle ? rest.slice(rest[0]?.length === 0 ? 1 : 0) : screen.lines
  const body = renderPages({ lines }).slice(0, LIMITS.homePages)
  return { type: 'home', blocks: [...heading, ...body.flatMap((page) => page.blocks), ...controls(screen)] }
}

/** Slack refuses an empty text object, and would turn `:word:` into an emoji. */
export function plain(text: string, maxLength: number): types.PlainTextElement {
  return { type: 'plain_text', text: clipLine(text, maxLength) || '…', emoji: false }
}

function fits(page: readonly Line[]): boolean {
  return page.flat().length <= LIMITS.pageSpans && escapeMarkup(plainText(page)).length <= LIMITS.pageText
}

/** The round trip through UTF-8 repairs half a surrogate pair, on which the SDK's form encoder would throw. */
function fallbackText(text: string): string {
  return escapeMarkup(Buffer.from(text).toString())
}

/** mrkdwn has no way to escape `*` or `_`. Rich text carries style beside the text, and parses nothing. */
function richText(page: readonly Line[]): types.RichTextBlock {
  const isBlock = (line?: Line): boolean => line?.[0]?.style === 'block'
  const runs: Line[][] = []
  for (const [index, line] of page.entries()) {
    if (index === 0 || isBlock(line) || isBlock(page[index - 1])) runs.push([])
    runs.at(-1)?.push(line)
  }
  const elements = runs
    .filter((run) => plainText(run) !== '')
    .map((run): types.RichTextSection | types.RichTextPreformatted =>
      isBlock(run[0])
        ? { type: 'rich_text_preformatted', elements: [{ type: 'text', text: plainText(run) }] }
        : { type: 'rich_text_section', elements: textElements(run) },
    )
  return { type: 'rich_text', elements }
}

function textElements(lines: readonly Line[]): types.RichTextText[] {
  const elements: types.RichTextText[] = []
  for (const { text, style } of lines.flatMap((line, index): Line => (index ? [{ text: '\n' }, ...line] : line))) {
    const last = elements.at(-1)
    if (last && !last.style && !style) last.text += text
    else if (text) elements.push({ type: 'text', text, ...(style && { style: { [style]: true } }) })
  }
  return elements
}

function imageBlock({ fileId, description }: Picture): types.ImageBlock {
  return { type: 'image', slack_file: { id: fileId }, alt_text: plain(description, LIMITS.altText).text }
}

function controls({ menu, buttons = [] }: Screen): types.ActionsBlock[] {
  const rows = [
    menu?.options.length ? [select(menu)] : [],
    ...buttons.map((row, y) => row.map((each, x) => button(each, `button-${y}-${x}`))),
  ]
  return rows.filter((elements) => elements.length > 0).map((elements) => ({ type: 'actions', elements }))
}

function select({ placeholder, options }: Menu): types.StaticSelect {
  return {
    type: 'static_select',
    action_id: 'menu',
    placeholder: plain(placeholder, LIMITS.placeholder),
    options: options.map(({ label, payload }) => ({ text: plain(label, LIMITS.label), value: payload })),
  }
}

function button(source: Button, actionId: string): types.Button {
  const target = 'url' in source ? { url: source.url } : { value: source.payload, style: source.tone }
  return { type: 'button', action_id: actionId, text: plain(source.label, LIMITS.label), ...target }
}
