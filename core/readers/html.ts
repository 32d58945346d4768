import { Parser } from 'htmlparser2'
import { SUBSCRIPTS, SUPERSCRIPTS } from '../decks/rich/tex-symbols.ts'
import { collapse, createPage } from './html-page.ts'
import { createStructure } from './html-structure.ts'

export interface HtmlElement {
  name: string
  attributes: Record<string, string>
}

export interface HtmlContent {
  text: string
  /** The `src` of each picture, sound and video that shows, in order. */
  sources: string[]
}

const words = (list: string): Set<string> => new Set(list.split(' '))

const UNSEEN = words('script style title template noscript button select textarea svg canvas iframe rp')
const BLOCKS = words(
  'address article aside blockquote center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tr ul',
)
const CELLS = words('td th')
const MEDIA = words('img audio video source embed object')

/** The parser's time grows with the square of the depth. Markup past this stays as typed, and is too long for a card. */
const DEEPEST = 2000

const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)/i
const SPACE_KEEPING_STYLE = /white-space\s*:\s*(?:pre-wrap|pre\b(?!-)|break-spaces)/i

/** The text that a browser would show, with a line for each block, and with lists, tables and code in a note's notation. */
export function htmlToText(html: string): string {
  return readHtml(html).text
}

/** `hides` is given an element after its ancestors, and can leave it out as a style sheet would. */
export function readHtml(html: string, hides?: (path: HtmlElement[]) => boolean): HtmlContent {
  if (!/[<&]/.test(html)) return { text: collapse(html).trim(), sources: [] }
  const page = createPage()
  page.endBlock()
  const sources: string[] = []
  const structure = createStructure(page)
  const open: (HtmlElement & { hidden: boolean; keepsSpace: boolean; onClose?: () => void })[] = []

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const outer = open.at(-1)
      const style = attributes.style ?? ''
      const hidden =
        outer?.hidden ||
        UNSEEN.has(name) ||
        'hidden' in attributes ||
        HIDING_STYLE.test(style) ||
        hides?.([...open, { name, attributes }]) === true
      const keepsSpace = outer?.keepsSpace || name === 'pre' || SPACE_KEEPING_STYLE.test(style)
      const onClose = hidden ? undefined : structure({ name, attributes })
      if (open.push({ name, attributes, hidden, keepsSpace, onClose }) > DEEPEST) parser.pause()
      if (hidden) return
      const source = MEDIA.has(name) ? (attributes.src ?? attributes.data) : undefined
      if (source) sources.push(source)
      if (name === 'br') page.breakLine()
      else if (name === 'rt') page.write('(')
      else if (BLOCKS.has(name)) page.endBlock()
      else if (CELLS.has(name)) page.flow(' ')
    },
    ontext(text) {
      const element = open.at(-1)
      if (element?.hidden) return
      if (element?.keepsSpace) page.write(text)
      else page.flow(shift(text, element?.name))
    },
    onclosetag(name) {
      const element = open.pop()
      if (element?.hidden) return
      element?.onClose?.()
      if (name === 'rt') page.write(')')
      else if (BLOCKS.has(name)) page.endBlock()
    },
  })
  parser.end(html)
  return open.length > DEEPEST ? { text: html, sources: [] } : { text: page.text(), sources }
}

/** Run into the line, 10<sup>2</sup> would read as 102. A word, such as the end of 1<sup>st</sup>, reads well as it is. */
function shift(text: string, tag: string | undefined): string {
  const table = tag === 'sup' ? SUPERSCRIPTS : tag === 'sub' ? SUBSCRIPTS : undefined
  if (!table || /\p{L}{2}/u.test(text)) return text
  const shifted = [...text.replaceAll('-', '−')].map((character) => table.get(character))
  return shifted.includes(undefined) ? text : shifted.join('')
}
