import { isUtf8 } from 'node:buffer'

/**
 * One file in a zip's central directory. Zip libraries size their output by what the directory claims, and hide the
 * encryption flag and a name's own bytes, so the directory is read here.
 */
export interface Listing {
  name: string
  legacyName: boolean
  encrypted: boolean
  method: number
  checksum: number
  claimedSize: number
  packed: Uint8Array
}

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 'PK\x05\x06', zip64Locator: 0x07064b50 }
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 }
const SIZE = { local: 30, central: 46, end: 22, zip64Locator: 20 }
const SEE_ZIP64 = 0xffffffff

/** Undefined where the archive is cut short or is no zip. */
export function readDirectory(bytes: Uint8Array): Listing[] | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  try {
    let { at, count } = findDirectory(file)
    const listings: Listing[] = []
    for (; count > 0; count--) {
      const { listing, next } = readListing(file, at)
      if (!listing.name.endsWith('/')) listings.push(listing)
      at = next
    }
    return listings
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function findDirectory(file: Buffer): { at: number; count: number } {
  const end = file.lastIndexOf(SIGNATURE.end, -SIZE.end, 'latin1')
  if (end < 0) throw new RangeError('No end record')
  const locator = end - SIZE.zip64Locator
  if (locator < 0 || file.readUInt32LE(locator) !== SIGNATURE.zip64Locator) {
    return { at: file.readUInt32LE(end + 16), count: file.readUInt16LE(end + 10) }
  }
  const end64 = readLong(file, locator + 8)
  return { at: readLong(file, end64 + 48), count: readLong(file, end64 + 32) }
}

function readListing(file: Buffer, at: number): { listing: Listing; next: number } {
  if (file.readUInt32LE(at) !== SIGNATURE.central) throw new RangeError('No directory entry')
  const nameEnd = at + SIZE.central + file.readUInt16LE(at + 28)
  const extrasEnd = nameEnd + file.readUInt16LE(at + 30)
  const extras = readExtras(file.subarray(nameEnd, extrasEnd))

  // The zip64 field holds, in this order, only those values that did not fit.
  let longs = 0
  const widened = (offset: number): number => {
    const value = file.readUInt32LE(at + offset)
    const zip64 = extras.get(EXTRA.zip64)
    return value === SEE_ZIP64 && zip64 ? readLong(zip64, 8 * longs++) : value
  }
  const [claimedSize, packedSize, local] = [widened(24), widened(20), widened(42)]
  if (file.readUInt32LE(local) !== SIGNATURE.local) throw new RangeError('No local header')
  const start = local + SIZE.local + file.readUInt16LE(local + 26) + file.readUInt16LE(local + 28)

  const name = extras.get(EXTRA.unicodePath)?.subarray(5) ?? file.subarray(at + SIZE.central, nameEnd)
  const legacyName = !isUtf8(name)
  const listing = {
    // In Shift-JIS a backslash can be half of a letter, so only a UTF-8 name is mended.
    name: legacyName ? name.toString('latin1') : name.toString().replaceAll('\\', '/'),
    legacyName,
    encrypted: (file.readUInt16LE(at + 8) & 1) === 1,
    method: file.readUInt16LE(at + 10),
    checksum: file.readUInt32LE(at + 16),
    claimedSize,
    packed: file.subarray(start, start + packedSize),
  }
  return { listing, next: extrasEnd + file.readUInt16LE(at + 32) }
}

function readExtras(block: Buffer): Map<number, Buffer> {
  const extras = new Map<number, Buffer>()
  for (let at = 0; at + 4 <= block.length; ) {
    const end = at + 4 + block.readUInt16LE(at + 2)
    extras.set(block.readUInt16LE(at), block.subarray(at + 4, end))
    at = end
  }
  return extras
}

function readLong(file: Buffer, at: number): number {
  return Number(file.readBigUInt64LE(at))
}
