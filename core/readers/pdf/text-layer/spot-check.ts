import { distance } from 'fastest-levenshtein'
import type Tesseract from 'tesseract.js'
import { best, median, share } from '../../../../lib/statistics.ts'
import type { Word } from '../../layout/page.ts'
import { drawBitmap } from '../../ocr/bitmap.ts'
import { type Engine, startEngine } from '../../ocr/engine.ts'
import { ocrLanguages } from '../../ocr/languages.ts'
import { removeRulings } from '../../ocr/remove-rulings.ts'
import { languagesOf } from '../../ocr/scripts.ts'
import type { PdfPage } from '../read-page.ts'
import type { Renderer } from '../render.ts'
import type { FontVerdict } from './judge-fonts.ts'

/** The strip that is read: its height in ems, the pixels to an em, and its width in pixels. */
const STRIP = { ems: 12, emPixels: 36, widest: 3000, leastWords: 4 }
/** A word is confirmed if OCR is this sure of a word at its place, and no more than this share of letters differ. */
const MATCH = { confidence: 45, differing: 0.25, sure: 80 }
/** Shares of the strip's words. */
const UNCONFIRMED = { wrong: 0.6, flawed: 0.35 }
const CONTRADICTED = { wrong: 0.25, flawed: 0.12 }

/** Checks each suspect font by OCR of one strip of a page. Fonts that prove correct are left out of the result. */
export async function spotCheck(
  suspects: FontVerdict[],
  pages: PdfPage[],
  renderer: Renderer,
  ocrDataDir?: string,
): Promise<FontVerdict[]> {
  const installed = ocrLanguages(ocrDataDir)
  // A script without data cannot be checked, and English data reads other Latin letters well enough.
  const checkable = suspects.filter(({ words, languages }) =>
    languages.every((language) => installed.includes(language)) ? true : share(words, isLatin) > 0.9,
  )
  if (checkable.length === 0) return []
  const wanted = new Set(['eng', 'rus', ...checkable.flatMap(({ languages }) => languages)])
  const engine = await startEngine(
    [...wanted].filter((language) => installed.includes(language)),
    ocrDataDir,
  )
  if ('missing' in engine) return []
  try {
    const verdicts: FontVerdict[] = []
    for (const suspect of checkable) verdicts.push(...(await check(suspect, pages, renderer, engine)))
    return verdicts
  } finally {
    await engine.stop()
  }
}

const isLatin = ({ text }: Word) => !/(?!\p{sc=Latin})\p{L}/u.test(text)

async function check(suspect: FontVerdict, pages: PdfPage[], renderer: Renderer, engine: Engine) {
  const strip = fullestStrip(suspect.words, pages)
  if (!strip) return []
  const { page, words } = strip
  const em = median(words.map(({ size }) => size))
  const area = {
    left: Math.max(0, Math.min(...words.map(({ left }) => left)) - em),
    right: Math.min(page.width, Math.max(...words.map(({ right }) => right)) + em),
    top: Math.min(...words.map(({ baseline }) => baseline)) - 1.5 * em,
    bottom: Math.max(...words.map(({ baseline }) => baseline)) + em,
  }
  const scale = Math.min(STRIP.emPixels / em, STRIP.widest / Math.max(area.right - area.left, area.bottom - area.top))
  const canvas = await renderer.draw(page, scale, area)
  if (!canvas) return []
  const bitmap = drawBitmap(canvas, Math.max(canvas.width, canvas.height), 0)
  removeRulings(bitmap)
  const seen = (await engine.recognise(bitmap, 'rows')).flatMap((line) => line.words)
  // Text over a blank page, or over a picture that could not be drawn, has nothing to be compared with.
  if (seen.length === 0) return []

  const readings = words.map((word) => {
    const y = (word.baseline - word.size / 3 - area.top) * scale
    const [left, right] = [(word.left - area.left) * scale, (word.right - area.left) * scale]
    const slack = 0.3 * em * scale
    const there = seen.filter(
      ({ bbox }) => bbox.x0 < right && bbox.x1 > left && bbox.y0 - slack < y && bbox.y1 + slack > y,
    )
    return { there, agrees: agrees(word.text, there), confidence: Math.max(0, ...there.map((it) => it.confidence)) }
  })
  const contradictions = readings.filter(({ agrees, confidence }) => !agrees && confidence >= MATCH.sure)
  const contradicted = contradictions.length / readings.length
  const unconfirmed = share(readings, ({ agrees, confidence }) => !agrees || confidence < MATCH.confidence)
  const kind = (['wrong', 'flawed'] as const).find(
    (kind) => unconfirmed >= UNCONFIRMED[kind] || contradicted >= CONTRADICTED[kind],
  )
  const isRead = contradictions.length > (unconfirmed * readings.length) / 2
  const shown = seen.filter(({ confidence }) => confidence >= MATCH.sure).map(({ text }) => text)
  return kind ? [{ kind, words: suspect.words, languages: isRead ? languagesOf(shown) : [] }] : []
}

function fullestStrip(suspects: Word[], pages: PdfPage[]): { page: PdfPage; words: Word[] } | undefined {
  const longWords = new Set(suspects.filter(({ text }) => folded(text).length >= 3))
  const page = best(pages, ({ words }) => words.filter((word) => longWords.has(word)).length)
  const onPage = page?.words.filter((word) => longWords.has(word)) ?? []
  const height = STRIP.ems * median(onPage.map(({ size }) => size))
  const tops = [...new Set(onPage.map(({ baseline }) => Math.floor(baseline)))]
  const strips = tops.map((top) => onPage.filter(({ baseline }) => baseline >= top && baseline < top + height))
  const words = best(strips, ({ length }) => length) ?? []
  return page && words.length >= STRIP.leastWords ? { page, words } : undefined
}

function agrees(text: string, seen: Tesseract.Word[]): boolean {
  const stated = folded(text)
  const read = seen.map((word) => folded(word.text))
  const isClose = (other: string) => distance(stated, other) <= MATCH.differing * stated.length
  return read.join('').includes(stated) || read.some(isClose) || isClose(read.join(''))
}

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}
