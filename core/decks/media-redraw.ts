import { childWorker } from '../../lib/child-worker.ts'

export interface DrawRequest {
  file: Buffer
  /** An SVG, which is stretched over the picture. */
  overlay?: Buffer
  mimeType: 'image/png' | 'image/jpeg'
  maxSide: number
  maxRatio: number
  jpegQuality: number
}

const DRAWING = { timeoutMs: 20_000, idleMs: 5000, requestsPerProcess: 200, heapMb: 256 }

const draw = childWorker<DrawRequest, { drawn?: Buffer }>({ name: 'media-draw', parentUrl: import.meta.url }, DRAWING)

/**
 * Decodes and encodes a picture, or gives undefined where it is damaged. The canvas library crashes its whole process
 * on some damaged files, so it works in a child, on one picture at a time.
 */
export async function redraw(request: DrawRequest): Promise<Buffer | undefined> {
  return (await draw(request))?.drawn
}
