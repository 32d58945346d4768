import { startEngine } from '../ocr/engine.ts'
import { type PicturePage, READING_SIDE, readPicture } from '../ocr/read-picture.ts'
import type { ReadOptions, ReadRefusal } from '../reading.ts'
import type { PdfPage } from './read-page.ts'
import type { Renderer } from './render.ts'

/** Reads pages by OCR, and gives them by their numbers. Those that prove illegible are left out. */
export async function readScans(
  renderer: Renderer,
  pages: PdfPage[],
  { ocrLanguages = [], ocrDataDir, limits, onProgress }: ReadOptions,
): Promise<Map<number, PicturePage> | ReadRefusal> {
  if (pages.length > limits.ocrPages) return { code: 'too-many-ocr-pages', limit: limits.ocrPages }
  const engine = await startEngine(ocrLanguages, ocrDataDir)
  if ('missing' in engine) return { code: 'ocr-language-missing', language: engine.missing }

  const read = new Map<number, PicturePage>()
  try {
    for (const [index, page] of pages.entries()) {
      onProgress?.(index, pages.length)
      const canvas = await renderer.draw(page, READING_SIDE / Math.max(page.width, page.height))
      const words = canvas && (await readPicture(engine, canvas))
      if (words) read.set(page.number, { ...words, number: page.number })
    }
    onProgress?.(pages.length, pages.length)
    return read
  } finally {
    await engine.stop()
  }
}
