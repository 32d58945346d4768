import { loadImage } from '@napi-rs/canvas'
import { PDFParse } from 'pdf-parse'
import type { Page } from '../layout/page.ts'
import { startEngine } from '../ocr/engine.ts'
import { READING_SIDE, readPicture } from '../ocr/read-picture.ts'
import type { ReadOptions, ReadRefusal } from '../reading.ts'
import { PDFJS_SETTINGS } from './open-pdf.ts'
import type { PdfPage } from './read-page.ts'

/** Reads pages by OCR. Those that prove illegible are left out. */
export async function readScans(
  bytes: Uint8Array,
  pages: PdfPage[],
  { ocrLanguages = [], ocrDataDir, limits, onProgress }: ReadOptions,
): Promise<Map<PdfPage, Page> | ReadRefusal> {
  if (pages.length > limits.ocrPages) return { code: 'too-many-ocr-pages', limit: limits.ocrPages }
  const engine = await startEngine(ocrLanguages, ocrDataDir)
  if ('missing' in engine) return { code: 'ocr-language-missing', language: engine.missing }

  const renderer = new PDFParse({ ...PDFJS_SETTINGS, data: new Uint8Array(bytes) })
  const read = new Map<PdfPage, Page>()
  try {
    for (const [index, page] of pages.entries()) {
      onProgress?.(index, pages.length)
      const scale = READING_SIDE / Math.max(page.width, page.height)
      const [shot] = (await renderer.getScreenshot({ partial: [page.number], scale, imageDataUrl: false })).pages
      const words = shot && (await readPicture(engine, await loadImage(Buffer.from(shot.data))))
      if (words) read.set(page, words)
    }
    onProgress?.(pages.length, pages.length)
    return read
  } finally {
    await Promise.all([engine.stop(), renderer.destroy()])
  }
}
