import type { Alternative, Choice, Reading, ReadOptions, ReadResult } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { decode, isBinary, isKnownEncoding, likelyEncodings } from './decode.ts'
import type { Document } from './document.ts'
import { readDocument } from './read-document.ts'
import { documentFromText } from './read-text.ts'

const MOST_ENCODINGS = 3
const SAMPLE_ROWS = 3
const WEB_PAGE =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)?<(?:!doctype html|html|head|body|meta |table[^>]*>\s*<[tc])/i
const OTHER_MARKUP = /^\s*(?:<\?xml|<svg |%!PS)/

async function documentOf(text: string, { limits }: ReadOptions): Promise<Document> {
  if (WEB_PAGE.test(text)) return (await import('../office/html-document.ts')).documentFromHtml(text, limits)
  if (isBinary(text)) throw new FileRefused({ code: 'unsupported' })
  const document = documentFromText(text, limits)
  if (!document.declared && OTHER_MARKUP.test(text)) throw new FileRefused({ code: 'unsupported' })
  return document
}

function alternativeOf(choice: Choice, { rows }: Reading, chosen: Reading): Alternative | undefined {
  const differing = rows.filter(({ note }, at) => {
    const other = chosen.rows[at]?.note
    return note.front !== other?.front || note.back !== other.back
  })
  const sample = differing.slice(0, SAMPLE_ROWS).map(({ note }) => ({ front: note.front, back: note.back }))
  return sample.length > 0 ? { choice, sample, rowCount: rows.length } : undefined
}

/** Where another code page gives words as plausible, its reading is offered too. */
export async function readTextFile(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const { choice } = options
  const [encoding = 'utf-8', ...rivals] = choice?.encoding ? [choice.encoding] : likelyEncodings(bytes)
  if (!isKnownEncoding(encoding)) return { ok: false, refusal: { code: 'unsupported' } }
  const text = decode(bytes, encoding)
  const result = readDocument(await documentOf(text, options), options)
  if (!result.ok) return result
  const { reading } = result
  const seen = new Set([text])
  for (const rival of rivals.slice(0, MOST_ENCODINGS - 1)) {
    const other = decode(bytes, rival)
    const read =
      seen.has(other) || isBinary(other) ? undefined : readDocument(await documentOf(other, options), options)
    const alternative = read?.ok && alternativeOf({ ...choice, encoding: rival }, read.reading, reading)
    if (alternative) reading.alternatives = [...(reading.alternatives ?? []), alternative]
    seen.add(other)
  }
  return result
}
