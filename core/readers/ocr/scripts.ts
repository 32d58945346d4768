import { byFrequency } from '../../../lib/statistics.ts'
import type { OcrAdvice } from '../reading.ts'
import { ocrLanguages } from './languages.ts'

/** Letters that point to a language, by Tesseract's code for it. The first that matches a word counts. */
const LETTERS = Object.entries({
  vie: /[\u1ea0-\u1ef9ơư]/,
  deu: /[äß]/,
  spa: /[ñ¿¡]/,
  por: /[ãõ]/,
  pol: /[łąęśż]/,
  tur: /[ğış]/,
  ces: /[řěů]/,
  fra: /[èêœû]/,
  ukr: /[іїєґ]/,
  rus: /\p{sc=Cyrillic}/u,
  ell: /\p{sc=Greek}{2}/u,
  hye: /\p{sc=Armenian}/u,
  kat: /\p{sc=Georgian}/u,
  heb: /\p{sc=Hebrew}/u,
  urd: /[ٹڈڑںے]/,
  fas: /[پچژگ]/,
  ara: /\p{sc=Arabic}/u,
  hin: /\p{sc=Devanagari}/u,
  ben: /\p{sc=Bengali}/u,
  pan: /\p{sc=Gurmukhi}/u,
  guj: /\p{sc=Gujarati}/u,
  ori: /\p{sc=Oriya}/u,
  tam: /\p{sc=Tamil}/u,
  tel: /\p{sc=Telugu}/u,
  kan: /\p{sc=Kannada}/u,
  mal: /\p{sc=Malayalam}/u,
  sin: /\p{sc=Sinhala}/u,
  tha: /\p{sc=Thai}/u,
  lao: /\p{sc=Lao}/u,
  mya: /\p{sc=Myanmar}/u,
  khm: /\p{sc=Khmer}/u,
  kor: /\p{sc=Hangul}/u,
  jpn: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  chi_tra: /[們這說為與來對會學體]/,
  chi_sim: /\p{sc=Han}/u,
  eng: /\p{sc=Latin}{2}/u,
})

/** Of the words that point to any language. */
const LEAST_SHARE = 0.03
/** Each further language slows OCR down and makes it less sure. */
const MOST_LANGUAGES = 3
/** A language whose data reads another's letters too. */
const COVERS: Record<string, string[]> = {
  ukr: ['rus'],
  fas: ['ara'],
  urd: ['ara', 'fas'],
  jpn: ['chi_sim', 'chi_tra'],
  chi_tra: ['chi_sim'],
}

/** Tesseract's codes for the languages that words seem to be in, the commonest first. */
export function languagesOf(words: readonly string[]): string[] {
  const votes = words.flatMap((word) => LETTERS.find(([, letters]) => letters.test(word))?.[0] ?? [])
  const found = byFrequency(votes).filter(
    (language) => votes.filter((vote) => vote === language).length >= LEAST_SHARE * votes.length,
  )
  return found.filter((language) => !found.some((other) => COVERS[other]?.includes(language)))
}

export function adviceFor(languages: readonly string[], ocrDataDir?: string): OcrAdvice {
  const installed = ocrLanguages(ocrDataDir)
  const advised = [...new Set(languages)].slice(0, MOST_LANGUAGES)
  return { languages: advised, missing: advised.filter((language) => !installed.includes(language)) }
}
