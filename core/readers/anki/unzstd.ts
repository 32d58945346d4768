import { FileRefused } from '../refused.ts'
import type { Zip } from '../zip.ts'

export function unzstd(zip: Zip, bytes: Uint8Array): Uint8Array {
  const unpacked = zip.unzstd(bytes)
  if (!unpacked.ok) throw new FileRefused(unpacked.refusal)
  return unpacked.bytes
}
