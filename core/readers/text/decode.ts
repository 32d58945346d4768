import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { share } from '../../../lib/statistics.ts'
import { CODE_PAGES, foreignWords } from './code-pages.ts'

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
]
const SAMPLE = { bytes: 8192, words: 300 }
const RIVAL_MARGIN = 0.03
const MOST_CONTROLS = 0.02

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name)
}

export function decode(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding)
}

/** A list in any language has spaces, separators or line ends, and in UTF-16 each has a zero on one side. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zeros = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length)
  const [even = 0, odd = 0] = zeros
  if (Math.max(even, odd) < Math.max(2, sample.length / 40) || Math.min(even, odd) * 2 > Math.max(even, odd))
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** UTF-8 with a few bytes spoilt, or cut off in the middle of a letter. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  return share(decode(sample, 'utf-8').match(/\P{ASCII}/gu) ?? [], (letter) => letter !== '\ufffd') > 0.8
}

function rankCodePages(sample: Uint8Array): string[] {
  const scored = CODE_PAGES.map(({ encoding, weight, score }) => {
    const words = foreignWords(decode(sample, encoding)).slice(0, SAMPLE.words)
    // Nothing but dashes and curly quotes is as good a sign as any, though less so for a rare code page.
    const plausible = words.length > 0 ? score(words) : weight
    const valid = 1 - share(words, (word) => word.includes('\ufffd'))
    return { encoding, fit: weight * plausible * valid ** 3 }
  }).sort((a, b) => b.fit - a.fit)
  return scored.filter(({ fit }) => fit >= (scored[0]?.fit ?? 0) - RIVAL_MARGIN).map(({ encoding }) => encoding)
}

/**
 * The encodings that the bytes may be in, likeliest first. Statistical detectors need more text than a short word
 * list has, so code pages are judged by whether they give plausible words.
 */
export function likelyEncodings(bytes: Uint8Array): string[] {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0]
  const unicode = marked ?? unmarkedUtf16(bytes.subarray(0, SAMPLE.bytes)) ?? (isUtf8(bytes) ? 'utf-8' : undefined)
  if (unicode) return [unicode]
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20)
  const sample = bytes.subarray(start, start + SAMPLE.bytes * 8)
  return isMostlyUtf8(sample) ? ['utf-8'] : rankCodePages(sample)
}

export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE.bytes).replace(/(?<=\n)\0+$/, '')
  const controls = sample.match(/[^\P{Cc}\t\n\r\f]/gu)?.length ?? 0
  return controls > Math.max(3, sample.length * MOST_CONTROLS)
}
