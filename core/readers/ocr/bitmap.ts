import { type Canvas, createCanvas, type Image } from '@napi-rs/canvas'

/** A page as grey pixels, row by row, with its paper made evenly white. */
export interface Bitmap {
  width: number
  height: number
  pixels: Uint8Array
}

const BITMAP = {
  /** Pixels darker than this are ink. */
  ink: 150,
  /** The paper's brightness is judged in this many tiles along the longer side. */
  tiles: 80,
  mostEnlargement: 3,
}

export function isInk({ pixels, width }: Bitmap, x: number, y: number): boolean {
  return (pixels[y * width + x] ?? 255) < BITMAP.ink
}

/** Draws a picture with its longer side at about `side` pixels, turned clockwise by `degrees`. */
export function drawTurned(image: Image | Canvas, side: number, degrees: number): Canvas {
  const scale = Math.min(BITMAP.mostEnlargement, side / Math.max(image.width, image.height))
  const radians = (degrees * Math.PI) / 180
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))]
  const width = Math.ceil(scale * (image.width * cos + image.height * sin))
  const height = Math.ceil(scale * (image.width * sin + image.height * cos))
  const canvas = createCanvas(width, height)
  const context = canvas.getContext('2d')
  context.fillStyle = 'white'
  context.fillRect(0, 0, width, height)
  context.imageSmoothingQuality = 'high'
  context.translate(width / 2, height / 2)
  context.rotate(radians)
  context.scale(scale, scale)
  context.drawImage(image, -image.width / 2, -image.height / 2)
  return canvas
}

export function drawBitmap(image: Image | Canvas, side: number, degrees: number): Bitmap {
  const canvas = drawTurned(image, side, degrees)
  const { width, height } = canvas
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height)
  const pixels = new Uint8Array(width * height)
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = ((data[4 * at] ?? 0) + 2 * (data[4 * at + 1] ?? 0) + (data[4 * at + 2] ?? 0)) >> 2
  }
  return whitened({ width, height, pixels: isLightOnDark(pixels) ? pixels.map((grey) => 255 - grey) : pixels })
}

/** Most of a page is its background, and the ink pulls the mean away from that. */
function isLightOnDark(pixels: Uint8Array): boolean {
  const sample = pixels.filter((_, at) => at % 101 === 0).sort()
  return (sample[Math.floor(sample.length * 0.75)] ?? 255) < 80
}

/** Background normalisation: divides each tile by its brightest pixel, to remove shadows, tint and shaded rows. */
function whitened(bitmap: Bitmap): Bitmap {
  const { width, height, pixels } = bitmap
  const tile = Math.ceil(Math.max(width, height) / BITMAP.tiles)
  for (let top = 0; top < height; top += tile) {
    for (let left = 0; left < width; left += tile) {
      const rows = Array.from({ length: Math.min(tile, height - top) }, (_, y) => {
        const start = (top + y) * width + left
        return pixels.subarray(start, start + Math.min(tile, width - left))
      })
      let paper = 1
      for (const row of rows) for (const grey of row) if (grey > paper) paper = grey
      // Grain makes the brightest pixel a little brighter than the paper.
      const gain = 255 / (0.9 * paper)
      for (const row of rows) for (let x = 0; x < row.length; x++) row[x] = Math.min(255, (row[x] ?? 0) * gain)
    }
  }
  return bitmap
}

export function toPgm({ width, height, pixels }: Bitmap): Buffer {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels])
}
