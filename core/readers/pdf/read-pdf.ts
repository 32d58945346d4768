import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { share } from '../../../lib/statistics.ts'
import { analyse } from '../layout/analyse.ts'
import { isGarbled } from '../layout/legibility.ts'
import type { Page } from '../layout/page.ts'
import type { NoteRow, Reader, ReadOptions, ReadRefusal, ReadResult, Skipped } from '../reading.ts'
import { type ActualTexts, actualTextsIn } from './actual-text.ts'
import { openPdf } from './open-pdf.ts'
import { type PdfPage, readPage } from './read-page.ts'

const refuse = (refusal: ReadRefusal): ReadResult => ({ ok: false, refusal })

export const readPdf: Reader = async (bytes, options) => {
  if (bytes.length === 0) return refuse({ code: 'empty' })
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') return refuse({ code: pdf })
  const pages = await readPages(pdf, actualTextsIn(bytes), options).finally(() => pdf.destroy())
  if (!Array.isArray(pages)) return refuse(pages)

  const garbled = pages.filter(isGarbled)
  const scanned = pages.filter((page) => page.scanned)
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

function readText(pages: (Page & Partial<PdfPage>)[], garbled: Page[]): ReadResult {
  const result = analyse(pages.filter((page) => !garbled.includes(page)))
  if (!result.ok) return result
  const skipped = [
    ...unreadScans(pages, result.reading.rows),
    ...result.reading.skipped,
    ...garbled
      .filter((page) => page.words.length > 0)
      .map((page): Skipped => ({ text: page.words.map((word) => word.text).join(' '), reason: 'not-a-pair' })),
    ...pages.flatMap(({ aside }): Skipped[] => (aside ? [{ text: aside, reason: 'page-furniture' }] : [])),
  ]
  return { ok: true, reading: { ...result.reading, skipped } }
}

/** A slide with a few words over a picture looks like a scan too, but its words are in a card. */
function unreadScans(pages: (Page & Partial<PdfPage>)[], rows: NoteRow[]): Skipped[] {
  const scans = pages.filter((page) => page.scanned)
  if (scans.length === 0) return []
  const inCards = new Set(rows.flatMap(({ note }) => `${note.front} ${note.back}`.split(' ')))
  return scans
    .filter(({ words }) => share(words, ({ text }) => inCards.has(text)) < 0.5)
    .map(({ number }) => ({ text: `p. ${number}`, reason: 'scanned' }))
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
