export interface Size {
  width: number
  height: number
}

/** What a picture's own structure tells, without decoding a pixel. */
export interface Inspected extends Size {
  /** The same pixels without metadata. Only formats that every chat shows have it. */
  stripped?: Buffer
  /** EXIF's number for how the picture must be turned; 1 is upright. */
  orientation?: number
}

const JPEG = { end: 0xd9, scan: 0xda, exif: 0xe1, profile: 0xe2, adobe: 0xee, comment: 0xfe }
const PNG_CHUNKS_KEPT = new Set('IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP acTL fcTL fdAT'.split(' '))
const GIF = { extension: 0x21, frame: 0x2c, end: 0x3b, control: 0xf9 }
const ORIENTATION_TAG = 0x0112

const INSPECTORS: Record<string, (file: Buffer) => Inspected | undefined> = {
  'image/jpeg': inspectJpeg,
  'image/png': inspectPng,
  'image/apng': inspectPng,
  'image/gif': inspectGif,
  'image/webp': inspectWebp,
  'image/bmp': inspectBmp,
  'image/avif': inspectAvif,
}

/** Undefined for an unknown format, or a file that is cut short. */
export function inspectPicture(file: Buffer, mimeType: string): Inspected | undefined {
  try {
    return INSPECTORS[mimeType]?.(file)
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function inspectJpeg(file: Buffer): Inspected | undefined {
  const kept = [file.subarray(0, 2)]
  let size: Size | undefined
  let orientation: number | undefined
  let scanned = false
  // Phones append further pictures, each with its own metadata, after the end marker.
  for (let at = nextMarker(file, 2); at < file.length && file[at + 1] !== JPEG.end; ) {
    const marker = file.readUInt8(at + 1)
    const end = at + 2 + file.readUInt16BE(at + 2)
    const next = nextMarker(file, end)
    const body = file.subarray(at + 4, end)
    if (isFrameHeader(marker)) size ??= { height: body.readUInt16BE(1), width: body.readUInt16BE(3) }
    if (marker === JPEG.exif && startsWith(body, 'Exif')) orientation ??= readOrientation(body.subarray(6))
    if (!isJpegMetadata(marker, body)) kept.push(file.subarray(at, marker === JPEG.scan ? next : end))
    scanned ||= marker === JPEG.scan
    at = next
  }
  if (!size || !scanned) return undefined
  return { ...size, orientation, stripped: Buffer.concat([...kept, Buffer.of(0xff, JPEG.end)]) }
}

/** Passes over padding, escaped 0xff bytes and restart markers. */
function nextMarker(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const code = file[at + 1] ?? 0
    if (code !== 0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at
  }
  return file.length
}

function isFrameHeader(marker: number): boolean {
  return marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)
}

function isJpegMetadata(marker: number, body: Buffer): boolean {
  const isColour = marker === JPEG.adobe || (marker === JPEG.profile && startsWith(body, 'ICC_PROFILE'))
  const isBareHeader = startsWith(body, 'JFIF') && body.length === 14
  return marker === JPEG.comment || (marker >= 0xe0 && marker <= 0xef && !isColour && !isBareHeader)
}

function readOrientation(tiff: Buffer): number | undefined {
  if (tiff.length < 8) return undefined
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length)
  const little = startsWith(tiff, 'II')
  const first = view.getUint32(4, little) + 2
  if (first > tiff.length) return undefined
  const end = Math.min(first + 12 * view.getUint16(first - 2, little), tiff.length)
  for (let at = first; at + 12 <= end; at += 12) {
    if (view.getUint16(at, little) === ORIENTATION_TAG) return view.getUint16(at + 8, little)
  }
  return undefined
}

function inspectPng(file: Buffer): Inspected {
  const kept = [file.subarray(0, 8)]
  for (let at = 8, type = ''; type !== 'IEND'; ) {
    const end = at + 12 + file.readUInt32BE(at)
    type = file.toString('latin1', at + 4, at + 8)
    if (PNG_CHUNKS_KEPT.has(type)) kept.push(file.subarray(at, end))
    at = end
  }
  return { width: file.readUInt32BE(16), height: file.readUInt32BE(20), stripped: Buffer.concat(kept) }
}

function inspectGif(file: Buffer): Inspected | undefined {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0)
  let at = 13 + paletteBytes(file.readUInt8(10))
  const kept = [file.subarray(0, at)]
  while (at < file.length && file[at] !== GIF.end) {
    const isFrame = file[at] === GIF.frame
    if (!isFrame && file[at] !== GIF.extension) return undefined
    let end = isFrame ? at + 11 + paletteBytes(file.readUInt8(at + 9)) : at + 2
    while (file.readUInt8(end) > 0) end += file.readUInt8(end) + 1
    const isTiming = file[at + 1] === GIF.control || startsWith(file.subarray(at + 3), 'NETSCAPE')
    if (isFrame || isTiming) kept.push(file.subarray(at, end + 1))
    at = end + 1
  }
  const stripped = Buffer.concat([...kept, Buffer.of(GIF.end)])
  return { width: file.readUInt16LE(6), height: file.readUInt16LE(8), stripped }
}

function inspectWebp(file: Buffer): Size {
  const kind = file.toString('latin1', 12, 16)
  if (kind === 'VP8X') return { width: file.readUIntLE(24, 3) + 1, height: file.readUIntLE(27, 3) + 1 }
  if (kind === 'VP8 ') return { width: file.readUInt16LE(26) & 0x3fff, height: file.readUInt16LE(28) & 0x3fff }
  const bits = file.readUInt32LE(21)
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 }
}

function inspectBmp(file: Buffer): Size {
  if (file.readUInt32LE(14) === 12) return { width: file.readUInt16LE(18), height: file.readUInt16LE(20) }
  return { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) }
}

/** Thumbnails and tiles each state a size too, so the largest is taken. */
function inspectAvif(file: Buffer): Size {
  const size = { width: 0, height: 0 }
  const box = '\0\0\0\x14ispe'
  for (let at = file.indexOf(box); at >= 0; at = file.indexOf(box, at + 1)) {
    size.width = Math.max(size.width, file.readUInt32BE(at + 12))
    size.height = Math.max(size.height, file.readUInt32BE(at + 16))
  }
  return size
}

function startsWith(bytes: Buffer, text: string): boolean {
  return bytes.toString('latin1', 0, text.length) === text
}
