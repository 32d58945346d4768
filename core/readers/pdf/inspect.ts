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
/** A page with fewer rows than this share of the fullest page's is a stray, and tells little. */
const TELLING_ROWS = 0.5

interface Source {
  pdf: PDFDocumentProxy
  pages: PdfPage[]
  renderer: Renderer
  hasTime(): boolean
}

/** Completes what the analyser saw with what only the PDF can give. */
export async function inspect(source: Source, { result, scans }: PagesRead, options: ReadOptions): Promise<Inspection> {
  const { pdf, pages, renderer } = source
  const telling = tellingPage(pages, result)
  const chosen = options.inspect === 'all-pages' ? pages.slice(0, MOST_PICTURES) : telling ? [telling] : []
  const pictures: NonNullable<Inspection['pictures']> = []
  for (const page of wantsPictures(result, options) ? chosen : []) {
    if (!source.hasTime()) break
    const canvas = await renderer.draw(page, PICTURE_SIDE / Math.max(page.width, page.height))
    if (!canvas) continue
    const scan = scans.get(page.number)
    const level = scan ? drawTurned(canvas, PICTURE_SIDE, scan.turn) : canvas
    pictures.push({ page: page.number, png: await tinted(level, scan ?? page, result.ok ? result.reading.rows : []) })
  }
  const fromTelling = pages.slice(telling ? pages.indexOf(telling) : 0).map((page) => scans.get(page.number) ?? page)
  const sections = await findSections(pdf, pages)
  return {
    candidates: result.inspection?.candidates ?? [],
    excerpt: result.inspection?.excerpt || excerptOf(fromTelling),
    pageCount: pdf.numPages,
    ...(pictures.length > 0 && { pictures }),
    ...(sections && { sections }),
  }
}

/** The page of the warning's sample, or the first that is well filled with cards. Without cards, with short lines. */
function tellingPage(pages: PdfPage[], result: ReadResult): PdfPage | undefined {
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
    pages.find((page) => fullest && weightOf(page) >= TELLING_ROWS * weightOf(fullest))
  )
}
