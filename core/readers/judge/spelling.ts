const BUCKETS = 1024
/** Only the start of a long text counts. */
const SAMPLE_CHARACTERS = 60
/** The contrast of two lists in different languages is about this or more. */
const TWO_LANGUAGES = 0.12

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
  return Math.max(0, Math.min(1, spellingContrast(a, b) / TWO_LANGUAGES))
}
