import type { Line, Span } from '../dialog/contract/screen.ts'

const MARKS = { bold: '**', italic: '*', strike: '~~', code: '`', block: '' }

/** Marks that work anywhere, then `:emoji:` and `scheme:/`, then the two mentions that need no brackets. */
const INLINE_MARK = /[\\*_~`|[<]|:(?=[\w+-]+:|\/)|@(?=everyone|here)/g
/** Headings, subtext, quotes and lists. */
const BLOCK_MARK = /^(\s*)([#>+-])|^(\s*\d+)([.)])(?=\s|$)/gm
const PLAIN_ADDRESS = /(?<![^\s(])(https?:\/\/[a-z\d][\w./?=&#%+:~-]*[\w/=])(?=[.,;:!?)]*(?:\s|$))/

/** Markdown that a Discord client shows as exactly these lines. A style is dropped where it would change the text. */
export function toMarkdown(lines: readonly Line[]): string {
  return lines
    .flatMap((line) => (line[0]?.style === 'block' ? codeBlock(line[0]) : splitRows(line).map(markRow)))
    .join('\n')
}

function markRow(row: readonly Span[]): string {
  return join(join(row).flatMap(styleWhatCanBe).map(yieldToBold)).map(mark).join('')
}

/** Nothing can be escaped in a block, so a zero-width space keeps three backticks from ending it. */
function codeBlock({ text, language = '' }: Span): string {
  return `\`\`\`${language}\n${text.replace(/``(?=`)/g, '``\u200b')}\n\`\`\``
}

/** Styles are closed at each line break, so that a page or a block mark never starts inside one. */
function splitRows(line: Line): Span[][] {
  const rows: Span[][] = [[]]
  for (const span of line) {
    for (const [index, text] of span.text.split('\n').entries()) {
      if (index > 0) rows.push([])
      if (text) rows.at(-1)?.push({ ...span, text })
    }
  }
  return rows
}

/** Two spans of one style would put their marks side by side, which reads as another mark. */
function join(spans: readonly Span[]): Span[] {
  const joined: Span[] = []
  for (const span of spans) {
    const last = joined.at(-1)
    if (last && last.style === span.style) joined[joined.length - 1] = { ...span, text: last.text + span.text }
    else joined.push(span)
  }
  return joined
}

function styleWhatCanBe({ text, style }: Span): Span[] {
  if (!style || !text.trim()) return [{ text }]
  // Nothing can be escaped inside code.
  if (style === 'code') return [text.includes('`') ? { text } : { text, style }]
  // A mark next to a space is shown as it is, and a strike ends at a last tilde even if that is escaped.
  const outside = style === 'strike' ? /[\s~]/ : /\s/
  const start = text.length - text.trimStart().length
  let end = text.length
  while (end > start && outside.test(text.charAt(end - 1))) end--
  return [{ text: text.slice(0, start) }, { text: text.slice(start, end), style }, { text: text.slice(end) }].filter(
    (span) => span.text,
  )
}

/** Three stars in a row are read differently from client to client. */
function yieldToBold(span: Span, index: number, row: readonly Span[]): Span {
  const touchesBold = row[index - 1]?.style === 'bold' || row[index + 1]?.style === 'bold'
  return span.style === 'italic' && touchesBold ? { text: span.text } : span
}

function mark({ text, style }: Span): string {
  if (style) return MARKS[style] + (style === 'code' ? text : escapeMarks(text)) + MARKS[style]
  // Inside an address a backslash is shown, so an address is either bracketed whole or kept from being a link.
  return text
    .split(PLAIN_ADDRESS)
    .map((part, index) => (index % 2 ? `<${part}>` : escapeMarks(part)))
    .join('')
}

function escapeMarks(text: string): string {
  return text.replace(INLINE_MARK, '\\$&').replace(BLOCK_MARK, '$1$3\\$2$4')
}
