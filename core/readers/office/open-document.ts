import { ElementType } from 'htmlparser2'
import type { ReadOptions } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import type { Document } from '../text/document.ts'
import { documentFromHtml } from './html-document.ts'
import { openOffice, textAt } from './open-office.ts'
import { documentFromSlides } from './slides.ts'
import { attribute, descendants, type Element, escapeHtml, isElement, localName, type Node, parseXml } from './xml.ts'

const TAGS: Record<string, string> = { p: 'p', list: 'ul', 'list-item': 'li', table: 'table', 'table-row': 'tr' }
const UNSEEN = /^(?:note|notes|annotation|tracked-changes|table-of-content|covered-table-cell|title|desc|page-number)$/
const MOST_REPEATS = 50

const repeats = (element: Element, name: string) =>
  Math.max(1, Math.min(Math.floor(Number(attribute(element, name))) || 1, MOST_REPEATS))

function boldStyles(styles: Node[]): Set<string | undefined> {
  const isBold = ({ children }: Element) =>
    descendants(children, 'text-properties').some((type) => attribute(type, 'font-weight') === 'bold')
  return new Set(descendants(styles, 'style').flatMap((style) => (isBold(style) && attribute(style, 'name')) || []))
}

/** OpenDocument's elements are HTML's under other names. No library for it runs on Node 20. */
function htmlOf(nodes: Node[], bold: Set<string | undefined>, isBold = false): string {
  const pieces = nodes.map((node) => {
    if (!isElement(node)) {
      const text = node.type === ElementType.Text ? escapeHtml(node.data) : ''
      return isBold && text ? `<b>${text}</b>` : text
    }
    const name = localName(node.name)
    if (UNSEEN.test(name)) return ''
    if (name === 's') return ' '.repeat(repeats(node, 'c'))
    if (name === 'tab') return '\t'
    if (name === 'line-break') return '<br>'
    if (name === 'image') return `<img src="${escapeHtml(attribute(node, 'href') ?? '')}">`
    const style = attribute(node, 'style-name')
    const inner = htmlOf(node.children, bold, name === 'span' || name === 'p' ? bold.has(style) : isBold)
    if (name === 'table-cell') {
      const spans = `rowspan="${Number(attribute(node, 'number-rows-spanned'))}" colspan="${repeats(node, 'number-columns-spanned')}"`
      return `<td ${spans}>${inner}</td>`.repeat(inner ? 1 : repeats(node, 'number-columns-repeated'))
    }
    const level = name === 'h' ? Math.min(repeats(node, 'outline-level'), 6) : style === 'Title' ? 1 : undefined
    const tag = level ? `h${level}` : Object.hasOwn(TAGS, name) && TAGS[name]
    return tag ? `<${tag}>${inner}</${tag}>` : inner
  })
  return pieces.join('')
}

/** A text (odt), a presentation (odp) or a workbook (ods). */
export async function loadOpenDocument(bytes: Uint8Array, options: ReadOptions): Promise<Document> {
  const entries = openOffice(bytes, options)
  const xml = textAt(entries, 'content.xml')
  if (/<\w+:spreadsheet\b/.test(xml)) return (await import('./workbook.ts')).loadWorkbook(bytes, options, entries)
  const content = parseXml(xml)
  const [body] = descendants(content, 'body')
  if (!body) throw new FileRefused({ code: 'damaged' })
  const bold = boldStyles([...content, ...parseXml(textAt(entries, 'styles.xml'))])
  const [presentation] = descendants(body.children, 'presentation')
  if (!presentation) return documentFromHtml(htmlOf(body.children, bold), options.limits, entries)
  const slides = descendants(presentation.children, 'page').map(({ children }) => ({
    shapes: children.map((shape) => htmlOf([shape], bold)),
    notes: htmlOf(descendants(children, 'notes')[0]?.children ?? [], bold),
  }))
  return documentFromSlides(slides, options.limits)
}
