import type { ReadRefusal, ReadResult } from './reading.ts'

/** Carries a refusal out from wherever a part of the file is first needed. */
export class FileRefused extends Error {
  readonly refusal: ReadRefusal
  constructor(refusal: ReadRefusal) {
    super(refusal.code)
    this.refusal = refusal
  }
}

/** The result for a refusal that was thrown. Any other error is a fault of ours, and is thrown again. */
export function refusalFrom(error: unknown): ReadResult {
  if (error instanceof FileRefused) return { ok: false, refusal: error.refusal }
  throw error
}
