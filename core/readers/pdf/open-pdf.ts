import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { getDocument, VerbosityLevel } from './pdfjs.ts'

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

/** Opens a document for its text and lines. Pictures are never decoded. */
export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy | 'locked' | 'damaged'> {
  // pdf.js takes over the buffer that it is given.
  const task = getDocument({ ...PDFJS_SETTINGS, data: new Uint8Array(bytes), maxImageSize: 0 })
  try {
    return await task.promise
  } catch (error) {
    await task.destroy()
    return error instanceof Error && error.name === 'PasswordException' ? 'locked' : 'damaged'
  }
}
