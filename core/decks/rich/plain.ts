import { type Block, blocksOf, type Inline, mayBeRich } from './blocks.ts'
import type { Formula } from './formulas.ts'
import { texToText } from './tex-to-text.ts'

/** A note's text where only plain text can go: a button, a row of a list, the CLI. Formulas are spelt out in a line. */
export function plainOf(text: string): string {
  return mayBeRich(text) ? blocksOf(text).map(blockText).join('\n') : text
}

export function inlineText(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => ('tex' in inline ? (texToText(inline.tex)?.text ?? inline.source) : inline.text))
    .join('')
}

function blockText(block: Block): string {
  if (block.kind === 'code') return block.text
  if (block.kind === 'line') return inlineText(block.inlines)
  return [...(block.header ? [block.header] : []), ...block.rows]
    .map((row) => row.map(inlineText).join(' | '))
    .join('\n')
}

export function formulasIn(text: string): Formula[] {
  const inlines = (mayBeRich(text) ? blocksOf(text) : []).flatMap((block) => {
    if (block.kind === 'code') return []
    return block.kind === 'line' ? block.inlines : [block.header ?? [], ...block.rows].flat(2)
  })
  return inlines.filter((inline) => 'tex' in inline)
}

/** Whether `plainOf` shows the text as its author meant it, with no formula that needs a picture. */
export function isFaithfulAsText(text: string): boolean {
  return formulasIn(text).every(({ tex }) => texToText(tex)?.isFaithful)
}
