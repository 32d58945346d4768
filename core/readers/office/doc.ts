/// <reference path="./word-extractor.d.ts" />
import WordExtractor from 'word-extractor'
import type { ReadOptions } from '../reading.ts'
import type { Document } from '../text/document.ts'
import { documentFromHtml } from './html-document.ts'
import { orDamaged } from './open-office.ts'
import { escapeHtml } from './xml.ts'

/** No cell has more paragraphs than this, so the lines further up stand before the table. */
const MOST_LINES_IN_ROW = 200

const tabsIn = (text: string) => text.split('\t').length - 1
const paragraphs = (lines: string[]) => lines.map((line) => `<p>${escapeHtml(line)}</p>`).join('')

function rowOf(lines: string[]): string {
  const cells = lines.join('\n').split('\t').slice(0, -1)
  return `<tr>${cells.map((cell) => `<td>${paragraphs(cell.split('\n'))}</td>`).join('')}</tr>`
}

/**
 * The library gives plain text, in which a tab ends each cell and a line end each row or paragraph. So a line that ends
 * in a tab closes a row, which began as many tabs earlier as the table has columns.
 */
function htmlOf(text: string): string {
  const stretches: string[][] = [[]]
  for (const line of text.split('\n')) {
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
  const document = await orDamaged(() => new WordExtractor().extract(Buffer.from(bytes)))
  return documentFromHtml(htmlOf(document.getBody({ filterUnicode: false })), limits)
}
