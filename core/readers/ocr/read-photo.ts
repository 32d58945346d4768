import { type Image, loadImage } from '@napi-rs/canvas'
import { fileTypeFromBuffer } from 'file-type'
import { inspectPicture } from '../../decks/media-headers.ts'
import { analyse } from '../layout/analyse.ts'
import type { Reader, ReadOptions, ReadResult } from '../reading.ts'
import { drawTurned } from './bitmap.ts'
import { startEngine } from './engine.ts'
import { excerptOf, PICTURE_SIDE, tinted, wantsPictures, withoutPlaces } from './page-picture.ts'
import { type PicturePage, readPicture } from './read-picture.ts'

const SCANNED: ReadResult = { ok: false, refusal: { code: 'scanned' } }

/** Reads a photo or a screenshot of a list. */
export const readPhoto: Reader = async (bytes, options) => {
  if (!options.ocrLanguages?.length && !wantsPictures(SCANNED, options)) return SCANNED
  const mimeType = (await fileTypeFromBuffer(bytes))?.mime ?? ''
  if (mimeType === 'image/tiff') return { ok: false, refusal: { code: 'unsupported' } }
  // The decoder crashes on a file that is cut short. It turns a whole one as its EXIF data says.
  const file = Buffer.from(bytes)
  const image = inspectPicture(file, mimeType) && (await loadImage(file).catch(() => undefined))
  if (!image) return { ok: false, refusal: { code: 'damaged' } }

  const { result, page } = await readImage(image, options)
  if (!options.inspect) return withoutPlaces(result)
  const side = Math.min(PICTURE_SIDE, Math.max(image.width, image.height))
  const rows = result.ok ? result.reading.rows : []
  const png =
    wantsPictures(result, options) && (await tinted(drawTurned(image, side, page?.turn ?? 0), page ?? image, rows))
  const inspection = {
    candidates: result.inspection?.candidates ?? [],
    excerpt: result.inspection?.excerpt || excerptOf(page ? [page] : []),
    pageCount: 1,
    ...(png && { pictures: [{ page: 1, png }] }),
  }
  return { ...withoutPlaces(result), inspection }
}

async function readImage(image: Image, options: ReadOptions): Promise<{ result: ReadResult; page?: PicturePage }> {
  const { ocrLanguages, ocrDataDir, onProgress } = options
  if (!ocrLanguages?.length) return { result: SCANNED }
  const engine = await startEngine(ocrLanguages, ocrDataDir)
  if ('missing' in engine)
    return { result: { ok: false, refusal: { code: 'ocr-language-missing', language: engine.missing } } }
  try {
    onProgress?.(0, 1)
    const words = await readPicture(engine, image)
    onProgress?.(1, 1)
    if (!words) return { result: { ok: false, refusal: { code: 'garbled' } } }
    const page = { ...words, number: 1 }
    return { result: analyse([page], options), page }
  } finally {
    await engine.stop()
  }
}
