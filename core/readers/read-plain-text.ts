import { readerFor } from './formats.ts'
import type { Reader, ReadOptions, ReadRefusal } from './reading.ts'
import { decode, isBinary, likelyEncodings } from './text/decode.ts'
import { withoutControls } from './tidy.ts'

/** Their readers honour `textOnly`. */
const OFFICE_FILE = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '{\\rtf']

/** The running text of a PDF, an office document or a text file, with no search for cards. */
export const readPlainText: Reader = async (bytes, options) => {
  const text = await extract(bytes, options)
  if (typeof text !== 'string') return { ok: false, refusal: text }
  return { ok: true, reading: { rows: [], skipped: [], text: withoutControls(text).trim() } }
}

async function extract(bytes: Uint8Array, options: ReadOptions): Promise<string | ReadRefusal> {
  const start = String.fromCharCode(...bytes.subarray(0, 1024))
  if (start.includes('%PDF-')) return textOfPdf(bytes, options)
  if (OFFICE_FILE.some((signature) => start.startsWith(signature))) {
    const result = await (await readerFor(bytes))(bytes, options)
    return result.ok ? (result.reading.text ?? { code: 'unsupported' }) : result.refusal
  }
  const text = decode(bytes, options.choice?.encoding ?? likelyEncodings(bytes)[0] ?? 'utf-8')
  return isBinary(text) ? { code: 'unsupported' } : text
}

async function textOfPdf(bytes: Uint8Array, options: ReadOptions): Promise<string | ReadRefusal> {
  const { choosePages, PDFJS_SETTINGS, refusalToOpen } = await import('./pdf/open-pdf.ts')
  const { PDFParse } = await import('pdf-parse')
  const parser = new PDFParse({ ...PDFJS_SETTINGS, data: new Uint8Array(bytes) })
  try {
    const pageCount = await parser.getInfo().then(({ total }) => total, refusalToOpen)
    if (typeof pageCount === 'string') return { code: pageCount }
    const numbers = choosePages(pageCount, options)
    if (!Array.isArray(numbers)) return numbers
    const texts: string[] = []
    for (const number of numbers) {
      // One at a time, so that a broken page costs only its own text.
      const page = await parser.getText({ partial: [number], cellSeparator: ' ' }).catch(() => undefined)
      if (page) texts.push(page.getPageText(number))
    }
    return texts.length > 0 ? texts.join('\n\n') : { code: 'damaged' }
  } finally {
    await parser.destroy()
  }
}
