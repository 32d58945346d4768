import { runsOf, share } from '../../../../lib/statistics.ts'
import type { Word } from '../../layout/page.ts'
import { languagesOf } from '../../ocr/scripts.ts'
import type { PdfPage } from '../read-page.ts'
import type { Renderer } from '../render.ts'
import { type FontVerdict, judgeFonts } from './judge-fonts.ts'

export interface TextLayer {
  /** Pages whose text is not what they show. */
  garbled: PdfPage[]
  /** Pages on which part of the text is wrong. */
  flawed: PdfPage[]
  /** What OCR should read them in. Empty where the script of the wrong part cannot be told. */
  languages: string[]
}

/** The shares of a page's words, or of its lines, that must be wrong. */
const GARBLED = { words: 0.3, lines: 0.45 }
const FLAWED_LINES = 0.1
/** OCR takes a second or two, so at most `most` fonts are checked, and only those on this share of the lines. */
const SUSPECTS = { lines: 0.12, most: 3 }
const LANGUAGE_SAMPLE = 400

/**
 * Finds where the text layer differs from what the page shows, and marks those words `unsure`. It renders a page only
 * for a suspect font.
 */
export async function checkTextLayer(pages: PdfPage[], renderer: Renderer, ocrDataDir?: string): Promise<TextLayer> {
  const words = pages.flatMap((page) => page.words)
  const judged = judgeFonts(pages)
  const isWidespread = (inFont: Set<Word>) => shareOfLines(words, (word) => inFont.has(word)) >= SUSPECTS.lines
  const suspects = judged
    .filter(({ kind, words: inFont }) => kind === 'suspect' && isWidespread(new Set(inFont)))
    .sort((a, b) => b.words.length - a.words.length)
    .slice(0, SUSPECTS.most)
  const verdicts = judged.filter(({ kind }) => kind !== 'suspect')
  const isConclusive = verdicts.some(({ kind, words: inFont }) => kind === 'wrong' && inFont.length > words.length / 3)
  if (suspects.length > 0 && !isConclusive) {
    // Tesseract takes a while to load, and most files do not need it.
    const { spotCheck } = await import('./spot-check.ts')
    verdicts.push(...(await spotCheck(suspects, pages, renderer, ocrDataDir)))
  }
  if (verdicts.length === 0) return { garbled: [], flawed: [], languages: [] }

  for (const verdict of verdicts) for (const word of verdict.words) word.unsure = true
  const wrong = new Set(verdicts.flatMap(({ kind, words }) => (kind === 'wrong' ? words : [])))
  const garbled = pages.filter(({ words }) => {
    const isWrong = (word: Word) => wrong.has(word)
    return share(words, isWrong) > GARBLED.words || shareOfLines(words, isWrong) > GARBLED.lines
  })
  const flawed = pages.filter(
    (page) => !garbled.includes(page) && shareOfLines(page.words, ({ unsure }) => unsure) > FLAWED_LINES,
  )
  return { garbled, flawed, languages: languagesFor(verdicts, words) }
}

function shareOfLines(words: Word[], isWrong: (word: Word) => unknown): number {
  const lines = runsOf(words, (word, previous) => Math.abs(word.baseline - previous.baseline) > word.size)
  return share(lines, (line) => line.some(isWrong))
}

function languagesFor(verdicts: FontVerdict[], words: Word[]): string[] {
  const most = Math.max(...verdicts.map((verdict) => verdict.words.length))
  const shown = verdicts.flatMap((verdict) => (verdict.words.length > most / 5 ? verdict.languages : []))
  return shown.length > 0 ? [...shown, ...languagesOfSoundWords(words)] : []
}

export function languagesOfSoundWords(words: Word[]): string[] {
  const step = Math.ceil(words.length / LANGUAGE_SAMPLE)
  return languagesOf(words.filter(({ unsure }, index) => !unsure && index % step === 0).map(({ text }) => text))
}
