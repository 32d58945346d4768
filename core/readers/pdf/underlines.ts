import type { Rule, Word } from '../layout/page.ts'

/** In ems: how far under the baseline it lies, and how closely it ends with its words. */
const UNDERLINE = { deepest: 0.25, overhang: 0.35 }

/** Gives underlined words a look of their own. A table's rule may be as near, but does not end where they do. */
export function withUnderlines(words: Word[], across: Rule[]): Word[] {
  const underlined = new Set(
    across.flatMap(({ at, from, to }) => {
      const over = words.filter(({ baseline, size, left, right }) => {
        const slack = UNDERLINE.overhang * size
        return at > baseline && at < baseline + UNDERLINE.deepest * size && left > from - slack && right < to + slack
      })
      const meets = (end: number, side: 'left' | 'right') =>
        over.some((word) => Math.abs(word[side] - end) < UNDERLINE.overhang * word.size)
      return meets(from, 'left') && meets(to, 'right') ? over : []
    }),
  )
  return words.map((word) => (underlined.has(word) ? { ...word, look: `${word.look} underlined` } : word))
}
