const BULLET = '[•●○◦▪■□▫◆◇►▶➢➤‣⁃∙·✓✔❖☐★\\uf000-\\uf0ff]'
const NUMBER = '\\d{1,4}(?:\\.\\d{1,3})*[.)．、]|\\(\\d{1,4}\\)|[①-⑳]'

const MARKER = new RegExp(`^(?:${BULLET}|${NUMBER})$`, 'u')
const LEADING = new RegExp(`^(?:${BULLET}\\s*|(?:${NUMBER})(?:\\s+|(?=\\p{L}))|[-–*+o]\\s+(?=\\p{L}))`, 'u')
const BARE_NUMBER = /^(\d{1,4}(?:\.\d{1,3})*)\s+(?:[-–:]\s+(?=.+\s[-–—=]\s))?(?=\D)/

/** A bullet, or a number with its full stop or bracket. */
export function isMarker(text: string): boolean {
  return MARKER.test(text)
}

export function startsWithMarker(text: string): boolean {
  return LEADING.test(text) && !text.startsWith('o ')
}

/**
 * Gives a function that tells how many characters of list marker open a text. "1. Mai" and "3 times" may be what
 * is to be learnt, so a number is a marker only in a list that counts.
 */
export function markerRule(texts: string[]): (text: string) => number {
  const counts = (pattern: RegExp) => {
    const numbers = texts
      .filter((text) => pattern.test(text))
      .map((text) => Number(/(\d+)\D*$/.exec(pattern.exec(text)?.[0] ?? '')?.[1]))
    const steps = numbers.filter((number, index) => number === (numbers[index - 1] ?? NaN) + 1).length
    return numbers.length >= 0.25 * texts.length && steps >= 0.5 * (numbers.length - 1) && numbers.length > 1
  }
  const [bare, punctuated] = [counts(BARE_NUMBER), counts(LEADING)]
  return (text) => {
    const marker = startsWithMarker(text) ? (LEADING.exec(text)?.[0] ?? '') : ''
    if (marker) return punctuated || !/\d/.test(marker) ? marker.length : 0
    return bare ? (BARE_NUMBER.exec(text)?.[0].length ?? 0) : 0
  }
}
