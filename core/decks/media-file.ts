import { createHash } from 'node:crypto'
import { fileTypeFromBuffer } from 'file-type'
import { type Inspected, inspectPicture, type Size } from './media-headers.ts'
import { type DrawRequest, redraw } from './media-redraw.ts'
import { resizeSvg } from './media-svg.ts'
import type { MediaFile } from './note-content.ts'

/** What all three chats accept: Discord sets the bytes, and Telegram the ratio of the sides. */
const MEDIA = { maxBytes: 10_000_000, maxSide: 2560, maxRatio: 20, maxDecodedPixels: 64_000_000, jpegQuality: 88 }

const PLAYABLE: Record<string, 'audio' | 'video'> = {
  'audio/mpeg': 'audio',
  'audio/ogg': 'audio',
  'audio/wav': 'audio',
  'audio/flac': 'audio',
  'audio/aac': 'audio',
  'audio/mp4': 'audio',
  'audio/x-m4a': 'audio',
  'video/mp4': 'video',
  'video/x-m4v': 'video',
  'video/webm': 'video',
  'video/quicktime': 'video',
}

/**
 * The file as it is stored and sent, or undefined where a chat could not show it. Preparing the result again changes
 * nothing, so a hash survives export and import.
 */
export async function prepareMedia(bytes: Uint8Array): Promise<MediaFile | undefined> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const mimeType = await sniff(file)
  const kind = PLAYABLE[mimeType]
  if (kind) return file.length <= MEDIA.maxBytes ? named(file, kind, mimeType) : undefined

  const picture = inspectPicture(file, mimeType)
  if (!picture) {
    const svg = resizeSvg(file)
    return svg && convert(svg, 'image/png')
  }
  const pixels = picture.width * picture.height
  if (pixels <= 0 || pixels > MEDIA.maxDecodedPixels) return undefined
  if (isReady(picture)) return named(picture.stripped, 'picture', mimeType.replace('apng', 'png'))
  return convert(file, ['image/png', 'image/gif', 'image/bmp'].includes(mimeType) ? 'image/png' : 'image/jpeg')
}

export function pictureSize({ bytes, mimeType }: MediaFile): Size | undefined {
  return inspectPicture(Buffer.from(bytes), mimeType)
}

/** The picture with an SVG drawn over it, or undefined where either is damaged. A deck has hundreds, and JPEG is quick to write. */
export async function withOverlay(picture: MediaFile, svg: Uint8Array): Promise<MediaFile | undefined> {
  const size = pictureSize(picture)
  const overlay = size && resizeSvg(Buffer.from(svg), Math.max(size.width, size.height))
  return overlay && convert(Buffer.from(picture.bytes), 'image/jpeg', overlay)
}

async function sniff(file: Buffer): Promise<string> {
  // The detector throws on some files that end early, and those are of no known type.
  const type = await fileTypeFromBuffer(file).catch(() => undefined)
  return type?.mime.split(';')[0] ?? ''
}

function isReady(picture: Inspected): picture is Inspected & { stripped: Buffer } {
  const { width, height, stripped, orientation = 1 } = picture
  const longSide = Math.max(width, height)
  const fits = longSide <= MEDIA.maxSide && longSide <= Math.min(width, height) * MEDIA.maxRatio
  return fits && orientation <= 1 && stripped !== undefined && stripped.length <= MEDIA.maxBytes
}

async function convert(
  file: Buffer,
  mimeType: DrawRequest['mimeType'],
  overlay?: Buffer,
): Promise<MediaFile | undefined> {
  const drawn = await redraw({ ...MEDIA, file, mimeType, overlay })
  if (!drawn) return undefined
  const picture = inspectPicture(drawn, mimeType)
  if (picture && isReady(picture)) return named(picture.stripped, 'picture', mimeType)
  return mimeType === 'image/png' ? convert(drawn, 'image/jpeg') : undefined
}

function named(bytes: Uint8Array, kind: MediaFile['kind'], mimeType: string): MediaFile {
  return { hash: createHash('sha256').update(bytes).digest('hex'), kind, mimeType, bytes }
}
