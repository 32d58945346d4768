import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { analyse } from '../layout/analyse.ts'
import { isGarbled } from '../layout/legibility.ts'
import type { Reader, ReadOptions, ReadRefusal, ReadResult } from '../reading.ts'
import { openPdf } from './open-pdf.ts'
import { type PdfPage, readPage } from './read-page.ts'

const refuse = (refusal: ReadRefusal): ReadResult => ({ ok: false, refusal })

export const readPdf: Reader = async (bytes, options) => {
  if (bytes.length === 0) return refuse({ code: 'empty' })
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') return refuse({ code: pdf })
  try {
    if (pdf.numPages > options.limits.pdfPages)
      return refuse({ code: 'too-many-pages', limit: options.limits.pdfPages })
    const pages = await readPages(pdf, options)
    const written = pages.filter((page) => page.words.length > 0)
    if (written.length === 0)
      return refuse({ code: /\/Subtype\s*\/Image/.test(Buffer.from(bytes).toString('latin1')) ? 'scanned' : 'empty' })
    if (written.filter(isGarbled).length > written.length / 2) return refuse({ code: 'garbled' })
    return analyse(pages)
  } finally {
    await pdf.destroy()
  }
}

async function readPages(pdf: PDFDocumentProxy, { onProgress }: ReadOptions): Promise<PdfPage[]> {
  const pages: PdfPage[] = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    pages.push(await readPage(page))
    page.cleanup()
    onProgress?.(number, pdf.numPages)
  }
  return pages
}
