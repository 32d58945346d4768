import { median } from '../../../lib/statistics.ts'
import { type Bitmap, isInk } from './bitmap.ts'

/** In pixels. Shorter connected components are dots, dashes and dust. */
const LOWEST_LETTER = 8

/** The median height of a bitmap's connected components, most of which are letters. */
export function letterHeight(bitmap: Bitmap): number {
  const { width, height } = bitmap
  const seen = new Uint8Array(width * height)
  const open: number[] = []
  const visit = (x: number, y: number) => {
    if (x < 0 || x >= width || !isInk(bitmap, x, y) || seen[y * width + x]) return
    seen[y * width + x] = 1
    open.push(y * width + x)
  }
  const heights: number[] = []
  for (let top = 0; top < height; top++) {
    for (let left = 0; left < width; left++) {
      let bottom = top
      visit(left, top)
      for (let at = open.pop(); at !== undefined; at = open.pop()) {
        const [x, y] = [at % width, Math.floor(at / width)]
        bottom = Math.max(bottom, y)
        visit(x - 1, y)
        visit(x + 1, y)
        visit(x, y - 1)
        visit(x, y + 1)
      }
      if (bottom - top >= LOWEST_LETTER) heights.push(bottom - top)
    }
  }
  return median(heights)
}
