import { mean, sum } from '../../../../lib/statistics.ts'

/** From `a` to `z`, in hundredths of an em: halfway between Times and Helvetica. */
const USUAL = [50, 53, 47, 53, 50, 31, 53, 53, 25, 25, 50, 25, 81, 53, 53, 53, 53, 33, 44, 28, 53, 50, 72, 50, 50, 47]
const NARROW = 'fijlrt'
const WIDE = 'mw'
/** The least data for a meaningful correlation: letters, narrow or wide letters, and spread of widths. */
const LEAST_DATA = { letters: 10, extremes: 4, spread: 0.08 }

/**
 * How well a font's widths follow those of Latin letters, as a correlation. In any proportional Latin type `i` is
 * narrow and `m` is wide, and in a font that draws other letters for them they are not.
 */
export function latinFit(widths: ReadonlyMap<string, number>): number | undefined {
  const letters = [...widths.keys()]
  const extremes = letters.filter((letter) => (NARROW + WIDE).includes(letter))
  if (letters.length < LEAST_DATA.letters || extremes.length < LEAST_DATA.extremes) return undefined
  const own = centred([...widths.values()])
  const usual = centred(letters.map((letter) => USUAL[letter.charCodeAt(0) - 0x61] ?? 0))
  const spread = Math.hypot(...own)
  const isMonospaced = spread / Math.sqrt(own.length) <= LEAST_DATA.spread * mean([...widths.values()])
  if (isMonospaced) return undefined
  return sum(own.map((width, index) => width * (usual[index] ?? 0))) / (spread * Math.hypot(...usual))
}

function centred(values: number[]): number[] {
  const middle = mean(values)
  return values.map((value) => value - middle)
}
