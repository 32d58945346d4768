import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { withoutPlaces } from '../ocr/page-picture.ts'
import type { Reader, ReadOptions, ReadRefusal, ReadResult, Skipped } from '../reading.ts'
import { actualTextsIn } from './actual-text.ts'
import { choosePages, openPdf } from './open-pdf.ts'
import { findOwners } from './picture-owners.ts'
import { type PagesRead, readCards } from './read-cards.ts'
import { type PdfPage, readPage } from './read-page.ts'
import { type Renderer, rendererFor } from './render.ts'

/** Rendering stops at this share of the time limit, so that pictures never make a file time out. */
const DRAWING_TIME = 0.6

const refuse = (refusal: ReadRefusal): ReadResult => ({ ok: false, refusal })

export const readPdf: Reader = async (bytes, options) => {
  if (bytes.length === 0) return refuse({ code: 'empty' })
  const { ocrSeconds, readSeconds } = options.limits
  const deadline = performance.now() + DRAWING_TIME * 1000 * (options.ocrLanguages?.length ? ocrSeconds : readSeconds)
  const hasTime = () => performance.now() < deadline
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') return refuse({ code: pdf })
  const renderer = rendererFor(bytes)
  try {
    const numbers = choosePages(pdf.numPages, options)
    const pages = Array.isArray(numbers) ? await readPages(pdf, bytes, numbers, options) : []
    const read = Array.isArray(numbers)
      ? await readIntactPages(pages, numbers, renderer, options)
      : { result: refuse(numbers), scans: new Map() }
    const result = withoutPlaces(await illustrated(read, pages, renderer, hasTime))
    if (!options.inspect) return result
    const { inspect } = await import('./inspect.ts')
    return { ...result, inspection: await inspect({ pdf, pages, renderer, hasTime }, read, options) }
  } finally {
    await Promise.all([pdf.destroy(), renderer.close()])
  }
}

/** Leaves out those that are broken. */
async function readPages(pdf: PDFDocumentProxy, bytes: Uint8Array, numbers: number[], { onProgress }: ReadOptions) {
  const actualTexts = actualTextsIn(bytes)
  const pages: PdfPage[] = []
  for (const [index, number] of numbers.entries()) {
    const source = await pdf.getPage(number).catch(() => undefined)
    const page = source && (await readPage(source, actualTexts))
    if (page) pages.push(page)
    source?.cleanup()
    onProgress?.(index + 1, numbers.length)
  }
  return pages
}

/** A broken page is listed as skipped, with a warning. The file is `damaged` only if the other pages give no cards. */
async function readIntactPages(
  pages: PdfPage[],
  numbers: number[],
  renderer: Renderer,
  options: ReadOptions,
): Promise<PagesRead> {
  const { result, scans } = await readCards(pages, renderer, options)
  const sound = new Set(pages.map(({ number }) => number))
  const broken = numbers.filter((number) => !sound.has(number)).map((number) => `p. ${number}`)
  if (broken.length === 0) return { result, scans }
  if (!result.ok) {
    const isDamaged = broken.length >= pages.length || result.refusal.code === 'empty'
    return { result: isDamaged ? refuse({ code: 'damaged' }) : result, scans }
  }
  const { reading } = result
  const skipped = [...broken.map((text): Skipped => ({ text, reason: 'not-a-pair' })), ...reading.skipped]
  const warning = reading.warning ?? { code: 'uneven-parts', sample: broken[0] }
  return { result: { ...result, reading: { ...reading, skipped, warning } }, scans }
}

async function illustrated({ result, scans }: PagesRead, pages: PdfPage[], renderer: Renderer, hasTime: () => boolean) {
  if (!result.ok) return result
  const written = pages.filter(({ number }) => !scans.has(number))
  const owned = findOwners(written, result.reading.rows)
  if (owned.length === 0) return result
  const { withPictures } = await import('./card-pictures.ts')
  return { ...result, reading: await withPictures(result.reading, owned, renderer, hasTime) }
}
