import { groupBy } from '../../../lib/statistics.ts'
import type { Rule, Word } from '../layout/page.ts'

/** In ems: how far under the baseline it lies, and how closely it ends with its words. */
const UNDERLINE = { deepest: 0.25, overhang: 0.35 }
/** In points. No underline lies further than this from its baseline. */
const BAND = 12

/** Gives underlined words a look of their own. A table's rule may be as near, but does not end where they do. */
export function markUnderlines(words: Word[], across: Rule[]): void {
  if (across.length === 0) return
  const bands = groupBy(words, ({ baseline }) => Math.floor(baseline / BAND))
  const underlined = across.flatMap(({ at, from, to }) => {
    const band = Math.floor(at / BAND)
    const over = [...(bands.get(band - 1) ?? []), ...(bands.get(band) ?? [])].filter(
      ({ baseline, size, left, right }) => {
        const slack = UNDERLINE.overhang * size
        return at > baseline && at < baseline + UNDERLINE.deepest * size && left > from - slack && right < to + slack
      },
    )
    const meets = (end: number, side: 'left' | 'right') =>
      over.some((word) => Math.abs(word[side] - end) < UNDERLINE.overhang * word.size)
    return meets(from, 'left') && meets(to, 'right') ? over : []
  })
  for (const word of new Set(underlined)) word.look = `${word.look} underlined`
}
