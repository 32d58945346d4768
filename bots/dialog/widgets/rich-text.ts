import { type Block, blocksOf, type Inline, mayBeRich, type Row } from '../../../core/decks/rich/blocks.ts'
import { withFuriganaShown } from '../../../core/decks/rich/furigana.ts'
import { texToText } from '../../../core/decks/rich/tex-to-text.ts'
import { type Line, plainText, type Span } from '../contract/screen.ts'

/** Past this, a side is a passage and not a headline. */
const HEADLINE_CHARACTERS = 120
/** What a phone shows of a code block without wrapping it. */
const GRID_COLUMNS = 34
/** Characters that a fixed-width font is sure to have at one width. */
const NARROW = /^[ -~\u00a1-\u017f\u0391-\u03c9\u0400-\u045f–—−…€]*$/

interface Look {
  /** The style of words that have none of their own. */
  readonly style?: 'bold' | 'italic'
  /** Goes before the first line. */
  readonly lead?: string | Span
}

/** A side of a card, in bold if it is short. */
export function sideLines(text: string, lead?: string): Line[] {
  return richLines(text, { lead, style: text.length <= HEADLINE_CHARACTERS ? 'bold' : undefined })
}

/** A note's text with its formulas, code and tables. Gives no lines for no text. */
export function richLines(source: string | null | undefined, { style, lead }: Look = {}): Line[] {
  if (!source) return []
  const text = withFuriganaShown(source)
  const blocks = mayBeRich(text) ? blocksOf(text) : undefined
  const lines = blocks?.flatMap((block) => blockLines(block, style)) ?? [[{ text, ...(style && { style }) }]]
  if (!lead) return lines
  const span = typeof lead === 'string' ? { text: lead } : lead
  const startsInLine = (blocks?.[0]?.kind ?? 'line') === 'line'
  return startsInLine ? [[span, ...(lines[0] ?? [])], ...lines.slice(1)] : [[span], ...lines]
}

function blockLines(block: Block, style: Look['style']): Line[] {
  switch (block.kind) {
    case 'line':
      return [spansOf(block.inlines, style)]
    case 'code':
      return [[{ text: block.text, style: 'block', ...(block.language && { language: block.language }) }]]
    case 'table':
      return gridLines(block.header, block.rows) ?? block.rows.map((row) => rowLine(block.header, row))
  }
}

function spansOf(inlines: readonly Inline[], outer?: Look['style']): Span[] {
  return inlines.map((inline) => {
    const style = ('tex' in inline ? undefined : inline.style) ?? outer
    if (!('tex' in inline)) return { text: inline.text, ...(style && { style }) }
    const written = texToText(inline.tex)
    return written?.isFaithful
      ? { text: written.text, ...(style && { style }) }
      : { text: inline.source, tex: inline.tex }
  })
}

/** Columns that line up, if the table is narrow enough and has only plain text. */
function gridLines(header: Row | undefined, body: readonly Row[]): Line[] | undefined {
  const rows = [...(header ? [header] : []), ...body].map((row) => row.map((cell) => spansOf(cell)))
  if (rows.flat(2).some(({ text, tex }) => tex || !NARROW.test(text))) return undefined
  const cells = rows.map((row) => row.map((cell) => plainText([cell])))
  const widths = Array.from({ length: Math.max(...cells.map((row) => row.length)) }, (_, column) =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0)),
  )
  if (header)
    cells.splice(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
  const lines = cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
  return lines.every((line) => line.length <= GRID_COLUMNS) ? [[{ text: lines.join('\n'), style: 'block' }]] : undefined
}

/** A row that may wrap, so each cell names its column. */
function rowLine(header: Row | undefined, row: Row): Line {
  const cells = row.flatMap((cell, column) => {
    const heading = spansOf(header?.[column] ?? [], 'italic')
    if (cell.length === 0) return header ? [] : [[{ text: '–' }]]
    return [
      [
        ...heading,
        ...(heading.length > 0 ? [{ text: ': ' }] : []),
        ...spansOf(cell, column === 0 ? 'bold' : undefined),
      ],
    ]
  })
  return cells.flatMap((cell, at) => [{ text: at === 0 ? '▸ ' : ' | ' }, ...cell])
}
