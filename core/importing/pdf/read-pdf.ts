import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { analyse } from '../layout/analyse.ts'
import { isGarbled } from '../layout/legibility.ts'
import type { Page } from '../layout/page.ts'
import type { Reader, ReadOptions, ReadRefusal, ReadResult, Skipped } from '../reading.ts'
import { type ActualTexts, actualTextsIn } from './actual-text.ts'
import { openPdf } from './open-pdf.ts'
import { type PdfPage, readPage } from './read-page.ts'

const BARE_PAGE = {
  /** A scanner's app stamps its name or a page number on each picture. */
  words: 6,
  /** So many shapes on a page without text are letters turned into outlines. */
  outlines: 100,
}

const refuse = (refusal: ReadRefusal): ReadResult => ({ ok: false, refusal })

export const readPdf: Reader = async (bytes, options) => {
  if (bytes.length === 0) return refuse({ code: 'empty' })
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') return refuse({ code: pdf })
  const pages = await readPages(pdf, actualTextsIn(bytes), options).finally(() => pdf.destroy())
  if (!Array.isArray(pages)) return refuse(pages)

  const hasPictures = declaresPictures(bytes)
  const garbled = pages.filter(isGarbled)
  const scanned = pages.filter(
    (page) => page.words.length <= BARE_PAGE.words && (hasPictures || page.shapeCount > BARE_PAGE.outlines),
  )
  const written = pages.filter((page) => page.words.length > 0)
  const isMostlyGarbled = garbled.length > written.length / 2
  const fromText = isMostlyGarbled ? refuse({ code: 'garbled' }) : readText(pages, garbled)
  if (fromText.ok && scanned.length === 0) return fromText

  const unread = pages.filter((page) => garbled.includes(page) || scanned.includes(page))
  if (options.ocrLanguages?.length && unread.length > 0) return readWithOcr(bytes, pages, unread, options)
  if (fromText.ok || isMostlyGarbled) return fromText
  if (scanned.length >= pages.length / 2) return refuse({ code: 'scanned' })
  return written.length === 0 ? refuse({ code: 'empty' }) : fromText
}

async function readPages(
  pdf: PDFDocumentProxy,
  actualTexts: ActualTexts,
  { limits, onProgress }: ReadOptions,
): Promise<PdfPage[] | ReadRefusal> {
  if (pdf.numPages > limits.pdfPages) return { code: 'too-many-pages', limit: limits.pdfPages }
  const pages: PdfPage[] = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const source = await pdf.getPage(number).catch(() => undefined)
    const page = source && (await readPage(source, actualTexts))
    if (!page) return { code: 'damaged' }
    pages.push(page)
    source.cleanup()
    onProgress?.(number, pdf.numPages)
  }
  return pages
}

/** A picture is a stream, and a stream's dictionary is never compressed or encrypted. */
function declaresPictures(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  return file.includes('/Subtype/Image') || file.includes('/Subtype /Image')
}

function readText(pages: (Page & Partial<PdfPage>)[], garbled: Page[]): ReadResult {
  const result = analyse(pages.filter((page) => !garbled.includes(page)))
  if (!result.ok) return result
  const skipped = [
    ...result.reading.skipped,
    ...garbled.map((page): Skipped => ({ text: page.words.map((word) => word.text).join(' '), reason: 'not-a-pair' })),
    ...pages.flatMap(({ slanted }): Skipped[] => (slanted ? [{ text: slanted, reason: 'page-furniture' }] : [])),
  ]
  return { ok: true, reading: { ...result.reading, skipped } }
}

async function readWithOcr(
  bytes: Uint8Array,
  pages: PdfPage[],
  unread: PdfPage[],
  options: ReadOptions,
): Promise<ReadResult> {
  // Tesseract and the renderer take a while to load, and most files need neither.
  const { readScans } = await import('./read-scans.ts')
  const scans = await readScans(bytes, unread, options)
  if ('code' in scans) return refuse(scans)
  const illegible = unread.filter((page) => !scans.has(page))
  if (illegible.length > pages.length / 2) return refuse({ code: 'garbled' })
  return readText(
    pages.map((page) => scans.get(page) ?? page),
    illegible,
  )
}
