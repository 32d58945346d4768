import type { ReadOptions } from '../reading.ts'
import type { Document } from '../text/document.ts'
import { MARK, type MarkedText, markedTextOf } from './doc-text.ts'
import { documentFromHtml } from './html-document.ts'
import { orDamaged } from './open-office.ts'
import { escapeHtml } from './xml.ts'

/** No cell has more paragraphs than this, so the lines further up stand before the table. */
const MOST_LINES_IN_ROW = 200

const tabsIn = (text: string) => text.split('\t').length - 1
const paragraphs = (lines: string[]) =>
  lines.map((line) => `<p>${escapeHtml(line).replace(MARK, '<img src="$&">')}</p>`).join('')

/** Writes the rows one after another, so that a cell that is merged downwards can serve each of its own. */
function rowWriter({ extras }: MarkedText): (lines: string[]) => string {
  let above: string[] = []
  return (lines) => {
    const text = lines.join('\n')
    const last = extras.get(text.at(-2) ?? '')
    const merged = last && 'mergedColumns' in last ? last.mergedColumns : undefined
    const own = text.slice(0, merged ? -2 : -1).split('\t')
    above = own.map((cell, at) => (merged?.includes(at) ? (above[at] ?? cell) : cell))
    return `<tr>${above.map((cell) => `<td>${paragraphs(cell.split('\n'))}</td>`).join('')}</tr>`
  }
}

/**
 * A line that ends in a tab closes a row, which began as many tabs earlier as the table has columns.
 */
function htmlOf(marked: MarkedText): string {
  const rowOf = rowWriter(marked)
  const stretches: string[][] = [[]]
  for (const line of marked.text.split('\n')) {
    stretches.at(-1)?.push(line)
    if (line.endsWith('\t')) stretches.push([])
  }
  const widths = stretches.map((lines) => (lines.at(-1)?.endsWith('\t') ? tabsIn(lines.join('')) : 0))
  const parts = stretches.map((lines, at) => {
    const [above = 0, own = 0, below = 0] = [widths[at - 1], widths[at], widths[at + 1]]
    const firstCellEnd = lines.findIndex((line) => line.includes('\t'))
    const continues = own === above && lines.length <= MOST_LINES_IN_ROW && lines.slice(0, firstCellEnd).every(Boolean)
    if (own > 1 && continues) return { before: '', row: rowOf(lines) }
    const isSpanning = own > 0 && lines.length === 1 && above > 1 && below > 1
    if (!isSpanning && (below < 2 || own < 2)) return { before: paragraphs(lines), row: '' }
    let start = lines.length
    for (let tabs = 0; tabs < Math.min(own, below) && start > 0; ) tabs += tabsIn(lines[--start] ?? '')
    return { before: paragraphs(lines.slice(0, start)), row: rowOf(lines.slice(start)) }
  })
  const html = parts.map(({ before, row }) => before + (row && `<table>${row}</table>`))
  return html.join('').replaceAll('</table><table>', '')
}

/** Word 97 to 2003. */
export async function loadDoc(bytes: Uint8Array, { limits }: ReadOptions): Promise<Document> {
  const marked = await orDamaged(() => markedTextOf(bytes))
  const pictures = [...marked.extras].flatMap(([mark, extra]) =>
    'picture' in extra ? [[mark, extra.picture] as const] : [],
  )
  return documentFromHtml(htmlOf(marked), limits, new Map(pictures))
}
