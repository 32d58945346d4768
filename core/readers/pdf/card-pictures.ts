import { type Canvas, createCanvas } from '@napi-rs/canvas'
import { groupBy } from '../../../lib/statistics.ts'
import { prepareMedia } from '../../decks/media-file.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import type { Reading, Skipped } from '../reading.ts'
import type { OwnedPicture } from './picture-owners.ts'
import type { Renderer } from './render.ts'

/** Pixels to a point, and the most that a page's longer side may then have. */
const DRAWING = { scale: 3, pageSide: 2600, jpegQuality: 88 }
/** Pictures are compared as thumbnails, whose channels may differ by this much on average. */
const THUMBNAIL = { side: 12, tolerance: 4 }
/** Two entries may share a picture. One that comes more often is an icon or a logo. */
const MOST_USES = 2

interface Crop extends OwnedPicture {
  jpeg: Uint8Array
  thumbnail: Uint8ClampedArray
}

/** Cuts the pictures from their pages, as they are shown, and puts them on their cards. */
export async function withPictures(
  reading: Reading,
  owned: OwnedPicture[],
  renderer: Renderer,
  hasTime: () => boolean,
): Promise<Reading> {
  const crops: Crop[] = []
  const skipped: Skipped[] = []
  for (const [page, all] of groupBy(owned, (picture) => picture.page)) {
    const pictures = all.filter((picture) => !isKnownDecoration(picture, crops))
    if (pictures.length === 0) continue
    const scale = Math.min(DRAWING.scale, DRAWING.pageSide / Math.max(page.width, page.height))
    const sheet = hasTime() ? await renderer.draw(page, scale) : undefined
    if (sheet) for (const picture of pictures) crops.push(await crop(sheet, scale, picture))
    else skipped.push({ text: `p. ${page.number}`, reason: 'missing-media' })
  }

  const media = new Map<string, MediaFile>()
  const notes = new Map(owned.map(({ row }) => [row, { ...row.note }]))
  for (const { jpeg, row, side } of crops.filter((picture) => !isDecoration(picture, crops))) {
    const [file, note] = [await prepareMedia(jpeg), notes.get(row)]
    if (!file || !note) continue
    media.set(file.hash, file)
    note[`${side}Media`] = [...(note[`${side}Media`] ?? []), { hash: file.hash, kind: file.kind }]
  }
  return {
    ...reading,
    rows: reading.rows.map((row) => ({ ...row, note: notes.get(row) ?? row.note })),
    skipped: [...reading.skipped, ...skipped],
    ...(media.size > 0 && { media: [...media.values()] }),
  }
}

async function crop(sheet: Canvas, scale: number, picture: OwnedPicture): Promise<Crop> {
  const { left, top, right, bottom } = picture.bounds
  const [width, height] = [Math.floor((right - left) * scale), Math.floor((bottom - top) * scale)]
  const canvas = createCanvas(Math.max(1, width), Math.max(1, height))
  canvas.getContext('2d').drawImage(sheet, -Math.round(left * scale), -Math.round(top * scale))
  return { ...picture, jpeg: await canvas.encode('jpeg', DRAWING.jpegQuality), thumbnail: thumbnailOf(canvas) }
}

function thumbnailOf(canvas: Canvas): Uint8ClampedArray {
  const { side } = THUMBNAIL
  const context = createCanvas(side, side).getContext('2d')
  context.imageSmoothingQuality = 'medium'
  context.drawImage(canvas, 0, 0, side, side)
  return context.getImageData(0, 0, side, side).data
}

/** Drawing a page is slow, so a place in which two pages had the same picture is not looked at again. */
function isKnownDecoration({ bounds }: OwnedPicture, crops: Crop[]): boolean {
  const edges = ['left', 'top', 'right', 'bottom'] as const
  const [first, ...others] = crops.filter((other) =>
    edges.every((edge) => Math.abs(other.bounds[edge] - bounds[edge]) < 2),
  )
  return first !== undefined && others.length > 0 && others.every((other) => looksAlike(first, other))
}

function isDecoration(picture: Crop, all: Crop[]): boolean {
  if (picture.thumbnail.every((channel) => channel > 250)) return true
  const copies = all.filter((other) => other !== picture && looksAlike(picture, other))
  const isInSamePlace = ({ bounds }: Crop) =>
    Math.hypot(bounds.left - picture.bounds.left, bounds.top - picture.bounds.top) < 2
  return copies.length >= MOST_USES || copies.some(isInSamePlace)
}

function looksAlike({ thumbnail: a }: Crop, { thumbnail: b }: Crop): boolean {
  // Line drawings are mostly white, so the difference is measured against the ink as well.
  let [difference, ink] = [0, 0]
  for (let at = 0; at < a.length; at++) {
    difference += Math.abs((a[at] ?? 0) - (b[at] ?? 0))
    ink += 255 - (a[at] ?? 0)
  }
  return difference < Math.min(THUMBNAIL.tolerance * a.length, ink / 5)
}
