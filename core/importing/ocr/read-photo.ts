import { loadImage } from '@napi-rs/canvas'
import { analyse } from '../layout/analyse.ts'
import type { Reader } from '../reading.ts'
import { startEngine } from './engine.ts'
import { readPicture } from './read-picture.ts'

/** Reads a photo or a screenshot of a list. */
export const readPhoto: Reader = async (bytes, { ocrLanguages, ocrDataDir, onProgress }) => {
  if (!ocrLanguages?.length) return { ok: false, refusal: { code: 'scanned' } }
  // The decoder turns the picture as its EXIF data says.
  const image = await loadImage(Buffer.from(bytes)).catch(() => undefined)
  if (!image) return { ok: false, refusal: { code: 'damaged' } }

  const engine = await startEngine(ocrLanguages, ocrDataDir)
  if ('missing' in engine) return { ok: false, refusal: { code: 'ocr-language-missing', language: engine.missing } }
  try {
    onProgress?.(0, 1)
    const page = await readPicture(engine, image)
    onProgress?.(1, 1)
    return page ? analyse([page]) : { ok: false, refusal: { code: 'garbled' } }
  } finally {
    await engine.stop()
  }
}
