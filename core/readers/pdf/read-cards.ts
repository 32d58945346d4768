import { share } from '../../../lib/statistics.ts'
import { analyse } from '../layout/analyse.ts'
import type { Page } from '../layout/page.ts'
import type { PicturePage } from '../ocr/read-picture.ts'
import { adviceFor } from '../ocr/scripts.ts'
import type { NoteRow, ReadOptions, ReadRefusal, ReadResult, Skipped, Warning } from '../reading.ts'
import type { PdfPage } from './read-page.ts'
import type { Renderer } from './render.ts'
import { checkTextLayer, languagesOfSoundWords, type TextLayer } from './text-layer/check-text-layer.ts'

export interface PagesRead {
  result: ReadResult
  /** The pages that OCR read, by number. Their rows are placed on these, not on the PDF's pages. */
  scans: Map<number, PicturePage>
}

/** The share of the rows that must hold doubtful letters, or of the pages that must be unread, for a warning. */
const WARNING = { rows: 0.08, garbledPages: 0.1, scannedPages: 0.25, leastScans: 2 }
/** Fewer cards than this beside a large picture are its heading. */
const LEAST_ROWS_BESIDE_PICTURE = 3

const refuse = (refusal: ReadRefusal): ReadResult => ({ ok: false, refusal })

/** Reads each page from its text layer where that is sound, and by OCR where it is not and languages are given. */
export async function readCards(pages: PdfPage[], renderer: Renderer, options: ReadOptions): Promise<PagesRead> {
  const layer = await checkTextLayer(pages, renderer, options.ocrDataDir)
  const fromText = readTextLayer(pages, layer, options)
  const isScan = !fromText.ok && fromText.refusal.code === 'scanned'
  const unsure = fromText.ok && fromText.reading.warning?.code !== 'unsure-letters' ? [] : layer.flawed
  const unread = pages.filter(
    (page) => page.scanned || (isScan && page.pictured) || layer.garbled.includes(page) || unsure.includes(page),
  )
  if (!options.ocrLanguages?.length || unread.length === 0) return { result: fromText, scans: new Map() }

  // Tesseract takes a while to load, and most files do not need it.
  const scans = await (await import('./read-scans.ts')).readScans(renderer, unread, options)
  if ('code' in scans) return { result: refuse(scans), scans: new Map() }
  const illegible = unread.filter((page) => !scans.has(page.number) && !unsure.includes(page))
  if (illegible.length > pages.length / 2) return { result: garbledRefusal(layer, options), scans }
  const result = analysePages(pages, illegible, scans, options)
  const { languages } = adviceFor(layer.languages)
  const isOtherScript = languages[0] !== undefined && !options.ocrLanguages.includes(languages[0])
  const isPartlyUnread = illegible.filter((page) => !page.scanned).length > WARNING.garbledPages * pages.length
  const isUnchanged = unsure.some((page) => !scans.has(page.number))
  const isUnsure = (isOtherScript && unread.some((page) => !page.scanned)) || isPartlyUnread || isUnchanged
  return {
    result: isUnsure ? warned(result, { code: 'unsure-letters', ...advice(layer.languages, options) }) : result,
    scans,
  }
}

function readTextLayer(pages: PdfPage[], layer: TextLayer, options: ReadOptions): ReadResult {
  const written = pages.filter((page) => page.words.length > 0)
  if (layer.garbled.length > written.length / 2) return garbledRefusal(layer, options)
  const result = analysePages(pages, layer.garbled, new Map(), options)
  const isPictures = pages.filter((page) => page.scanned || page.pictured).length >= pages.length / 2
  if (result.ok) {
    const { rows, skipped } = result.reading
    if (isPictures && rows.length < LEAST_ROWS_BESIDE_PICTURE && !options.choice?.examples)
      return refuse({ code: 'scanned' })
    const warning = letterWarning(pages, layer, rows, options) ?? scanWarning(pages, skipped, options)
    return warning ? warned(result, warning) : result
  }
  if (result.refusal.code.startsWith('example-') && layer.garbled.length === 0 && written.length > 0) return result
  if (isPictures) return refuse({ code: 'scanned' })
  // The list may well be on the pages that could not be read.
  if (layer.garbled.length > WARNING.garbledPages * pages.length) return garbledRefusal(layer, options)
  return written.length === 0 ? refuse({ code: 'empty' }) : result
}

function analysePages(pages: PdfPage[], unread: PdfPage[], scans: Map<number, Page>, options: ReadOptions): ReadResult {
  const legible = pages.filter((page) => !unread.includes(page)).map((page) => scans.get(page.number) ?? page)
  const result = analyse(legible, options)
  if (!result.ok) return result
  const fromText = pages.filter((page) => !scans.has(page.number))
  const skipped = [
    ...unreadScans(fromText, result.reading.rows),
    ...result.reading.skipped,
    ...unread
      .filter((page) => page.words.length > 0)
      .map((page): Skipped => ({ text: page.words.map((word) => word.text).join(' '), reason: 'not-a-pair' })),
    ...fromText.flatMap(({ aside }): Skipped[] => (aside ? [{ text: aside, reason: 'page-furniture' }] : [])),
  ]
  return { ...result, reading: { ...result.reading, skipped } }
}

/** A slide with a few words over a picture looks like a scan too, but its words are in a card. */
function unreadScans(pages: PdfPage[], rows: NoteRow[]): Skipped[] {
  const scans = pages.filter((page) => page.scanned)
  if (scans.length === 0) return []
  const inCards = new Set(rows.flatMap(({ note }) => `${note.front} ${note.back}`.split(' ')))
  return scans
    .filter(({ words }) => share(words, ({ text }) => inCards.has(text)) < 0.5)
    .map(({ number }) => ({ text: `p. ${number}`, reason: 'scanned' }))
}

function letterWarning(pages: PdfPage[], layer: TextLayer, rows: NoteRow[], options: ReadOptions): Warning | undefined {
  if (layer.garbled.length + layer.flawed.length === 0) return undefined
  const bare = (text: string) => text.replace(/^\p{P}+|\p{P}+$/gu, '')
  const unsure = new Set(
    pages.flatMap(({ words }) => words.flatMap(({ text, unsure }) => (unsure && bare(text)) || [])),
  )
  const sides = rows.flatMap(
    ({ note }) =>
      [note.front, note.back].find(
        (side) => side.includes('\ufffd') || side.split(/\s/).some((word) => word.length > 1 && unsure.has(bare(word))),
      ) ?? [],
  )
  if (sides.length <= WARNING.rows * rows.length && layer.garbled.length <= WARNING.garbledPages * pages.length)
    return undefined
  const sample = (sides[0] ?? [...unsure].slice(0, 5).join(' ')).slice(0, 80)
  return { code: 'unsure-letters', sample, ...advice(layer.languages, options) }
}

function scanWarning(pages: PdfPage[], skipped: Skipped[], options: ReadOptions): Warning | undefined {
  const scans = skipped.filter(({ reason }) => reason === 'scanned')
  if (scans.length < Math.max(WARNING.leastScans, WARNING.scannedPages * pages.length)) return undefined
  return { code: 'unsure-letters', ...advice(languagesOfSoundWords(pages.flatMap(({ words }) => words)), options) }
}

function warned(result: ReadResult, warning: Warning): ReadResult {
  return result.ok ? { ...result, reading: { ...result.reading, warning } } : result
}

function garbledRefusal({ languages }: TextLayer, options: ReadOptions): ReadResult {
  return refuse({ code: 'garbled', ...advice(languages, options) })
}

function advice(languages: string[], { ocrDataDir }: ReadOptions): Pick<Warning, 'ocr'> {
  return languages.length > 0 ? { ocr: adviceFor(languages, ocrDataDir) } : {}
}
