import { groupBy, share } from '../../../../lib/statistics.ts'
import type { Word } from '../../layout/page.ts'
import { languagesOf } from '../../ocr/scripts.ts'
import type { PdfPage } from '../read-page.ts'
import { isPhonetic, legacyLanguage } from './legacy-fonts.ts'
import { latinFit } from './letter-widths.ts'
import { hasRandomCharacters, isImpossible, isOdd, lacksVowelSigns } from './spelling.ts'

/** Whether a font's map from glyphs to Unicode is correct, judged by its words. */
export interface FontVerdict {
  /** `suspect` needs an OCR check. `flawed` is a correct map with gaps, and `words` are then only those affected. */
  kind: 'wrong' | 'suspect' | 'flawed'
  words: Word[]
  /** What the page really shows, where that can be told. */
  languages: string[]
}

/** Shares are of a font's distinct words. Only some of the words that a wrong map spoils come out impossible. */
const FONT = { leastWords: 3, impossible: 0.15, unmapped: 0.15, leastOdd: 6, odd: 0.3, sample: 600 }
/** Small capitals and Fraktur fit at about 0.8, and other scripts at 0.3 or less. */
const LEAST_LATIN_FIT = 0.55
const UNSEEN = 'unseen text'
const NOT_ASCII = /[^ -~]/
const NOT_LATIN = /[\u0370-\u1dff\u1f00-\u1fff\u2e80-\ud7ff]/

/** Judges each font by all its words in the document, since one page may have too few to tell. */
export function judgeFonts(pages: readonly Pick<PdfPage, 'words' | 'fonts'>[]): FontVerdict[] {
  const misfits = [...new Set(pages.flatMap(({ fonts }) => fonts))]
    .filter(({ letterWidths }) => (latinFit(letterWidths) ?? 1) < LEAST_LATIN_FIT)
    .map(({ name }) => name)
  const fonts = groupBy(
    pages.flatMap(({ words }) => words),
    ({ face = '', look }) => (look === '' ? UNSEEN : face),
  )
  return [...fonts].flatMap(([face, inFont]): FontVerdict[] => {
    const texts = sampleOf(inFont)
    const language = legacyLanguage(face, texts)
    if (language) {
      const words = inFont.filter(({ text }) => (language === 'vie' ? /[¡-ÿ]/ : /[^\d.,:()–-]/).test(text))
      return [{ kind: 'wrong', words, languages: [language] }]
    }
    // One font may be sound in Latin and broken in another script.
    const scripts = groupBy(inFont, ({ text }) => NOT_LATIN.test(text))
    const verdicts = [...scripts.values()].flatMap((inScript) => judgeWords(face, inScript) ?? [])
    if (verdicts.some(({ kind }) => kind === 'wrong')) return verdicts
    if (face === UNSEEN) return [{ kind: 'suspect', words: inFont, languages: languagesOf(texts) }]
    return misfits.includes(face) && !isPhonetic(face, texts)
      ? [{ kind: 'suspect', words: inFont, languages: [] }]
      : verdicts
  })
}

function judgeWords(face: string, words: Word[]): FontVerdict | undefined {
  const texts = sampleOf(words)
  const isSpoilt = ({ text, unsure }: Word) =>
    unsure || (NOT_ASCII.test(text) && (text.includes('\ufffd') || isImpossible(text)))
  // The second part of a word that was split at a font change or a ligature may start with any character.
  const spoilt = words.filter((word, index) => isSpoilt(word) && !continues(word, words[index - 1]))
  const impossible = spoilt.map(({ text }) => text).filter(isImpossible)
  const distinctCount = spoilt.length > 0 ? new Set(words.map(({ text }) => text)).size : texts.length
  const letters = texts.join('')
  const unmappedCount = letters.length - letters.replaceAll('\ufffd', '').length
  const flawed = (): FontVerdict | undefined =>
    spoilt.length > 0 ? { kind: 'flawed', words: spoilt, languages: languagesOf(texts) } : undefined
  if (texts.length < FONT.leastWords || isPhonetic(face, texts)) return flawed()

  const isUnmapped = unmappedCount > FONT.unmapped * letters.length && spoilt.length > FONT.unmapped * words.length
  if (isUnmapped) return { kind: 'wrong', words, languages: [] }
  if (hasRandomCharacters(texts)) return { kind: 'wrong', words, languages: [] }
  if (lacksVowelSigns(texts)) return { kind: 'wrong', words, languages: languagesOf(texts) }
  if (impossible.length >= FONT.leastWords && new Set(impossible).size > FONT.impossible * distinctCount)
    return NOT_LATIN.test(letters)
      ? { kind: 'wrong', words, languages: languagesOf(texts).slice(0, 1) }
      : { kind: 'wrong', words: words.filter(({ text }) => NOT_ASCII.test(text)), languages: [] }

  const latin = texts.filter((text) => text.length > 2 && /[a-z].*[a-z]/i.test(text) && !NOT_LATIN.test(text))
  const withMarks = new Set(spoilt.filter(({ unsure }) => unsure).map(({ text }) => text))
  const odd = share(latin, (text) => withMarks.has(text) || isOdd(text))
  const isSuspect = odd > FONT.odd && odd * latin.length >= FONT.leastOdd
  return isSuspect ? { kind: 'suspect', words, languages: [] } : flawed()
}

function continues(word: Word, previous: Word | undefined): boolean {
  if (!previous || previous.spaceAfter || word.text.includes('\ufffd')) return false
  return (
    Math.abs(previous.baseline - word.baseline) < word.size && Math.abs(word.left - previous.right) < 0.1 * word.size
  )
}

/** Distinct words from all through the document, few enough that a long book costs no more than a short one. */
function sampleOf(words: readonly Word[]): string[] {
  const step = Math.ceil(words.length / FONT.sample)
  return [...new Set(words.filter((_, index) => index % step === 0).map(({ text }) => text))]
}
