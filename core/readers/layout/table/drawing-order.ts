import { type Run, runsOf, share } from '../../../../lib/statistics.ts'
import { mayOverflow, type Strip, type Table } from './strips.ts'

/** Up to this many strips with several cells are one row without further proof. */
const FEW_STRIPS = 2

/**
 * The strips that the order of drawing ties into rows. Producers draw a cell to its end before its neighbour, so the
 * lines of one row are drawn in a tangle, and those of different rows one after the other.
 */
export function findTangles({ strips, longest }: Table): Run<Strip>[] {
  const orders = strips.map(({ line }) => line.words.flatMap((word) => word.drawn ?? []))
  const earliestFrom = orders.map((order) => Math.min(...order))
  for (let index = strips.length - 2; index >= 0; index--) {
    earliestFrom[index] = Math.min(earliestFrom[index] ?? Infinity, earliestFrom[index + 1] ?? Infinity)
  }
  let [index, latest] = [0, -Infinity]
  const tangles = runsOf(strips, () => {
    latest = Math.max(latest, ...(orders[index++] ?? []))
    return latest < (earliestFrom[index] ?? Infinity)
  })

  // Whole columns drawn in one go make a tangle too, but their lines do not wrap.
  const isRow = ([first, ...rest]: Run<Strip>) => {
    if (rest.length === 0 || rest.some((strip) => strip.spans || strip.ruledAbove)) return false
    if (!isCellByCell([first, ...rest])) return false
    const whole = [first, ...rest].filter((strip) => strip.filled.length > 1)
    const wraps = (strip: Strip, before: number) => mayOverflow([whole[before] ?? first], strip, longest)
    return whole.length <= FEW_STRIPS || share(whole.slice(1), wraps) >= 0.5
  }
  return tangles.filter(isRow)
}

/** A cell that spans several rows tangles them all, but then the drawing comes back to a column that it has left. */
function isCellByCell(tangle: Strip[]): boolean {
  const parts = tangle.flatMap(({ cells }) =>
    cells.flatMap((cell, column) => (cell ? [{ column, drawn: cell.words[0].drawn ?? 0 }] : [])),
  )
  const visits = runsOf(
    parts.sort((a, b) => a.drawn - b.drawn),
    (part, previous) => part.column !== previous.column,
  )
  return new Set(visits.map(([{ column }]) => column)).size === visits.length
}
