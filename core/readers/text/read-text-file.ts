import type { ReadOptions, ReadResult } from '../reading.ts'
import { tidy } from '../tidy.ts'
import { decode, isBinary, isKnownEncoding, likelyEncodings } from './decode.ts'
import { alternativeOf, readDocument } from './read-document.ts'
import { readText } from './read-text.ts'

const MOST_ENCODINGS = 3
const WEB_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|table[^>]*>\s*<t)/i
const OTHER_MARKUP = /^\s*(?:\{\\rtf|<\?xml|<svg |%!PS)/

export async function readTextFile(bytes: Uint8Array, { limits, choice }: ReadOptions): Promise<ReadResult> {
  const [encoding = 'utf-8', ...rivals] = choice?.encoding ? [choice.encoding] : likelyEncodings(bytes)
  if (!isKnownEncoding(encoding)) return { ok: false, refusal: { code: 'unsupported' } }
  const text = decode(bytes, encoding)
  if (WEB_PAGE.test(text)) {
    const { documentFromHtml } = await import('../office/html-document.ts')
    return tidy(readDocument(documentFromHtml(text), limits, choice), limits)
  }
  if (isBinary(text) || OTHER_MARKUP.test(text)) return { ok: false, refusal: { code: 'unsupported' } }

  const result = readText(text, limits, choice)
  if (!result.ok) return result
  const { reading } = result
  const seen = new Set([text])
  for (const rival of rivals.slice(0, MOST_ENCODINGS - 1)) {
    const other = decode(bytes, rival)
    const read = seen.has(other) ? undefined : readText(other, limits, choice)
    const alternative = read?.ok && alternativeOf({ ...choice, encoding: rival }, read.reading, reading)
    if (alternative) reading.alternatives = [...(reading.alternatives ?? []), alternative]
    seen.add(other)
  }
  return result
}
