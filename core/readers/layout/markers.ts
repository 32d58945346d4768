import { neighbours, share } from '../../../lib/statistics.ts'

const BULLET = '[•●○◦▪■□▫◆◇►▶➢➤‣⁃∙·・✓✔❖☐★\\uf000-\\uf0ff]'
const NUMBER = '\\d{1,4}(?:\\.\\d{1,3})*[.)．、]|\\(\\d{1,4}\\)|[①-⑳]'

const MARKER = new RegExp(`^(?:${BULLET}|${NUMBER})$`, 'u')
const LEADING_BULLET = new RegExp(`^(?:${BULLET}\\s*|[-–*+]\\s+(?=\\p{L}))`, 'u')

/** Bullets that only their coming back gives away, since a text may also begin so. */
const ODD_BULLETS: { pattern: RegExp; proof?: RegExp }[] = [
  { pattern: /^(?:\p{Extended_Pictographic}\ufe0f?|[→⇒>»~]|[-=]>|\[[ x]?\])\s*(?=[\p{L}¿¡])/u },
  // A suffix such as "-ing" is short, and has no capital.
  { pattern: /^[-–*](?=\p{L})/u, proof: /^[-–*](?:\p{Lu}|\p{L}{7}|\p{L}+ \p{L})/u },
]

interface Counter {
  /** Its first group is the number or letter. */
  pattern: RegExp
  /** It is plain enough to be a marker in a list that skips numbers. */
  plain?: boolean
  /** It marks the items inside a few entries, which may be a small share of a long list. */
  isInner?: boolean
}

/** Markers that only a counting list gives away. */
const COUNTERS: Counter[] = [
  { pattern: /^[([]?(?:\d+\.)*(\d{1,4})(?:\.[-)]|[.)\]．、])(?:\s+|(?=[\p{L}¿¡]))/u, plain: true },
  { pattern: /^(?:Q(?:ues(?:tion)?)?\.? ?#?|[#№])\s?(\d{1,4})(?: ?[.:)-]+\s*|\s+)(?=\S)/i, plain: true },
  { pattern: /^(?:\d+\.)*(\d{1,4})(?:\s?[-–:]\s*(?=\p{L}.*(?:\s[-–—=]|:)\s)|[-–]\s+|\s+(?=[^\d\s=:–—-]))/u },
  { pattern: /^\(?([a-z])[.)]\s+/i, isInner: true },
  { pattern: /^\(?([ivx]{1,6})[.)]\s+/i },
  { pattern: /^([①-⑳])\s*/ },
]
const COUNTING = { markedTexts: 0.15, steps: 0.5, risingSteps: 0.85, bulletedTexts: 0.3, fewest: 4 }

/** A bullet, or a number with its full stop or bracket. */
export function isMarker(text: string): boolean {
  return MARKER.test(text)
}

/**
 * Gives a function that tells how many characters of list marker open a text. "1. Mai" and "3 times" may be what
 * is to be learnt, so a number is a marker only in a list that counts.
 */
export function markerRule(texts: string[]): (text: string) => number {
  const counts = ({ pattern, plain, isInner }: Counter) => {
    const marks = texts.flatMap((text) => pattern.exec(text)?.[1] ?? [])
    // Long answers stand between a list's numbers, but a plain number is a marker however rare.
    if (
      marks.length <
      (plain || isInner
        ? Math.min(COUNTING.fewest, COUNTING.markedTexts * texts.length)
        : COUNTING.markedTexts * texts.length)
    )
      return false
    const steps = neighbours(marks)
    // Markdown lets every item be number 1.
    const isOnAll = marks.length > COUNTING.risingSteps * texts.length
    const rises =
      plain &&
      marks.length > COUNTING.fewest &&
      share(steps, ([a, b]) => Number(b) > Number(a) || (a === b && isOnAll)) >= COUNTING.risingSteps
    return (
      rises ||
      share(
        steps.filter(([a, b]) => a !== b),
        ([a, b]) => follows(a.toLowerCase(), b.toLowerCase()),
      ) >= COUNTING.steps
    )
  }
  const comesBack = (pattern: RegExp) =>
    texts.filter((text) => pattern.test(text)).length >=
    Math.max(COUNTING.fewest, COUNTING.bulletedTexts * texts.length)
  const patterns = [
    LEADING_BULLET,
    ...ODD_BULLETS.filter(({ pattern, proof }) => comesBack(proof ?? pattern)).map(({ pattern }) => pattern),
    ...COUNTERS.filter(counts).map(({ pattern }) => pattern),
  ]
  return (text) => Math.max(...patterns.map((pattern) => pattern.exec(text)?.[0].length ?? 0))
}

const ROMAN = ['', 'x', 'xx'].flatMap((tens) => ' i ii iii iv v vi vii viii ix'.split(' ').map((ones) => tens + ones))

function follows(a: string, b: string): boolean {
  if (/\d/.test(a)) return Number(b) === Number(a) + 1
  return b === ROMAN[ROMAN.indexOf(a) + 1] || b === String.fromCharCode(a.charCodeAt(0) + 1)
}
