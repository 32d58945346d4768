import type { ReadRefusal } from '../reading.ts'
import type { Zip } from '../zip.ts'

/** Carries a refusal out from wherever a part of the package is first needed. */
export class PackageRefused extends Error {
  readonly refusal: ReadRefusal
  constructor(refusal: ReadRefusal) {
    super(refusal.code)
    this.refusal = refusal
  }
}

export function unzstd(zip: Zip, bytes: Uint8Array): Uint8Array {
  const unpacked = zip.unzstd(bytes)
  if (!unpacked.ok) throw new PackageRefused(unpacked.refusal)
  return unpacked.bytes
}
