import { createRequire } from 'node:module'
import type * as Library from 'pptxtojson'
import type { ReadOptions } from '../reading.ts'
import type { Document } from '../text/document.ts'
import { openOffice, orDamaged, repack } from './open-office.ts'
import { documentFromSlides } from './slides.ts'

// The package's main entry is built for browsers.
const { parse }: typeof Library = createRequire(import.meta.url)('pptxtojson/dist/index.cjs')

const FURNITURE = /^(?:Slide Number|Footer|Date) Placeholder/
/** Shapes whose tops are within so many points stand in one row. */
const ROW_HEIGHT = 12
const MOST_SHAPES = 200

function tableOf({ data }: Library.Table): string {
  const cellOf = ({ text, rowSpan = 1, colSpan = 1, vMerge, hMerge }: Library.TableCell) =>
    vMerge || hMerge ? '' : `<td rowspan="${rowSpan}" colspan="${colSpan}">${text}</td>`
  return `<table>${data.map((row) => `<tr>${row.map(cellOf).join('')}</tr>`).join('')}</table>`
}

/** Row by row, except that a text right beside or under another follows it, as a gloss does its word in a grid of them. */
function inReadingOrder(elements: Library.Element[]): Library.Element[] {
  const rowOf = ({ top }: Library.Element) => Math.round((top || 0) / ROW_HEIGHT)
  const sorted = elements.toSorted((a, b) => rowOf(a) - rowOf(b) || a.left - b.left)
  const isText = (element: Library.Element) =>
    'content' in element && /\p{L}/u.test(element.content.replace(/<[^<>]*>|&\w+;/g, ''))
  const texts = sorted.filter(isText).slice(0, MOST_SHAPES)
  const ordered = new Set<Library.Element>()
  const isUnder = (above: Library.Element) => (element: Library.Element) =>
    !ordered.has(element) &&
    Math.abs(element.left - above.left) < ROW_HEIGHT / 2 &&
    element.top > above.top &&
    element.top - above.top - above.height < ROW_HEIGHT
  const isBeside = (before: Library.Element) => (element: Library.Element) =>
    !ordered.has(element) &&
    Math.abs(element.top - before.top) < ROW_HEIGHT / 2 &&
    Math.abs(element.left - before.left - before.width) < ROW_HEIGHT
  const follower = (element: Library.Element) =>
    texts.includes(element) ? (texts.find(isBeside(element)) ?? texts.find(isUnder(element))) : undefined
  for (const first of sorted) {
    let next = ordered.has(first) ? undefined : first
    for (; next; next = follower(next)) ordered.add(next)
  }
  return [...ordered]
}

/** The HTML of each shape, in reading order. */
function shapesOf(elements: Library.Element[]): string[] {
  return inReadingOrder(elements).flatMap((element) => {
    if (element.type === 'table') return tableOf(element)
    if (element.type === 'group' || element.type === 'diagram') return shapesOf(element.elements)
    return 'content' in element && !FURNITURE.test(element.name) ? element.content : []
  })
}

export async function loadPptx(bytes: Uint8Array, options: ReadOptions): Promise<Document> {
  const file = new Uint8Array(repack(openOffice(bytes, options))).buffer
  const { slides } = await orDamaged(() => parse(file, { imageMode: 'none', videoMode: 'none', audioMode: 'none' }))
  return documentFromSlides(
    slides.map(({ elements, note }) => ({ shapes: shapesOf(elements), notes: note })),
    options.limits,
  )
}
