import { tableText } from '../decks/rich/blocks.ts'
import type { HtmlElement } from './html.ts'
import type { Page } from './html-page.ts'

const MONOSPACE = /font-family\s*:\s*["']?[\w ]*(?:mono(?!type)|courier|consolas|menlo|monaco)/i
const CODE_SIGN = /\n[ \t]{2}|[;{}]$|\w\(.*\)| = /m
const LANGUAGE = /\blang(?:uage)?-([a-z0-9+#-]{1,20})(?!\S)/
/** A cell that holds more than this is a part of the page's layout. Noncharacters mark places in a card's template. */
const LAYOUT_CELL = /```|^\| .* \|$|(?:\n.*){4}|\p{Noncharacter_Code_Point}/mu
const WIDEST_SPAN = 20

interface Table {
  rows: { cells: string[]; isHeader: boolean }[]
}

/** Writes lists, tables and code in a note's notation. Each call returns what to do when that element closes. */
export function createStructure(page: Page): (element: HtmlElement) => (() => void) | undefined {
  const lists: { next: number; type: string | undefined }[] = []
  const tables: Table[] = []
  let pre: { language?: string } | undefined

  function openPre({ attributes }: HtmlElement): () => void {
    const [mark, block] = [page.mark(), { language: LANGUAGE.exec(attributes.class ?? '')?.[1] }]
    const restoreBreaks = page.keepBreaks()
    pre = block
    return () => {
      pre = undefined
      const code = tidyCode(page.cut(mark))
      restoreBreaks()
      if (code) page.writeCode(code, block.language)
    }
  }

  /** Many decks have no `pre`, and only set their code in a typewriter's font. */
  function openMonospace({ name }: HtmlElement): () => void {
    const mark = page.mark()
    return () => {
      const text = page.since(mark).trim()
      const isCode =
        text.includes('\n') && !LAYOUT_CELL.test(text.replace(/\n/g, ' ')) && (name === 'code' || CODE_SIGN.test(text))
      if (isCode) page.writeCode(tidyCode(page.cut(mark).replace(/^ (?! )/, '')))
    }
  }

  function openItem({ attributes }: HtmlElement): () => void {
    const list = lists.at(-1)
    if (list && /^\d+$/.test(attributes.value ?? '')) list.next = Number(attributes.value)
    const bullet = list?.type ? `${numeral(list.next, list.type)}.` : '•'
    const mark = page.mark()
    page.setMarker(`${'   '.repeat(Math.max(0, lists.length - 1))}${bullet} `)
    return () => {
      page.setMarker('')
      // An empty item takes a number, but shows no bullet.
      if (list && (list.type || page.mark() > mark)) list.next++
    }
  }

  function openCell({ name, attributes }: HtmlElement, table: Table): () => void {
    const mark = page.mark()
    return () => {
      const text = page.cut(mark).trim()
      if (table.rows.length === 0) table.rows.push({ cells: [], isHeader: true })
      const row = table.rows.at(-1) ?? { cells: [], isHeader: false }
      const span = Math.min(WIDEST_SPAN, Math.max(1, Number.parseInt(attributes.colspan ?? '', 10) || 1))
      row.cells.push(text, ...Array<string>(span - 1).fill(''))
      row.isHeader &&= name === 'th' || text === ''
    }
  }

  return (element) => {
    const { name, attributes } = element
    if (pre) {
      pre.language ??= LANGUAGE.exec(attributes.class ?? '')?.[1]
      return undefined
    }
    const table = tables.at(-1)
    if (name === 'pre') return openPre(element)
    if (name === 'li') return openItem(element)
    if (name === 'ol' || name === 'ul') {
      const [mark, next] = [page.mark(), /^\d+$/.test(attributes.start ?? '') ? Number(attributes.start) : 1]
      lists.push({ next, type: name === 'ol' ? attributes.type || '1' : undefined })
      // A bullet parts an item from others, so a lone item needs none.
      return () => lists.pop()?.next === next + 1 && lists.length === 0 && page.dropBullet(mark)
    }
    if (name === 'table') {
      tables.push({ rows: [] })
      const restoreBreaks = page.keepBreaks()
      return () => {
        restoreBreaks()
        writeTable(page, tables.pop())
      }
    }
    if (name === 'tr') table?.rows.push({ cells: [], isHeader: true })
    if (table && (name === 'td' || name === 'th')) return openCell(element, table)
    return name === 'code' || MONOSPACE.test(attributes.style ?? '') ? openMonospace(element) : undefined
  }
}

function tidyCode(text: string): string {
  return text
    .replaceAll('\u00a0', ' ')
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
}

function numeral(number: number, type: string): string {
  const roman = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ')
  const lower = { a: 'abcdefghijklmnopqrstuvwxyz'[number - 1], i: roman[number - 1] }[type.toLowerCase()]
  return (/[AI]/.test(type) ? lower?.toUpperCase() : lower) ?? String(number)
}

function writeTable(page: Page, table: Table | undefined): void {
  const rows = (table?.rows ?? []).filter(({ cells }) => cells.some(Boolean))
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const isGrid =
    rows.length > 1 &&
    rows.some(({ cells }) => cells.filter(Boolean).length > 1) &&
    !rows.some(({ cells }) => cells.some((cell) => LAYOUT_CELL.test(cell)))
  const padded = (cells: string[]) =>
    Array.from({ length: width }, (_, at) => cells[at]?.replace(/\s*\n\s*/g, ' ') ?? '')
  const flowed = (cells: string[]) => cells.filter(Boolean).join(cells.some((cell) => cell.includes('\n')) ? '\n' : ' ')
  const text = isGrid
    ? tableText(
        rows.map(({ cells }) => padded(cells)),
        rows[0]?.isHeader === true,
      )
    : rows.map(({ cells }) => flowed(cells)).join('\n')
  page.endBlock()
  if (text) page.write(text)
}
