import { Parser } from 'htmlparser2'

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

const PLAIN = '0123456789+-−=()n'
const SHIFTED: Record<string, string> = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ' }

/** The text that a browser would show, with a line for each block. */
export function htmlToText(html: string): string {
  return readHtml(html).text
}

/** `hides` is given an element after its ancestors, and can leave it out as a style sheet would. */
export function readHtml(html: string, hides?: (path: HtmlElement[]) => boolean): HtmlContent {
  if (!/[<&]/.test(html)) return { text: collapse(html).trim(), sources: [] }
  const page = createPage()
  const sources: string[] = []
  const open: (HtmlElement & { hidden: boolean; keepsSpace: boolean })[] = []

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
      if (open.push({ name, attributes, hidden, keepsSpace }) > DEEPEST) parser.pause()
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
      if (open.pop()?.hidden) return
      if (name === 'rt') page.write(')')
      else if (BLOCKS.has(name)) page.endBlock()
    },
  })
  parser.end(html)
  return open.length > DEEPEST ? { text: html, sources: [] } : { text: page.text(), sources }
}

/** Holds spaces and line breaks back until text follows them, so that none is doubled or left at an end. */
function createPage() {
  const parts: string[] = []
  let space = false
  let breaks = 0

  function write(text: string): void {
    if (breaks > 0) parts.push('\n'.repeat(Math.min(breaks, 2)))
    else if (space) parts.push(' ')
    parts.push(text)
    space = false
    breaks = 0
  }

  return {
    write,
    flow(text: string): void {
      const collapsed = collapse(text)
      const inner = collapsed.replace(/^ | $/g, '')
      space ||= collapsed.startsWith(' ')
      if (!inner) return
      write(inner)
      space = collapsed.endsWith(' ')
    },
    breakLine: (): void => {
      breaks++
    },
    endBlock: (): void => {
      breaks = Math.max(breaks, 1)
    },
    text: (): string => parts.join('').trim(),
  }
}

/** Editors scatter no-break spaces where people typed plain ones. */
function collapse(text: string): string {
  return text.replace(/[ \t\r\n\f\u00a0]+/g, ' ')
}

/** Run into the line, 10<sup>2</sup> would read as 102. */
function shift(text: string, tag: string | undefined): string {
  const shifted = tag === 'sup' || tag === 'sub' ? SHIFTED[tag] : undefined
  if (!shifted || [...text].some((character) => !PLAIN.includes(character))) return text
  return [...text].map((character) => shifted[PLAIN.indexOf(character)]).join('')
}
