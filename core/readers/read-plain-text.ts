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

async function textOfPdf(bytes: Uint8Array, { limits }: ReadOptions): Promise<string | ReadRefusal> {
  const pdf = await (await import('./pdf/open-pdf.ts')).openPdf(bytes)
  if (typeof pdf === 'string') return { code: pdf }
  try {
    if (pdf.numPages > limits.pdfPages) return { code: 'too-many-pages', limit: limits.pdfPages }
    const pages: string[] = []
    for (let number = 1; number <= pdf.numPages; number++) {
      const { items } = await (await pdf.getPage(number)).getTextContent()
      pages.push(items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join(''))
    }
    return pages.join('\n\n')
  } finally {
    await pdf.destroy()
  }
}

async function textOfDocx(bytes: Uint8Array, options: ReadOptions): Promise<string | ReadRefusal> {
  // Mammoth inflates without a bound, so the archive is proved small enough first.
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened.refusal
  const { default: mammoth } = await import('mammoth')
  return (await mammoth.extractRawText({ buffer: Buffer.from(bytes) })).value
}
