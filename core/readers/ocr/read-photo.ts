import { loadImage } from '@napi-rs/canvas'
import { fileTypeFromBuffer } from 'file-type'
import { inspectPicture } from '../../decks/media-headers.ts'
import { analyse } from '../layout/analyse.ts'
import type { Reader } from '../reading.ts'
import { startEngine } from './engine.ts'
import { readPicture } from './read-picture.ts'

/** Reads a photo or a screenshot of a list. */
export const readPhoto: Reader = async (bytes, { ocrLanguages, ocrDataDir, onProgress }) => {
  if (!ocrLanguages?.length) return { ok: false, refusal: { code: 'scanned' } }
  const mimeType = (await fileTypeFromBuffer(bytes))?.mime ?? ''
  if (mimeType === 'image/tiff') return { ok: false, refusal: { code: 'unsupported' } }
  // The decoder crashes on a file that is cut short. It turns a whole one as its EXIF data says.
  const file = Buffer.from(bytes)
  const image = inspectPicture(file, mimeType) && (await loadImage(file).catch(() => undefined))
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
