import { ElementType, parseDocument } from 'htmlparser2'
import type { Grid } from '../columns/read-grid.ts'
import type { Document } from '../text/markdown-tables.ts'
import { withoutControls } from '../tidy.ts'

type Node = ReturnType<typeof parseDocument>['children'][number]
type Element = Extract<Node, { attribs: unknown }>

const BLOCK = /^(p|div|tr|li|dt|dd|h[1-6]|blockquote)$/
const UNSEEN = /^(head|script|style|nav)$/
const WIDEST_SPAN = 20

const isElement = (node: Node): node is Element => 'attribs' in node

const childrenNamed = (parent: Element, name: RegExp) =>
  parent.children.filter(isElement).filter((child) => name.test(child.name))

/** The text of the nodes, a line for each block. `special` may write an element in its own way. */
function write(nodes: Node[], special?: (element: Element) => string | undefined): string {
  const pieces = nodes.map((node) => {
    if (!isElement(node)) return node.type === ElementType.Text ? node.data.replace(/[\r\n]+[ \t]*/g, ' ') : ''
    if (UNSEEN.test(node.name) || node.attribs.id?.startsWith('footnote-')) return ''
    if (node.name === 'br') return '\n'
    const text = special?.(node) ?? write(node.children, special)
    if (/^[ou]l$/.test(node.name) && node.parent && 'name' in node.parent && node.parent.name === 'li')
      return `\n${text.replace(/^- /gm, '  - ')}`
    return BLOCK.test(node.name) && !(text.endsWith('\n') && text.trim()) ? `${text}\n` : text
  })
  return pieces.join('')
}

function gridOf(table: Element, tags: string[]): Grid {
  const sections = [table, ...childrenNamed(table, /^t(head|body|foot)$/)]
  const rows = sections
    .flatMap((section) => childrenNamed(section, /^tr$/))
    .map((row) => ({
      cells: childrenNamed(row, /^t[dh]$/).flatMap((cell) => {
        const spanned = Math.max(0, Math.min(Number(cell.attribs.colspan) || 1, WIDEST_SPAN) - 1)
        return [write(cell.children), ...Array<string>(spanned).fill('')]
      }),
      tags,
    }))
  return { rows }
}

/** Takes the tables out of a page, and writes the rest as the Markdown that someone would have typed. */
export function documentFromHtml(html: string): Document {
  const tables: Grid[] = []
  let tags: string[] = []
  function asMarkdown(element: Element): string | undefined {
    const { name, children } = element
    if (name === 'table') {
      const grid = gridOf(element, tags)
      // A table of one column only frames its lines.
      if (grid.rows.every(({ cells }) => cells.length < 2)) return undefined
      tables.push(grid)
      return '\n'
    }
    if (/^h[1-6]$/.test(name)) {
      const heading = write(children).trim()
      if (name !== 'h1') tags = [heading]
      return heading && `${'#'.repeat(Number(name[1]))} ${heading}`
    }
    if (name === 'li' || name === 'dd') return `${name === 'li' ? '- ' : '  '}${write(children, asMarkdown)}`
    return name === 'strong' || name === 'b' ? write(children).replace(/^[^*\n]+$/, '**$&**') : undefined
  }
  const text = write(parseDocument(html).children, asMarkdown).replaceAll('****', '')
  return { tables, text: withoutControls(text) }
}
