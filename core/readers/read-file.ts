import { BYTES_PER_MB } from '../limits.ts'
import { readerFor } from './formats.ts'
import type { ReadOptions, ReadRefusal, ReadResult } from './reading.ts'
import { tidy } from './tidy.ts'

export function sizeRefusal(byteCount: number, maxBytes: number): ReadRefusal | undefined {
  if (byteCount === 0) return { code: 'empty' }
  return byteCount > maxBytes ? { code: 'too-large', limitMb: Math.ceil(maxBytes / BYTES_PER_MB) } : undefined
}

/** Reads a file of any format in this process. For other people's files, use `readIsolated`. */
export async function readFile(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const refusal = sizeRefusal(bytes.length, options.maxBytes)
  if (refusal) return { ok: false, refusal }
  if (options.textOnly) return (await import('./read-plain-text.ts')).readPlainText(bytes, options)
  const read = await readerFor(bytes)
  return tidy(await read(bytes, options), options.limits)
}
