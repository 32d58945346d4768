import { createCanvas, loadImage } from '@napi-rs/canvas'
import type { DrawRequest } from './media-redraw.ts'

// The entry point of the child process that media-redraw.ts starts.
process.on('message', async (request: DrawRequest) => {
  const drawn = await draw(request)
  if (process.connected) process.send?.({ drawn })
})

/** The decoder applies EXIF orientation. The background is white, as dark line art would vanish in a dark theme. */
async function draw({
  file,
  overlay,
  mimeType,
  maxSide,
  maxRatio,
  jpegQuality,
}: DrawRequest): Promise<Buffer | undefined> {
  const image = await loadImage(file).catch(() => undefined)
  if (!image?.width || !image.height) return undefined

  const scale = Math.min(1, maxSide / Math.max(image.width, image.height))
  const width = Math.max(1, Math.round(image.width * scale))
  const height = Math.max(1, Math.round(image.height * scale))
  const shortestSide = Math.ceil(Math.max(width, height) / maxRatio)
  const canvas = createCanvas(Math.max(width, shortestSide), Math.max(height, shortestSide))
  const context = canvas.getContext('2d')
  context.fillStyle = 'white'
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, (canvas.width - width) >> 1, (canvas.height - height) >> 1, width, height)
  if (overlay) {
    const masks = await loadImage(overlay).catch(() => undefined)
    if (!masks?.width) return undefined
    context.drawImage(masks, 0, 0, canvas.width, canvas.height)
  }
  return mimeType === 'image/png' ? canvas.encode('png') : canvas.encode('jpeg', jpegQuality)
}
