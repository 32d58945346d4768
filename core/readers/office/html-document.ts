import { DomUtils, ElementType, parseDocument } from 'htmlparser2'
import type { MediaFile } from '../../decks/note-content.ts'
import type { Limits } from '../../limits.ts'
import type { Grid } from '../columns/grid.ts'
import { isHtmlDeeperThan, tooDeep } from '../nesting.ts'
import type { Document } from '../text/document.ts'
import { withoutControls } from '../tidy.ts'
import { rowElementsOf, rowsOf } from './html-table.ts'
import { type Entries, preparePictures } from './open-office.ts'
import { type Element, isElement, type Node } from './xml.ts'

const BLOCK = /^(p|div|tr|li|dt|dd|h[1-6]|blockquote|summary|details|section|article|pre|caption)$/
const UNSEEN = /^(head|title|script|style|nav)$/

/** The text of the nodes, a line for each block. `special` may write an element in its own way. */
function write(nodes: Node[], special?: (element: Element) => string | undefined): string {
  const pieces = nodes.map((node) => {
    if (!isElement(node)) return node.type === ElementType.Text ? node.data.replace(/[\r\n]+[ \t]*/g, ' ') : ''
    if (UNSEEN.test(node.name) || /^(?:foot|end)note-/.test(node.attribs.id ?? '')) return ''
    if (node.name === 'br') return '\n'
    const text = special?.(node) ?? write(node.children, special)
    if (/^[ou]l$/.test(node.name) && node.parent && 'name' in node.parent && node.parent.name === 'li')
      return `\n${text.replace(/^- /gm, '  - ')}`
    if (/^t[dh]$/.test(node.name) && node.next && !text.endsWith('\n')) return `${text} `
    return BLOCK.test(node.name) && !(text.endsWith('\n') && text.trim()) ? `${text}\n` : text
  })
  return pieces.join('')
}

/** Takes the tables out of a page, and writes the rest as the Markdown that someone would have typed. */
function convert(page: Node[], media: Map<string, MediaFile>): Document {
  const tables: Grid[] = []
  let tags: string[] = []
  function asMarkdown(element: Element): string | undefined {
    const { name, children } = element
    if (name === 'table') {
      // A table of one column only frames its lines, and one with a longer table inside only places that.
      const inner = DomUtils.findOne((child) => child.name === 'table', children)
      if (inner && rowElementsOf(inner).length > rowElementsOf(element).length) return undefined
      const rows = rowsOf(element, (cell) => withoutControls(write(cell.children)), media)
      if (rows.every(({ cells, pictures }) => cells.length < 2 && !pictures)) return undefined
      tables.push({ rows: rows.map((row) => ({ ...row, tags })) })
      return '\n'
    }
    if (/^h[1-6]$/.test(name)) {
      const heading = write(children).trim()
      if (name !== 'h1') tags = heading ? [heading] : []
      return heading && `${'#'.repeat(Number(name[1]))} ${heading}`
    }
    if (name === 'li' || name === 'dd')
      return `${name === 'li' ? '- ' : '  '}${write(children, asMarkdown).trimStart()}`
    if (name !== 'strong' && name !== 'b' && name !== 'summary') return undefined
    return write(children).replace(/^(\s*)([^*\n]*[^*\s])(?=\s*$)/, '$1**$2**')
  }
  const text = write(page, asMarkdown).replace(/\*\*( *)\*\*/g, '$1')
  return { tables, text: withoutControls(text), media: [...media.values()] }
}

/** `files` holds the pictures by their `src`. Only those in tables are used. */
export async function documentFromHtml(html: string, limits: Limits, files: Entries = new Map()): Promise<Document> {
  if (isHtmlDeeperThan(html, limits.nestingDepth)) throw tooDeep(limits)
  const page = parseDocument(html).children
  const cells = files.size > 0 ? DomUtils.findAll(({ name }) => name === 'td' || name === 'th', page) : []
  const pictures = cells.flatMap((cell) => DomUtils.getElementsByTagName('img', cell))
  const sources = pictures.flatMap(({ attribs }) => attribs.src ?? [])
  return convert(page, await preparePictures(sources, files))
}
