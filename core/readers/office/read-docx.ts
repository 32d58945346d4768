import mammoth from 'mammoth'
import type { ReadOptions, ReadResult } from '../reading.ts'
import { readDocument } from '../text/read-document.ts'
import { openZip } from '../zip.ts'
import { documentFromHtml } from './html-document.ts'

const CONVERSION = {
  ignoreEmptyParagraphs: false,
  styleMap: ["p[style-name='Title'] => h1:fresh"],
  convertImage: mammoth.images.imgElement(async () => ({ src: '' })),
}

export async function readDocx(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  // Mammoth inflates without a bound, so the archive is proved small enough first.
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened
  const html = await mammoth.convertToHtml({ buffer: Buffer.from(bytes) }, CONVERSION).catch(() => undefined)
  if (!html) return { ok: false, refusal: { code: 'damaged' } }
  return readDocument(documentFromHtml(html.value), options.limits, options.choice)
}
