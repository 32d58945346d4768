import { fold } from '../../../lib/fold.ts'

const BUCKETS = 1024
/** Only the start of a long text counts. */
const SAMPLE_CHARACTERS = 60
/** The contrast of two lists in different languages is about this or more. */
const TWO_LANGUAGES = 0.12
/** A short list shows too little, and gets the benefit of the doubt, as if it had so many more texts. */
const BENEFIT = { texts: 20, contrast: 0.8 }

/** How often each pair of letters occurs, as shares. Pairs tell languages of one script apart. */
export function spellingOf(texts: readonly string[]): Float32Array {
  const counts = new Float32Array(BUCKETS)
  let total = 0
  for (const text of texts) {
    const letters = ` ${text
      .slice(0, SAMPLE_CHARACTERS)
      .toLowerCase()
      .replace(/\P{L}+/gu, ' ')
      .trim()} `
    for (let at = 1; at < letters.length && letters.length > 2; at++, total++) {
      const bucket = (letters.charCodeAt(at - 1) * 37 + letters.charCodeAt(at)) % BUCKETS
      counts[bucket] = (counts[bucket] ?? 0) + 1
    }
  }
  return counts.map((count) => count / (total || 1))
}

/** From 0 to 1. */
export function likeness(a: Float32Array, b: Float32Array): number {
  return a.reduce((common, own, bucket) => common + Math.min(own, b[bucket] ?? 0), 0)
}

/** How much less two lists are spelt like each other than like themselves: about 0 within one language. */
export function spellingContrast(a: readonly string[], b: readonly string[]): number {
  // Texts are halved in twos, so that terms and meanings that take turns fall into both halves.
  const half = (texts: readonly string[], phase: number) => spellingOf(texts.filter((_, at) => (at >> 1) % 2 === phase))
  const [a0, a1, b0, b1] = [half(a, 0), half(a, 1), half(b, 0), half(b, 1)]
  return (likeness(a0, a1) + likeness(b0, b1) - likeness(a0, b1) - likeness(b0, a1)) / 2
}

/** From 0 for one language to 1 for two. */
export function languageContrast(a: readonly string[], b: readonly string[]): number {
  const measured = Math.max(0, Math.min(1, spellingContrast(a, b) / TWO_LANGUAGES))
  return (measured * a.length + BENEFIT.contrast * BENEFIT.texts) / (a.length + BENEFIT.texts)
}

export const initialsOf = (text: string): string =>
  fold(text.replace(/^\P{L}*(?:(?:to|the|an?|der|die|das|el|l[ae]) )?/iu, '').slice(0, 4))

/** From 0 for texts in any order to 1 for an alphabetical list, by their longest rising subsequence. */
export function orderOf(texts: string[]): number {
  const initials = [...new Set(texts.slice(0, 60).map(initialsOf))]
  const tails: string[] = []
  for (const own of initials) {
    const at = tails.findIndex((tail) => tail > own)
    tails[at < 0 ? tails.length : at] = own
  }
  const byChance = 1.6 * Math.sqrt(initials.length)
  return Math.max(0, (tails.length - byChance) / Math.max(2, initials.length - byChance))
}
