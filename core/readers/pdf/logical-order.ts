import type { Glyph } from './graphics-state.ts'

/** The vowel signs of Indic scripts, Sinhala, Burmese and Khmer that are drawn to the left of their consonants. */
const LEFT_VOWEL =
  /^[\u093f\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u17c1-\u17c3]/
const CONSONANT = /^(?=\p{L})[\u0900-\u0dff\u1000-\u109f\u1780-\u17ff]/u
const HALF_FORM = /[\u094d\u09cd\u0a4d\u0acd\u0b4d]\u200d?$/
/** An r before a consonant is drawn as a hook on it, and so after it. */
const REPH = /^(?:र्|র্|ર્)$/
const THAI = { letter: /^[\u0e01-\u0e4e]/, aa: '\u0e32', am: '\u0e33', ring: '\u0e4d' }

/** Reorders glyphs from visual to logical order, for scripts in which the two differ. */
export function inLogicalOrder(glyphs: Glyph[]): Glyph[] {
  if (!glyphs.some(({ text }) => text >= '\u0900' && text < '\u1800')) return glyphs
  joinThaiVowels(glyphs)
  moveRephs(glyphs)
  if (isInVisualOrder(glyphs)) moveLeftVowels(glyphs)
  return glyphs.filter(({ text }) => text !== '')
}

/** Thai `am` is drawn as a ring and `aa`. Word maps the ring to a space, and sometimes every `aa` to `am`. */
function joinThaiVowels(glyphs: Glyph[]): void {
  const isRing = (index: number) => {
    const { text, width } = glyphs[index] ?? {}
    const isSign = text === THAI.ring || (width === 0 && (text === ' ' || text === THAI.am))
    return isSign && THAI.letter.test(glyphs[index - 1]?.text ?? '')
  }
  const rings = glyphs.map((_, index) => isRing(index))
  const facesWithoutAa = new Set(
    glyphs.filter(({ text }, index) => text === THAI.am && rings[index - 1]).map(({ style }) => style.face),
  )
  for (const glyph of glyphs)
    if (glyph.text === THAI.am && glyph.width > 0 && facesWithoutAa.has(glyph.style.face)) glyph.text = THAI.aa
  for (const [index, glyph] of glyphs.entries()) {
    if (!rings[index]) continue
    const vowel = glyphs.slice(index + 1, index + 3).find(({ width }) => width > 0)
    if (vowel?.text === THAI.aa) vowel.text = THAI.am
    if (vowel?.text === THAI.am || glyph.text === ' ') glyph.text = ''
  }
}

function moveRephs(glyphs: Glyph[]): void {
  for (const [index, glyph] of glyphs.entries()) {
    if (glyph.isLogical || glyph.width > 0 || !REPH.test(glyph.text)) continue
    const before = glyphs.slice(Math.max(0, index - 4), index)
    let at = before.findLastIndex(({ text }) => CONSONANT.test(text))
    while (HALF_FORM.test(before[at - 1]?.text ?? '')) at--
    const first = before[at]
    if (first) [first.text, glyph.text] = [glyph.text + first.text, '']
  }
}

const isLeftVowel = ({ text, isLogical }: Glyph) => !isLogical && LEFT_VOWEL.test(text)

/**
 * In visual order a left vowel may start a word and never ends one. Producers that do no shaping keep logical order.
 */
function isInVisualOrder(glyphs: Glyph[]): boolean {
  const lacksConsonant = (step: number) =>
    glyphs.filter((glyph, index) => isLeftVowel(glyph) && !CONSONANT.test(glyphs[index + step]?.text ?? '')).length
  return lacksConsonant(-1) > lacksConsonant(1)
}

function moveLeftVowels(glyphs: Glyph[]): void {
  for (const [index, vowel] of glyphs.entries()) {
    if (!isLeftVowel(vowel) || !CONSONANT.test(glyphs[index + 1]?.text ?? '')) continue
    let end = index + 1
    const continues = (text = '') =>
      /^[\u093c\u09bc\u094d\u09cd\u17d2]/.test(text) ||
      (HALF_FORM.test(glyphs[end]?.text ?? '') && CONSONANT.test(text))
    while (continues(glyphs[end + 1]?.text)) end++
    // The places stay as they are, so that the word has no gaps.
    const cluster = glyphs.slice(index, end + 1)
    const texts = [...cluster.slice(1), vowel].map(({ text }) => text)
    for (const [at, glyph] of cluster.entries()) Object.assign(glyph, { text: texts[at], isLogical: true })
  }
}
