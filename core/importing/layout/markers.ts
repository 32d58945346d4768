import { neighbours, share } from './statistics.ts'

const BULLET = '[•●○◦▪■□▫◆◇►▶➢➤‣⁃∙·✓✔❖☐★\\uf000-\\uf0ff]'
const NUMBER = '\\d{1,4}(?:\\.\\d{1,3})*[.)．、]|\\(\\d{1,4}\\)|[①-⑳]'

const MARKER = new RegExp(`^(?:${BULLET}|${NUMBER})$`, 'u')
const LEADING_BULLET = new RegExp(`^(?:${BULLET}\\s*|[-–*+]\\s+(?=\\p{L}))`, 'u')

/** Markers that only a counting list gives away. The first group of each is its number or letter. */
const COUNTERS = [
  /^\(?(?:\d+\.)*(\d{1,4})[.)．、](?:\s+|(?=\p{L}))/u,
  /^(?:\d+\.)*(\d{1,4})(?:\s?[-–:]\s*(?=\p{L}.*(?:\s[-–—=]|:)\s)|\s+(?=[^\d\s=:–—-]))/u,
  /^\(?([a-z])[.)]\s+/,
  /^([①-⑳])\s*/,
]
const COUNTING = { markedTexts: 0.15, steps: 0.5 }

/** A bullet, or a number with its full stop or bracket. */
export function isMarker(text: string): boolean {
  return MARKER.test(text)
}

/**
 * Gives a function that tells how many characters of list marker open a text. "1. Mai" and "3 times" may be what
 * is to be learnt, so a number is a marker only in a list that counts.
 */
export function markerRule(texts: string[]): (text: string) => number {
  const counts = (pattern: RegExp) => {
    const counters = texts.flatMap((text) => pattern.exec(text)?.[1] ?? [])
    const values = counters.map((counter) => (/\d/.test(counter) ? Number(counter) : counter.charCodeAt(0)))
    return (
      values.length >= COUNTING.markedTexts * texts.length &&
      share(neighbours(values), ([a, b]) => b === a + 1) >= COUNTING.steps
    )
  }
  const patterns = [LEADING_BULLET, ...COUNTERS.filter(counts)]
  return (text) => Math.max(...patterns.map((pattern) => pattern.exec(text)?.[0].length ?? 0))
}
