import { share } from '../../../../lib/statistics.ts'

/** Families from before Unicode that draw another script for Latin codes, by Tesseract's code for its language. */
const FAMILIES = Object.entries({
  hin: /kruti.?dev|dev.?lys|chanakya|shusha|^shivaji|^kundli|^DVB?W?-?TT|shree.?dev|^APS.?DV|^xdvng|^dvng|^BRH.?Dev/i,
  nep: /^preeti|kantipur|himal[iab]|sagarmatha/i,
  ben: /[a-z]E?MJ(?![a-z])|^[Bb]ijoy|^Boishakhi|^BNB?-?TT/,
  pan: /anmol.?lipi|gurbani.?(akhar|lipi)|^asees|^satluj|^PNB?-?TT/i,
  guj: /^LMG|^gopika|shree.?guj|^GJB?-?TT|^terafont/i,
  tam: /^baa?mini|^TA[BM][-_ ]|^TSC[-_]|vanavil|shree.?tam|^TMB?-?TT/i,
  tel: /^priyaanka|shree.?tel|^TLB?-?TT/i,
  kan: /^nudi|^BRH.?Kan|shree.?kan|^KNB?-?TT/i,
  mal: /^ML[BW]?-?TT|^manorama|shree.?mal/i,
  sin: /^FM.?(abhaya|bindu|malithi|gangan|derana|samantha)|^DL-/i,
  mya: /^win.?(innwa|researcher)/i,
  khm: /^limon/i,
  hye: /armenian|^(arial|times).?(lat)?arm\b/i,
  kat: /nusx|mtavr/i,
  ara: /^xnsh|^nash\d/i,
  urd: /^noori[nc]/i,
  grc: /^bwgrk|^SPIonic|^graeca|^sgreek/i,
  heb: /^bwheb|^SPTiberian|^hebraica/i,
  rus: /^wncy/i,
})

/** VNI draws a tone as a second character after the vowel, and TCVN keeps whole vowels in the places of signs. */
const VIETNAMESE = /[aeouyöô][øùûõïäåàáâãêéèú]|ñ[aeiouöô]|\p{L}[¸µ¶·¹¨©ª«¬×÷¾½¼]|[®§¸¨©«¬]\p{L}|\p{Ll}[Ç-ÞÆ]/u
const VIETNAMESE_FAMILY = /^\.?Vn[A-Z]|^VNI/
/** Of words with other than ASCII letters. French has `où` and `naïf`, but far more of other kinds. */
const UNNAMED_VIETNAMESE = { words: 12, share: 0.65 }

const PHONETIC_FAMILY = /phonet|IPA|^ksphon/

/** The language that a font draws while its text layer holds Latin letters, if it is known to be such a font. */
export function legacyLanguage(face: string, words: readonly string[]): string | undefined {
  // Some of these families were later reissued for Unicode, under the same name.
  if (share(words, (word) => /(?=\p{L})[\u0370-\u1dff\u1f00-\u1fff]/u.test(word)) > 0.3) return undefined
  const named = FAMILIES.find(([, family]) => family.test(face))?.[0]
  if (named) return named
  const accented = words.filter((word) => /[¡-ÿ]/.test(word) && /[a-z]/.test(word))
  if (VIETNAMESE_FAMILY.test(face)) return share(accented, (word) => VIETNAMESE.test(word)) > 0.2 ? 'vie' : undefined
  const isVietnamese = share(accented, (word) => VIETNAMESE.test(word)) > UNNAMED_VIETNAMESE.share
  return accented.length >= UNNAMED_VIETNAMESE.words && isVietnamese ? 'vie' : undefined
}

/** Wrong letters in a font of pronunciations leave the terms and their meanings sound. */
export function isPhonetic(face: string, words: readonly string[]): boolean {
  return PHONETIC_FAMILY.test(face) || share(words, (word) => /^[[/]|[\]/]$/.test(word)) > 0.6
}
