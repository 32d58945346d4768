import { groupBy, median, neighbours, quantile } from '../../../lib/statistics.ts'
import { findForm } from './form.ts'
import { findLines, type Line } from './lines.ts'
import type { Page } from './page.ts'
import { textOf } from './passage.ts'

const FURNITURE = {
  /** Of the page's height, at the top and at the bottom. */
  margin: 0.14,
  /** So near the edge that only a browser's or a printer's own header stands there. */
  edge: 0.04,
  linesFromEdge: 3,
  /** In ems: a repeated line keeps its place to within this. */
  drift: 0.6,
  /** Times the usual distance between lines. */
  setApart: 1.45,
  isolated: 1.9,
  mostPages: 0.6,
  fullPageLines: 15,
}

const PAGE_NUMBER =
  /^[-–—[(\s]*(?:(?:page|seite|página|pagina|strona|стр(?:аница)?|p|s)\.?\s*)?(?:\d{1,4}|[ivx]{1,4})(?:\s*(?:\/|of|von|de|sur|di|из|z)\s*\d{1,4})?[-–—\])\s]*$/iu
const IMPRINT =
  /https?:\/\/|file:\/\/|www\.|©|\bcopyright\b.*\d{4}|all rights reserved|\S@\S+\.\w|\b\d{1,4}[./-]\d{1,2}[./-]\d{2,4}\b|\b(?:page|seite|página|страница) \d|photocopiable|\bISBN\b/iu

export interface LinedPage {
  page: Page
  lines: Line[]
}

/** Each page's lines, with running headers and footers, page numbers, imprints and a handout's form set aside. */
export function withoutFurniture(pages: Page[]): { body: LinedPage[]; furniture: string[] } {
  const lined = pages.map((page) => ({ page, lines: findLines(page.words, page.down) }))
  const furniture = new Set([...findForm(lined[0]?.lines ?? []), ...findFurniture(lined)])
  return {
    body: lined.map(({ page, lines }) => ({ page, lines: lines.filter((line) => !furniture.has(line)) })),
    furniture: [...furniture].map((line) => textOf([line])),
  }
}

function findFurniture(pages: LinedPage[]): Set<Line> {
  const edges = pages.flatMap((page) => edgeLines(page))
  const furniture = new Set<Line>()
  for (const alike of groupBy(edges, ({ text }) => text.replace(/\d+/g, '#').replace(/\s/g, '')).values()) {
    for (const edge of alike) {
      const inPlace = (other: Edge) =>
        other !== edge && Math.abs(other.line.baseline - edge.line.baseline) < FURNITURE.drift * edge.line.size
      const isRunning = edge.apart && alike.some(inPlace) && (pages.length < 5 || alike.length > 2)
      if (isRunning || speaksForItself(edge)) furniture.add(edge.line)
    }
  }
  // A dictionary's guide words change from page to page, and only their place gives them away.
  const guides = groupBy(
    edges.filter(({ outermost, isolated }) => outermost && isolated),
    ({ line }) => Math.round(line.baseline),
  )
  for (const inPlace of guides.values()) {
    if (inPlace.length >= Math.max(2, FURNITURE.mostPages * pages.length))
      for (const { line } of inPlace) furniture.add(line)
  }
  return furniture
}

interface Edge {
  line: Line
  text: string
  outermost: boolean
  atEdge: boolean
  /** Whether it has the same several cells as the next line, as a row with a date in it does. */
  inColumns: boolean
  /** Whether a clear space lies between it and the body. */
  apart: boolean
  /** Whether it stands well clear of a full page, in type no larger than the body's. */
  isolated: boolean
}

function edgeLines({ lines, page: { height } }: LinedPage): Edge[] {
  const steps = neighbours(lines).map(([above, below]) => below.baseline - above.baseline)
  const [pitch, widePitch] = [median(steps), quantile(steps, 0.85)]
  const size = median(lines.map((line) => line.size))
  return [lines, lines.toReversed()].flatMap((inwards, fromBottom) => {
    const depthOf = (line: Line) => (fromBottom ? height - line.baseline : line.baseline) / height
    const near = inwards.slice(0, FURNITURE.linesFromEdge).filter((line) => depthOf(line) < FURNITURE.margin)
    const clearAfter = near.map((line, index) => {
      const distance = Math.abs((inwards[index + 1]?.baseline ?? Infinity) - line.baseline)
      return distance > Math.min(FURNITURE.setApart * pitch, 3 * line.size)
    })
    return near.map((line, index) => ({
      line,
      text: textOf([line]),
      outermost: index === 0,
      inColumns: line.chunks.length > 2 && line.chunks.length === inwards[index + 1]?.chunks.length,
      isolated:
        lines.length >= FURNITURE.fullPageLines &&
        line.size <= 1.05 * size &&
        Math.abs((inwards[index + 1]?.baseline ?? 0) - line.baseline) > FURNITURE.isolated * Math.max(pitch, size) &&
        Math.abs((inwards[index + 1]?.baseline ?? 0) - line.baseline) > 1.1 * widePitch,
      atEdge: depthOf(line) < FURNITURE.edge,
      apart: clearAfter.includes(true, index) || depthOf(line) < FURNITURE.edge,
    }))
  })
}

function speaksForItself({ line, text, outermost, atEdge, apart, inColumns }: Edge): boolean {
  if (PAGE_NUMBER.test(text)) return outermost || apart
  const isPair = /^[^©\d/]{1,40}\s[-–—=]\s\p{Ll}+\s/u.test(text)
  if (IMPRINT.test(text)) return (((outermost && !inColumns) || apart) && !isPair) || atEdge
  const ends = [line.chunks[0], line.chunks.at(-1)].map((chunk) => chunk?.map((word) => word.text).join(' ') ?? '')
  return outermost && apart && line.chunks.length === 2 && ends.some((end) => PAGE_NUMBER.test(end))
}
