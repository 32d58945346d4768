import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { best, tally } from '../../../lib/statistics.ts'
import { drawTurned } from '../ocr/bitmap.ts'
import { excerptOf, PICTURE_SIDE, tinted, wantsPictures } from '../ocr/page-picture.ts'
import type { Inspection, ReadOptions, ReadResult } from '../reading.ts'
import type { PagesRead } from './read-cards.ts'
import type { PdfPage } from './read-page.ts'
import type { Renderer } from './render.ts'
import { findSections } from './sections.ts'

/** Each takes a fifth of a second to draw, and a scan up to 3 MB. */
const MOST_PICTURES = 30
/** A page needs this share of the fullest page's rows to be representative. */
const REPRESENTATIVE_ROWS = 0.5

interface Source {
  pdf: PDFDocumentProxy
  pages: PdfPage[]
  renderer: Renderer
  hasTime(): boolean
}

/** Adds the page count, sections and page pictures to the layout analysis's inspection. */
export async function inspect(source: Source, { result, scans }: PagesRead, options: ReadOptions): Promise<Inspection> {
  const { pdf, pages, renderer } = source
  const representative = representativePage(pages, result)
  const chosen =
    options.inspect === 'all-pages' ? pages.slice(0, MOST_PICTURES) : representative ? [representative] : []
  const pictures: NonNullable<Inspection['pictures']> = []
  for (const page of wantsPictures(result, options) ? chosen : []) {
    if (!source.hasTime()) break
    const canvas = await renderer.draw(page, PICTURE_SIDE / Math.max(page.width, page.height))
    if (!canvas) continue
    const scan = scans.get(page.number)
    const level = scan ? drawTurned(canvas, PICTURE_SIDE, scan.turn) : canvas
    pictures.push({ page: page.number, png: await tinted(level, scan ?? page, result.ok ? result.reading.rows : []) })
  }
  const fromRepresentative = pages
    .slice(representative ? pages.indexOf(representative) : 0)
    .map((page) => scans.get(page.number) ?? page)
  const sections = await findSections(pdf, pages)
  return {
    candidates: result.inspection?.candidates ?? [],
    excerpt: result.inspection?.excerpt || excerptOf(fromRepresentative),
    pageCount: pdf.numPages,
    ...(pictures.length > 0 && { pictures }),
    ...(sections && { sections }),
  }
}

/**
 * The page to show: that of the warning's sample, or else the first with many cards or, if there are none, many lines.
 */
function representativePage(pages: PdfPage[], result: ReadResult): PdfPage | undefined {
  const { rows = [], warning = undefined } = result.ok ? result.reading : {}
  const sample = warning?.sample?.replace(/…$/, '')
  const named = sample && rows.find(({ note }) => note.front.includes(sample) || note.back.includes(sample))
  const counts = tally(rows, ({ place }) => place?.front[0]?.page)
  const weightOf = (page: PdfPage) =>
    rows.length > 0
      ? (counts.get(page.number) ?? 0)
      : new Set(page.words.map(({ baseline }) => Math.round(baseline))).size
  const fullest = best(pages, weightOf)
  return (
    pages.find(({ number }) => named && number === named.place?.front[0]?.page) ??
    (!result.ok && result.refusal.code === 'scanned'
      ? pages.find((page) => page.scanned || page.pictured)
      : undefined) ??
    pages.find((page) => fullest && weightOf(page) >= REPRESENTATIVE_ROWS * weightOf(fullest))
  )
}
