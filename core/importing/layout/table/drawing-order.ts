import { runsOf } from '../statistics.ts'
import type { Strip } from './strips.ts'

/** A longer tangle than this is a table drawn column by column, not a row. */
const MOST_WHOLE_STRIPS = 8

/**
 * The strips that belong to the row above by the order of drawing. Producers draw a cell to its end before its
 * neighbour, so the lines of one row are drawn in a tangle, and those of different rows one after the other.
 */
export function drawnWithAbove(strips: Strip[]): Set<Strip> {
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
  const isRow = (tangle: Strip[]) =>
    tangle.filter((strip) => strip.filled.length > 1).length <= MOST_WHOLE_STRIPS &&
    tangle.length < strips.length &&
    tangle.slice(1).every((strip) => !strip.spans && !strip.ruledAbove)
  return new Set(tangles.filter(isRow).flatMap((tangle) => tangle.slice(1)))
}
