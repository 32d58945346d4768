import { best } from '../../../lib/statistics.ts'
import { type Bitmap, isInk } from './bitmap.ts'

/** In degrees. */
const SKEW = { most: 12, coarseStep: 0.5, fineStep: 0.05 }

/** Deskews by projection profile: the clockwise angle, in degrees, that concentrates the ink in the fewest rows. */
export function findDeskewAngle(bitmap: Bitmap): number {
  const ink: [x: number, y: number][] = []
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x += 2) if (isInk(bitmap, x, y)) ink.push([x, y])
  }
  const sharpness = (degrees: number) => {
    const slope = Math.tan((degrees * Math.PI) / 180)
    const rows = new Float64Array(bitmap.height + 2 * bitmap.width)
    for (const [x, y] of ink) {
      const row = Math.round(y + x * slope) + bitmap.width
      rows[row] = (rows[row] ?? 0) + 1
    }
    return rows.reduce((total, count) => total + count * count, 0)
  }
  const search = (centre: number, reach: number, step: number) => {
    const offsets = Array.from({ length: Math.round(reach / step) + 1 }, (_, index) => index * step)
    return (
      best(
        offsets.flatMap((offset) => [centre + offset, centre - offset]),
        sharpness,
      ) ?? centre
    )
  }
  return search(search(0, SKEW.most, SKEW.coarseStep), SKEW.coarseStep, SKEW.fineStep)
}
