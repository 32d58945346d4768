import { best } from '../../../lib/statistics.ts'
import type { Word } from '../layout/page.ts'
import { NEAR_WHITE } from './graphics-state.ts'
import type { Bounds } from './matrix.ts'
import type { Shape } from './shapes.ts'

/** In ems of the word that follows. Its centre is `rise` above the baseline. */
const BULLET = { smallest: 0.15, largest: 0.6, nearest: 0.15, furthest: 2, lowestRise: 0.1, highestRise: 0.65 }
const LARGEST_POINTS = 16
/** A page with more small shapes than this has a chart, or letters turned into outlines. */
const MOST_DOTS = 200

/** Browsers and Markdown editors draw a list's bullets as shapes. This puts a bullet in the text for each. */
export function withDrawnBullets(words: Word[], shapes: Shape[]): Word[] {
  const dots = [...new Set(shapes.filter(isDot).map(({ bounds }) => bounds))]
  if (dots.length > MOST_DOTS) return words
  const hollow = new Set(shapes.flatMap(({ fill, bounds }) => (fill ? [] : bounds)))
  const dotBefore = new Map(dots.map((dot) => [wordAfter(dot, words), dot]))
  return words.flatMap((word) => {
    const dot = dotBefore.get(word)
    if (!dot) return word
    return [{ ...word, text: hollow.has(dot) ? '◦' : '•', left: dot.left, right: dot.right, spaceAfter: true }, word]
  })
}

function isDot({ bounds: { left, right, top, bottom }, fill, stroked }: Shape): boolean {
  const [width, height] = [right - left, bottom - top]
  const isVisible = stroked || !NEAR_WHITE.test(fill ?? '')
  return isVisible && width > 1 && width < LARGEST_POINTS && Math.abs(width - height) < width / 4
}

/** The word that a dot stands before, with a clear space on its other side. */
function wordAfter({ left, right, top, bottom }: Bounds, words: Word[]): Word | undefined {
  const level = words.filter(({ baseline, size }) => {
    const rise = (baseline - (top + bottom) / 2) / size
    return rise > BULLET.lowestRise && rise < BULLET.highestRise
  })
  const near = level.filter((word) => word.right > left - word.size)
  const next = best(near, (word) => -word.left)
  if (!next) return undefined
  const [width, gap] = [(right - left) / next.size, (next.left - right) / next.size]
  const fits = width > BULLET.smallest && width < BULLET.largest && gap > BULLET.nearest && gap < BULLET.furthest
  return fits ? next : undefined
}
