import type { Reader, ReadOptions, ReadRefusal } from './reading.ts'
import { decode, isBinary, likelyEncodings } from './text/decode.ts'
import { withoutControls } from './tidy.ts'
import { listZip, openZip } from './zip.ts'

/** The running text of a PDF, a Word file or a text file, with no search for cards. */
export const readPlainText: Reader = async (bytes, options) => {
  const text = await extract(bytes, options)
  if (typeof text !== 'string') return { ok: false, refusal: text }
  return { ok: true, reading: { rows: [], skipped: [], text: withoutControls(text).trim() } }
}

async function extract(bytes: Uint8Array, options: ReadOptions): Promise<string | ReadRefusal> {
  const start = String.fromCharCode(...bytes.subarray(0, 1024))
  if (start.includes('%PDF-')) return textOfPdf(bytes, options)
  if (start.startsWith('PK') && listZip(bytes).some((name) => name.startsWith('word/')))
    return textOfDocx(bytes, options)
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

async function textOfDocx(bytes: Uint8Array, options: ReadOptions): Promise<string | ReadRefusal> {
  // Mammoth inflates without a bound, so the archive is proved small enough first.
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened.refusal
  const { default: mammoth } = await import('mammoth')
  return (await mammoth.extractRawText({ buffer: Buffer.from(bytes) })).value
}
