import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import type { ReadOptions, ReadRefusal } from '../reading.ts'
import { pagesIn, parsePageRanges } from './page-range.ts'
import { getDocument, VerbosityLevel } from './pdfjs.ts'
import { startTextWorker } from './text-worker.ts'

const PDFJS_FOLDER = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'))

/** Keeps pdf.js offline, silent and away from `eval`. */
export const PDFJS_SETTINGS = {
  cMapUrl: join(PDFJS_FOLDER, 'cmaps/'),
  standardFontDataUrl: join(PDFJS_FOLDER, 'standard_fonts/'),
  wasmUrl: join(PDFJS_FOLDER, 'wasm/'),
  isEvalSupported: false,
  useSystemFonts: false,
  verbosity: VerbosityLevel.ERRORS,
}

/** Opens a document for its text and lines. Pictures are never decoded, and glyphs never traced. */
export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy | 'locked' | 'damaged'> {
  const task = getDocument({
    ...PDFJS_SETTINGS,
    // pdf.js takes over the buffer that it is given.
    data: new Uint8Array(bytes),
    worker: startTextWorker(),
    maxImageSize: 0,
    disableFontFace: false,
    fontExtraProperties: true,
  })
  try {
    return await task.promise
  } catch (error) {
    await task.destroy()
    return refusalToOpen(error)
  }
}

export function refusalToOpen(error: unknown): 'locked' | 'damaged' {
  return error instanceof Error && error.name === 'PasswordException' ? 'locked' : 'damaged'
}

/** The numbers of the pages to read. The limit counts only these. */
export function choosePages(pageCount: number, { choice, limits }: ReadOptions): number[] | ReadRefusal {
  const ranges = choice?.pages ? parsePageRanges(choice.pages) : [{ from: 1, to: pageCount }]
  const numbers = ranges && pagesIn(ranges, pageCount)
  if (!numbers) return pageCount === 0 ? { code: 'empty' } : { code: 'no-such-pages', pageCount }
  return numbers.length > limits.pdfPages ? { code: 'too-many-pages', limit: limits.pdfPages } : numbers
}
